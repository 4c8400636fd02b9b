# The garden, the idle run and the load runs. All the data is made up.
the example record:
  verdict: pass
  warned: []
  results:
    1.productivity: [pass, 1323]  # 27 m² in 72 s is 1350, and 28.8 m² in 80 s is 1296
    1.tear_rate: [pass, 1.366667]  # (1.5 + 1.25 + 1.6 + 1 + 1.6 + 1.25) ÷ 6
    1.miss_rate: [pass, 0.433333]  # (0.5 + 0 + 0.8 + 0.5 + 0.8 + 0) ÷ 6
    1.vibration: [pass, 10.150]  # the front handle under load, 10.5 and 9.8
    1.bearing_rise: [pass, 29]
    1.gearbox_rise: [pass, 35]
    1.noise: [pass, 91.700]
    2.productivity: [pass, 1248]
    2.vibration: [pass, 10.850]
    mttff: [pass, null]
    defects_a: [pass, 0]
    defects_b: [pass, 0]
    defects_c: [pass, 0]
    factory: not_applicable
    1.driving: not_applicable

a garden at the low ends of its ranges:
  set: {garden.slope_deg: 14.9, garden.row_length_m: 30.1, garden.aisle_cm: 15, garden.bush_height_cm: 70}
  verdict: pass
a garden at the high ends:
  set: {garden.aisle_cm: 30, garden.bush_height_cm: 90}
  verdict: pass
a slope of 15 degrees voids every load result but not the noise:
  set: {garden.slope_deg: 15}
  verdict: incomplete
  results:
    1.productivity: invalid
    1.tear_rate: invalid
    1.miss_rate: invalid
    1.vibration: invalid
    1.bearing_rise: invalid
    2.gearbox_rise: invalid
    1.noise: pass
a row of 30 m: {set: {garden.row_length_m: 30}, verdict: incomplete, results: {1.productivity: invalid}}
an aisle too narrow: {set: {garden.aisle_cm: 14.9}, verdict: incomplete, results: {1.productivity: invalid}}
an aisle too wide: {set: {garden.aisle_cm: 30.1}, verdict: incomplete, results: {1.productivity: invalid}}
bushes too low: {set: {garden.bush_height_cm: 69.9}, verdict: incomplete, results: {1.productivity: invalid}}
bushes too high: {set: {garden.bush_height_cm: 90.1}, verdict: incomplete, results: {1.productivity: invalid}}
gaps in the rows: {set: {garden.canopy_suitable: false}, verdict: incomplete, results: {1.productivity: invalid}}
tall bushes, accepted:
  like: bushes too high
  set:
    deviations: [{condition: garden_height, accepted_by: 审核员乙, reason: 附近没有更矮的茶园}]
  verdict: pass
  results: {1.productivity: [pass, 1323]}
a deviation needs a reason:
  like: tall bushes, accepted
  set: {deviations.1.reason: null}
  verdict: incomplete
the survey of the garden changes no result: {set: {garden.variety: null, garden.area_mu: null}, verdict: pass}

a run of 25 m:
  set: {samples.2.runs.2.length_m: 25}
  verdict: pass
  results: {2.productivity: [pass, 1148]}  # 1296 and 1000
a run of 24.99 m voids only its own sample:
  set: {samples.2.runs.2.length_m: 24.99}
  verdict: incomplete
  results:
    2.productivity: invalid
    2.tear_rate: invalid
    2.miss_rate: invalid
    2.vibration: invalid
    2.bearing_rise: invalid
    2.gearbox_rise: invalid
    2.idle_run: pass
    1.productivity: [pass, 1323]
a short run, accepted:
  like: a run of 24.99 m voids only its own sample
  set:
    deviations: [{condition: 2.2.run_length, accepted_by: 审核员乙, reason: 行尾有电杆}]
  verdict: pass
accepting one run does not cover another:
  like: a short run, accepted
  set: {samples.2.runs.1.length_m: 24}
  verdict: incomplete
