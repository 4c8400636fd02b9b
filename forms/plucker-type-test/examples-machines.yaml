# Electric and ride-on machines. All the data is made up.
electric, at 83 and just over:
  set:
    design.power: electric
    samples.1.sound_power_db: 83
    samples.2.sound_power_db: 83.1
    samples.1.checks.5.1.3/motor: pass
    samples.1.checks.5.1.3/efficiency: pass
    samples.1.checks.5.1.20/battery: pass
    samples.1.checks.5.3.10: pass
    samples.2.checks.5.1.3/motor: pass
    samples.2.checks.5.1.3/efficiency: pass
    samples.2.checks.5.1.20/battery: pass
    samples.2.checks.5.3.10: pass
  verdict: pass
  results: {1.noise: [pass, 83], 2.noise: [fail, 83.1], 1.checks.5.3.6: not_applicable, 1.checks.5.3.11: not_applicable,
    1.checks.5.1.3/engine: not_applicable, 1.checks.5.1.3/fuel: not_applicable}
the electric items in their classes:
  like: electric, at 83 and just over
  set: {samples.1.checks.5.3.10: fail, samples.1.checks.5.1.3/motor: fail, samples.1.checks.5.1.3/efficiency: fail}
  verdict: fail
  results: {defects_a: [fail, 1], defects_b: [fail, 3]}
an electric machine has a battery:
  like: electric, at 83 and just over
  set: {samples.1.checks.5.1.20/battery: na}
  refused: samples.1.checks.5.1.20/battery
a backpack plucker is none of the three kinds:
  set: {design.structure: single_backpack}
  refused: design.structure

a ride-on on every limit:
  set:
    design: {model: 4CCC-1200, structure: ride_on, running_gear: tracked, power: diesel, cutting_width_mm: 1200}
    samples.1.idle.vibration: null
    samples.1.runs.1.time_s: 63
    samples.1.runs.2.time_s: 79.2
    samples.1.runs.2.harvested_kg: 8.184
    samples.1.road: {length_m: 80, width_m: 8, slope_along_percent: 1, slope_across_percent: 1, wind_m_s: 6}
    samples.1.speed_times_s: [22.4, 21.6]
    samples.1.drifts_m: [1.4, 1.0, 1.2]
    samples.1.tracks: {mass_kg: 1200, contact_length_mm: 1225, width_mm: 200}
    samples.1.parking:
      - {direction: up, slope_percent: 25, minutes: 5, held: true}
      - {direction: down, slope_percent: 25, minutes: 5, held: true}
    samples.1.tilt: {slope_deg: 15, alarm: true, unstable: false}
    samples.2.road: {length_m: 100, width_m: 10, slope_along_percent: 0.4, slope_across_percent: 0.6, wind_m_s: 2}
    samples.2.speed_times_s: [24]
    samples.2.drifts_m: [0.5, 0.7, 0.6]
    samples.2.tracks: {mass_kg: 1150, contact_length_mm: 1225, width_mm: 200}
    samples.2.parking:
      - {direction: down, slope_percent: 26, minutes: 6, held: true}
      - {direction: up, slope_percent: 26, minutes: 6, held: true}
    samples.2.tilt: {slope_deg: 16, alarm: true, unstable: false}
  verdict: pass
  warned: []
  results:
    1.productivity: [pass, 320]  # (330 + 310) ÷ 2
    1.top_speed: [pass, 5]  # 108 ÷ 21.6
    1.drift: [pass, 1.2]
    1.ground_pressure: [pass, 24]  # 11760 N ÷ 0.49 m²
    1.parking: pass
    1.tilt_alarm: pass
    1.vibration: not_applicable
    2.top_speed: [pass, 4.5]
    2.ground_pressure: [pass, 23]
    defects_b: [pass, 0]
    defects_c: [pass, 0]
