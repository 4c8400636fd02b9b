# Table 1, noise, vibration and the idle run. One failed class B item leaves the lot a pass. All the data is made up.
the example record:
  verdict: pass
  warned: []
  results:
    1.intact_rate: [pass, 82]  # (83 + 81) ÷ 2
    1.processable_rate: [pass, 94.75]  # (95.5 + 94) ÷ 2
    1.miss_rate: [pass, 0.5000]  # (0.042 ÷ 7 + 0.032 ÷ 8) ÷ 2
    1.loss_rate: [pass, 0.5000]
    1.productivity: [pass, 338.25]  # (346.5 + 330) ÷ 2
    1.vibration: [pass, 10]  # the front handle at work: (9 + 11) ÷ 2
    1.temperature_rise: [pass, 19]
    1.noise: [pass, 92.6]
    2.miss_rate: [pass, 0.6000]
    2.loss_rate: [pass, 0.4000]
    2.productivity: [pass, 330]
    2.vibration: [pass, 9]
    1.top_speed: not_applicable
    1.parking: not_applicable
    mttff: [pass, null]
    availability: [pass, 98.5]
    defects_a: [pass, 0]
    defects_b: [pass, 0]
    defects_c: [pass, 0]
    factory: not_applicable

78% intact as the mean of the runs, though one run is under:
  set: {samples.1.runs.1.intact_g: 300}
  verdict: pass
  results: {1.intact_rate: [pass, 78]}  # (75 + 81) ÷ 2
just too few intact shoots:
  set: {samples.1.runs.1.intact_g: 299}
  verdict: fail
  results: {1.intact_rate: [fail, 77.875], defects_a: [fail, 1]}
the same shoots compared after rounding:
  like: just too few intact shoots
  set: {options.comparison: rounded}
  verdict: pass
93% processable:
  set: {samples.1.runs.1.processable_g: 368}
  verdict: pass
  results: {1.processable_rate: [pass, 93]}
just less processable:
  set: {samples.1.runs.1.processable_g: 367}
  verdict: pass
  results: {1.processable_rate: [fail, 92.875], defects_b: [pass, 1]}
1% missed and 1% lost:
  set: {samples.1.runs.1.harvested_kg: 6.86, samples.1.runs.1.spilled_kg: 0.07, samples.1.runs.1.unplucked_kg: 0.07,
    samples.1.runs.2.harvested_kg: 7.84, samples.1.runs.2.spilled_kg: 0.08, samples.1.runs.2.unplucked_kg: 0.08}
  verdict: pass
  results: {1.miss_rate: [pass, 1], 1.loss_rate: [pass, 1]}
just more missed and lost:
  like: 1% missed and 1% lost
  set: {samples.1.runs.2.harvested_kg: 7.838, samples.1.runs.2.spilled_kg: 0.081, samples.1.runs.2.unplucked_kg: 0.081}
  verdict: pass
  results: {1.miss_rate: [fail, 1.00625], 1.loss_rate: [fail, 1.00625], defects_b: [pass, 2]}
two people at 270 and just under:
  set: {samples.1.runs.1.time_s: 77, samples.1.runs.2.time_s: 88, samples.2.runs.1.time_s: 77, samples.2.runs.2.time_s: 88.1}
  verdict: pass
  results: {1.productivity: [pass, 270], 2.productivity: [fail, 269.85]}  # 6.93 × 3000 ÷ 77; 7.92 × 3000 ÷ 88
one person at 180 and just under:
  set: {design.structure: single_handheld, samples.1.runs.1.time_s: 115.5, samples.1.runs.2.time_s: 132,
    samples.2.runs.1.time_s: 115.5, samples.2.runs.2.time_s: 132.1}
  verdict: pass
  results: {1.productivity: [pass, 180], 2.productivity: [fail, 179.93]}
a third run counts alike:
  set:
    samples.1.runs.3:
      {time_s: 60, harvested_kg: 6, spilled_kg: 0, unplucked_kg: 0, sample_g: 200, intact_g: 170, processable_g: 190,
      vibration: [{handle: front, x: 2, y: 3, z: 6}, {handle: rear, x: 2, y: 3, z: 6}]}
  verdict: pass
  results: {1.intact_rate: [pass, 83], 1.productivity: [pass, 325.5], 1.vibration: [pass, 9]}
one run is not enough:
  set: {samples.2.runs.2: null}
  verdict: incomplete
  results: {2.intact_rate: incomplete, defects_a: incomplete}