an idle run of 9.9 min:
  set: {samples.1.idle.minutes: 9.9}
  verdict: incomplete
  results:
    1.idle_run: invalid
    1.vibration: invalid
    1.bearing_rise: invalid
    1.gearbox_rise: invalid
    1.productivity: pass
    1.noise: pass
    2.idle_run: pass
a run that was not timed: {set: {samples.1.runs.2.time_s: null}, verdict: incomplete, results: {1.productivity: incomplete}}
a run of no time: {set: {samples.1.runs.2.time_s: 0}, refused: samples.1.runs.2.time_s}
a width typed in centimetres: {set: {samples.1.runs.2.width_m: 90}, refused: samples.1.runs.2.width_m}
more torn branches than branches: {set: {samples.2.runs.1.quadrats.3.torn: 201}, refused: samples.2.runs.1.quadrats.3.torn}
doubtful entries are queried:
  set: {samples.1.runs.1.length_m: 48.1, samples.1.runs.1.width_m: 1.21, samples.1.idle.temperature.bearing: 17}
  verdict: pass
  warned: [samples.1.runs.1.length_m, samples.1.runs.1.width_m, samples.1.idle.temperature.bearing]

1080 square metres an hour:
  set: {samples.1.runs.1.time_s: 90, samples.1.runs.2.time_s: 96}
  verdict: pass
  results: {1.productivity: [pass, 1080]}
the same, per metre of a 1.2 m cutter:
  like: 1080 square metres an hour
  set: {options.productivity: per_width}
  verdict: fail
  results: {1.productivity: [fail, 900], 2.productivity: [pass, 1040]}
a miss rate of 1.0008 % passes once rounded:
  like: 1080 square metres an hour
  set:
    samples.1.runs.1.quadrats: [{total: 199, torn: 0, uncut: 2}, {total: 100, torn: 0, uncut: 1}, {total: 100, torn: 0, uncut: 1}]
    samples.1.runs.2.quadrats: [{total: 100, torn: 0, uncut: 1}, {total: 100, torn: 0, uncut: 1}, {total: 100, torn: 0, uncut: 1}]
    options.comparison: rounded
  verdict: pass
  results: {1.miss_rate: [pass, 1.0008]}
1.1667 % is rounded to tenths, not to 1:
  like: a miss rate of 1.0008 % passes once rounded
  set: {samples.1.runs.1.quadrats.1: {total: 100, torn: 0, uncut: 2}}
  verdict: fail
  results: {1.miss_rate: [fail, 1.1667]}

vibration of 15 when idle:
  set: {samples.2.idle.vibration.2: {handle: rear, x: 5, y: 10, z: 10}}
  verdict: pass
  results: {2.vibration: [pass, 15]}
vibration of 15.03:
  set: {samples.2.idle.vibration.2: {handle: rear, x: 5.01, y: 10.02, z: 10.02}}
  verdict: pass
  results: {2.vibration: [fail, 15.030], defects_b: [pass, 1]}
repeats are averaged within a run, and then the runs:
  set:
    samples.1.runs.1.vibration:
      - {handle: front, x: 6, y: 12, z: 12}
      - {handle: rear, x: 1, y: 2, z: 2}
      - {handle: front, x: 5, y: 10, z: 10}
  verdict: pass
  results: {1.vibration: [pass, 13.150]}  # ((18 + 15) ÷ 2 + 9.8) ÷ 2
a handle left out of one run:
  set: {samples.1.runs.2.vibration.2.handle: front}
  verdict: incomplete
  results: {1.vibration: incomplete}
a blank axis is not zero: {set: {samples.1.idle.vibration.1.y: null}, verdict: incomplete, results: {1.vibration: incomplete}}

rises of 45 degrees:
  set: {samples.1.runs.1.temperature: {ambient: 19.4, bearing: 64.4, gearbox_upper: 50, gearbox_lower: 64.4}}
  verdict: pass
  results: {1.bearing_rise: [pass, 45], 1.gearbox_rise: [pass, 45]}