a ride-on just past every limit:
  like: a ride-on on every limit
  set: {samples.1.runs.1.time_s: 63.1, samples.1.speed_times_s.2: 21.5, samples.1.drifts_m.1: 1.43, samples.1.tracks.mass_kg: 1201}
  verdict: pass
  results: {1.productivity: [fail, 319.74], 1.top_speed: [fail, 5.023], 1.drift: [fail, 1.21], 1.ground_pressure: [fail, 24.02],
    defects_b: [pass, 1], defects_c: [pass, 3]}
a ride-on on wheels:
  like: a ride-on on every limit
  set: {design.running_gear: wheeled, samples.1.tracks: null, samples.2.tracks: null}
  verdict: pass
  results: {1.ground_pressure: not_applicable}
test tracks just too short and too narrow:
  like: a ride-on on every limit
  set: {samples.1.road.length_m: 79.9, samples.2.road.width_m: 7.9}
  verdict: incomplete
  results: {1.drift: invalid, 2.drift: invalid, 1.top_speed: pass}
a slope of 1.1% along one track and wind of 6.1 m/s on the other:
  like: a ride-on on every limit
  set: {samples.1.road.slope_along_percent: 1.1, samples.2.road.wind_m_s: 6.1}
  verdict: incomplete
  results: {1.drift: invalid, 1.top_speed: invalid, 2.drift: invalid, 2.top_speed: pass}
a cross slope of 1.1% suits drift but not speed:
  like: a ride-on on every limit
  set: {samples.1.road.slope_across_percent: 1.1}
  verdict: incomplete
  results: {1.drift: pass, 1.top_speed: invalid}
cross slopes of 1.5% and 1.6%:
  like: a ride-on on every limit
  set: {samples.1.road.slope_across_percent: 1.5, samples.2.road.slope_across_percent: 1.6}
  verdict: incomplete
  results: {1.drift: pass, 2.drift: invalid}
wind accepted for one sample:
  like: a ride-on on every limit
  set: {samples.2.road.wind_m_s: 6.1, deviations: [{condition: 2.drift_wind, accepted_by: 审核员乙, reason: 顺风阵风}]}
  verdict: pass

parked on 24.9% and for 4.9 min:
  like: a ride-on on every limit
  set: {samples.1.parking.1.slope_percent: 24.9, samples.2.parking.2.minutes: 4.9}
  verdict: incomplete
  results: {1.parking: invalid, 2.parking: invalid, defects_a: incomplete}
the test method's slope, at 20% and 19.9%:
  like: a ride-on on every limit
  set: {options.parking_slope: 20, samples.1.parking.1.slope_percent: 20, samples.2.parking.1.slope_percent: 19.9}
  verdict: incomplete
  results: {1.parking: pass, 2.parking: invalid}
parked twice facing down:
  like: a ride-on on every limit
  set: {samples.1.parking.1.direction: down}
  verdict: incomplete
  results: {1.parking: invalid}
it rolls and its alarm is silent, which is one defect:
  like: a ride-on on every limit
  set: {samples.1.parking.2.held: false, samples.1.tilt.alarm: false}
  verdict: fail
  results: {1.parking: fail, 1.tilt_alarm: fail, defects_a: [fail, 1]}
an alarm tried on 14.9°:
  like: a ride-on on every limit
  set: {samples.1.tilt: {slope_deg: 14.9, alarm: false}}
  verdict: incomplete
  results: {1.tilt_alarm: invalid}

a ride-on's factory inspection has no track tests:
  like: a ride-on on every limit
  set: {inspection: factory, samples.2: null, samples.1.road: null, samples.1.speed_times_s: null, samples.1.drifts_m: null}
  verdict: pass
  results: {1.parking: pass, 1.tilt_alarm: pass, 1.ground_pressure: [pass, 24]}
but its ground pressure counts:
  like: a ride-on's factory inspection has no track tests
  set: {samples.1.tracks.mass_kg: 1201}
  verdict: fail

it rolls in one of two tests that both face down:
  like: parked twice facing down
  set: {samples.1.parking.1.held: false}
  verdict: fail
  results: {1.parking: fail}
the model's name is paperwork: {set: {design.model: null}, verdict: pass}
a backpack plucker is out of scope: {set: {design.structure: single_backpack}, refused: design.structure}
