# Other power sources and self-propelled machines. All the data is made up.
a diesel engine needs heat shields:
  set: {design.power: diesel, samples.1.checks.5.2.1: fail}
  verdict: fail
a petrol machine's starter battery counts if it has one: {set: {samples.1.checks.5.2.6: fail}, verdict: fail}
electric:
  set:
    design.power: electric
    samples.1.checks.5.2.1: na
    samples.2.checks.5.2.1: null
    samples.1.checks.5.2.6: pass
    samples.2.checks.5.2.6: pass
    samples.1.runs.1.fuel_g: null
    samples.1.runs.1.energy_wh: 14.5
  verdict: pass
  results: {1.checks.5.2.1: not_applicable, 2.checks.5.2.1: not_applicable, 1.checks.5.2.6: pass}
an electric machine's battery must be checked: {like: electric, set: {samples.2.checks.5.2.6: null}, verdict: incomplete}
and cannot be waved away: {like: electric, set: {samples.2.checks.5.2.6: na}, refused: samples.2.checks.5.2.6}

walk-behind:
  set:
    design.structure: walk_behind
    sampling.lot_size: 5
    samples.1.checks.5.2.6: na
    samples.2.checks.5.2.6: na
    endurance.1.hours: 250
  verdict: pass
  warned: []
  results: {1.vibration: [pass, 10.150], 1.checks.5.2.9: not_applicable, mttff: [pass, null]}
four self-propelled machines are too few to draw from:
  like: walk-behind
  set: {sampling.lot_size: 4}
  verdict: pass
  warned: sampling.lot_size
a self-propelled machine runs for 250 h:
  like: walk-behind
  set: {endurance.1.hours: 249.9}
  verdict: incomplete
  results: {mttff: incomplete}
its battery is asked about: {like: walk-behind, set: {samples.1.checks.5.2.6: null}, verdict: incomplete}

a ride-on machine has three more clauses:
  like: walk-behind
  set: {design.structure: ride_on, design.power: diesel}
  verdict: incomplete
  results: {1.safety: incomplete}
ride-on:
  like: a ride-on machine has three more clauses
  set:
    samples.1.checks.5.2.6: pass
    samples.1.checks.5.2.7: pass
    samples.1.checks.5.2.8: pass
    samples.1.checks.5.2.9: pass
    samples.2.checks.5.2.6: pass
    samples.2.checks.5.2.7: pass
    samples.2.checks.5.2.8: pass
    samples.2.checks.5.2.9: pass
    samples.1.idle.vibration: null
    samples.1.runs.1.vibration: null
    samples.1.runs.2.vibration: null
    samples.1.fittings: {lamps: 2, mirrors: 2, alarm_deg: 13}
    samples.1.driving:
      forward_km_h: 4.8
      reverse_km_h: 4.2
      speed_judgement: pass
      climbing_deg: 15
      climbing_judgement: pass
      working_deg: 10
      working_judgement: pass
  verdict: pass
  results:
    1.vibration: not_applicable
    1.tilt_alarm: [pass, 13]
    2.tilt_alarm: not_applicable
    1.speed_range: [pass, 4.8]
    2.driving: incomplete
an alarm that starts at 13.1 degrees: {like: ride-on, set: {samples.1.fittings.alarm_deg: 13.1}, verdict: fail}
one work lamp: {like: ride-on, set: {samples.1.fittings.lamps: 1}, verdict: fail}
one mirror: {like: ride-on, set: {samples.1.fittings.mirrors: 1}, verdict: fail}
a poor climber is reported and not counted:
  like: ride-on
  set: {samples.1.driving.climbing_deg: 12, samples.1.driving.climbing_judgement: fail}
  verdict: pass
  results: {1.climbing_angle: [fail, 12], defects_a: [pass, 0], defects_b: [pass, 0], defects_c: [pass, 0]}