a bearing rise of 45.1 when idle:
  set: {samples.1.idle.temperature.bearing: 65.1}
  verdict: pass
  results: {1.bearing_rise: [fail, 45.1], 1.gearbox_rise: [pass, 35]}
a rise of 45.1 on the upper shell:
  set: {samples.2.runs.1.temperature.gearbox_upper: 68.1}
  verdict: pass
  results: {2.gearbox_rise: [fail, 45.1]}
a rise of 45.1 on the lower shell:
  set: {samples.2.runs.2.temperature.gearbox_lower: 68.1}
  verdict: pass
  results: {2.gearbox_rise: [fail, 45.1]}

noise on its limit and its conditions:
  set:
    samples.1.noise: {operator_height_cm: 150, clear_radius_m: 20, background_db: 80.2, left: [93.5, 96.5, 95], right: [90.2, 93.2, 91]}
    samples.2.noise.operator_height_cm: 190
  verdict: pass
  results: {1.noise: [pass, 95], 2.noise: [pass, 92.300]}
noise just too loud: {set: {samples.2.noise.right: [95, 95, 95.1]}, verdict: pass, results: {2.noise: [fail, 95.0333]}}
operators just out of range:
  set: {samples.1.noise.operator_height_cm: 149.9, samples.2.noise.operator_height_cm: 190.1}
  verdict: incomplete
  results: {1.noise: invalid, 2.noise: invalid}
an obstacle within 20 m: {set: {samples.1.noise.clear_radius_m: 19.9}, verdict: incomplete, results: {1.noise: invalid}}
a background 9.9 dB below: {set: {samples.1.noise.background_db: 80.3}, verdict: incomplete, results: {1.noise: invalid}}
a spread of 3.1 dB: {set: {samples.1.noise.right: [90.2, 93.3, 91]}, verdict: incomplete, results: {1.noise: invalid}}
the spread cannot be waived:
  like: a spread of 3.1 dB
  set:
    deviations: [{condition: 1.noise_spread, accepted_by: 审核员乙, reason: 有阵风}]
  refused: deviations.1.condition

one handle, measured once in each run:
  set:
    samples.1.idle.vibration: [{handle: front, x: 2, y: 3, z: 6}]
    samples.1.runs.1.vibration: [{handle: front, x: 1, y: 4, z: 8}]
    samples.1.runs.2.vibration: [{handle: front, x: 2, y: 6, z: 9}]
  verdict: pass
  results: {1.vibration: [pass, 10]}
a second handle that is named must be measured:
  like: one handle, measured once in each run
  set: {samples.1.idle.vibration.2.handle: rear, samples.1.runs.1.vibration.2.handle: rear, samples.1.runs.2.vibration.2.handle: rear}
  verdict: incomplete
  results: {1.vibration: incomplete}
a reading without its handle is not dropped:
  like: one handle, measured once in each run
  set: {samples.1.idle.vibration.2: {x: 20, y: 0, z: 0}}
  verdict: incomplete
  results: {1.vibration: incomplete}
the second handle is missing from one run:
  set: {samples.1.runs.2.vibration.2: null}
  verdict: incomplete
  results: {1.vibration: incomplete}
handles under their own names are kept apart:
  set:
    samples.1.idle.vibration: [{handle: main, x: 2, y: 3, z: 6}, {handle: 副把手, x: 1, y: 2, z: 2}]
    samples.1.runs.1.vibration: [{handle: Main, x: 6, y: 12, z: 12}, {handle: 副把手, x: 1, y: 2, z: 2}]
    samples.1.runs.2.vibration: [{handle: 副把手, x: 1, y: 2, z: 2}, {handle: main, x: 4, y: 6, z: 12}]
  verdict: pass
  results: {1.vibration: [fail, 16]}