more intact shoots than sample:
  set: {samples.1.runs.1.intact_g: 401}
  refused: samples.1.runs.1.intact_g
more processable leaf than sample:
  set: {samples.2.runs.2.processable_g: 501}
  refused: samples.2.runs.2.processable_g

sound power at 95 and just over:
  set: {samples.1.sound_power_db: 95, samples.2.sound_power_db: 95.1}
  verdict: pass
  results: {1.noise: [pass, 95], 2.noise: [fail, 95.1]}
vibration at 15 unloaded and just over at work:
  set:
    samples.1.idle.vibration.2: {handle: rear, x: 2, y: 10, z: 11}
    samples.2.runs.1.vibration.1: {handle: front, x: 0, y: 0, z: 21.2}
  verdict: pass
  results: {1.vibration: [pass, 15], 2.vibration: [fail, 15.1]}  # (21.2 + 9) ÷ 2

rises of 25 and 25.1 after exactly 30 min:
  set: {samples.1.idle.minutes: 30, samples.1.idle.temperatures.1.after: 44, samples.2.idle.temperatures.2.after: 44.1}
  verdict: pass
  results: {1.temperature_rise: [pass, 25], 2.temperature_rise: [fail, 25.1], 2.idle_run: fail, defects_b: [pass, 1]}
a hot bearing and a leak are one defect:
  set: {samples.1.idle.temperatures.1.after: 50, samples.1.checks.5.1.24: fail}
  verdict: pass
  results: {defects_b: [pass, 1]}
an idle run of 29.9 min:
  set: {samples.1.idle.minutes: 29.9}
  verdict: incomplete
  results: {1.idle_run: invalid, 1.temperature_rise: invalid, defects_b: incomplete}
two bearings and no oil:
  set: {samples.1.idle.temperatures.2.point: bearing}
  verdict: incomplete
  results: {1.temperature_rise: incomplete}

every result entered, on its limit and just past it:
  set:
    entered_results: [intact_rate, processable_rate, miss_rate, loss_rate, productivity, vibration, mttff, availability]
    samples.1.entered: {intact_rate: 78, processable_rate: 93, miss_rate: 1.0, loss_rate: 1.0, productivity: 270, vibration: 15}
    samples.2.entered: {intact_rate: 77.9, processable_rate: 92.9, miss_rate: 1.1, loss_rate: 1.1, productivity: 269, vibration: 15.1}
    entered_reliability: {mttff_h: 199, availability: 96.9}
  verdict: fail
  results: {1.intact_rate: [pass, 78], 1.miss_rate: [pass, 1], 1.vibration: [pass, 15], 2.vibration: [fail, 15.1],
    mttff: [fail, 199], availability: [fail, 96.9], defects_a: [fail, 1], defects_b: [fail, 7]}
entered results need no raw data:
  like: every result entered, on its limit and just past it
  set:
    samples.2.entered: {intact_rate: 84, processable_rate: 96, miss_rate: 0.4, loss_rate: 0.6, productivity: 310, vibration: 8.2}
    entered_reliability: {mttff_h: 200, availability: 97}
    samples.1.runs: null
    samples.2.runs: null
    samples.1.idle.vibration: null
    samples.2.idle.vibration: null
    endurance: null
    service: null
  verdict: pass
  results: {mttff: [pass, 200], availability: [pass, 97], defects_b: [pass, 0]}
one result entered and the rest calculated:
  set: {entered_results: [miss_rate], samples.1.entered.miss_rate: 0.8, samples.2.entered.miss_rate: 0.7}
  verdict: pass
  results: {1.miss_rate: [pass, 0.8], 1.loss_rate: [pass, 0.5000]}
a result to be entered that is still blank:
  set: {entered_results: [vibration]}
  verdict: incomplete
  results: {1.vibration: incomplete}

points under their own names:
  set:
    samples.1.idle.temperatures:
      - {point: 传动箱, before: 18, after: 37}
      - {point: Left bearing, before: 18, after: 33}
      - {point: 轴承座, before: 18, after: 43.5}
  verdict: pass
  results: {1.temperature_rise: [fail, 25.5]}
the gearbox's bearing is not its oil:
  set: {samples.1.idle.temperatures.2.point: gearbox_bearing}
  verdict: incomplete
  results: {1.temperature_rise: incomplete}
nor is an unnamed point:
  set: {samples.1.idle.temperatures.2.point: other}
  verdict: incomplete
  results: {1.temperature_rise: incomplete}
