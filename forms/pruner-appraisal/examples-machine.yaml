# Consistency, safety, noise and sampling. All the data is made up.
the example record:
  verdict: pass
  warned: []
  results:
    consistency.working_width_mm: [pass, -0.5]
    noise: [pass, 92.200]
    tear_rate: [pass, 1.4500]  # (1.5 + 1.6 + 1.25) ÷ 3
    miss_rate: [pass, 0.433333]  # (0.5 + 0.8 + 0) ÷ 3
    availability: [pass, 99.173554]  # 18 ÷ 18.15
    survey_share: [pass, 95]  # 38 of 40
    satisfaction: [pass, 88]
    faults: pass

sizes over by the most allowed:
  set: {found.working_width_mm: 618, found.cutter_width_mm: 721, found.blade_length_mm: 765}
  verdict: pass
  results: {consistency.working_width_mm: [pass, 3], consistency.blade_length_mm: [pass, 2]}
sizes under by the most allowed:
  set: {found.working_width_mm: 582, found.cutter_width_mm: 679, found.blade_length_mm: 735}
  verdict: pass
sizes over by just more:
  set: {found.working_width_mm: 618.1, found.cutter_width_mm: 721.1, found.blade_length_mm: 765.1}
  verdict: fail
  results: {consistency.working_width_mm: fail, consistency.cutter_width_mm: fail, consistency.blade_length_mm: fail}
sizes under by just more, which rounding does not excuse:
  set: {found.working_width_mm: 581.9, found.cutter_width_mm: 678.9, found.blade_length_mm: 734.9, options.comparison: rounded}
  verdict: fail
  results: {consistency.working_width_mm: fail, consistency.cutter_width_mm: fail, consistency.blade_length_mm: fail}
the same values written differently:
  set: {found.model: " ３ｃｘ-600 茶树修剪机", found.engine_power_kw: 0.750}
  verdict: pass
another machine altogether:
  set:
    found.model: 3CX-650 茶树修剪机
    found.pruning_class: deep
    found.structure: single_handheld
    found.blade_shape: curved
    found.engine_power_kw: 0.76
    found.engine_speed_rpm: 7501
    found.transmission: 齿轮传动
  verdict: fail
  results:
    consistency.model: fail
    consistency.pruning_class: fail
    consistency.structure: fail
    consistency.blade_shape: fail
    consistency.engine_power_kw: fail
    consistency.engine_speed_rpm: fail
    consistency.transmission: fail
a self-propelled machine is out of scope: {set: {design.structure: ride_on}, refused: design.structure}
so is a diesel: {set: {design.power: diesel}, refused: design.power}

electric at 42 V:
  set:
    design.power: electric
    design.battery_capacity_ah: 12
    design.battery_voltage_v: 42
    design.motor_voltage_v: 42
    design.motor_speed_rpm: 5200
    design.motor_power_kw: 0.35
    found.battery_capacity_ah: 12
    found.battery_voltage_v: 42
    found.motor_voltage_v: 42
    found.motor_speed_rpm: 5200
    found.motor_power_kw: 0.35
    checks.5.2.2.1: na
    checks.5.2.2.4: pass
    checks.5.2.2.5: pass
    checks.5.2.2.7: pass
    checks.5.2.3.2: pass
  verdict: pass
  results: {consistency.engine_power_kw: not_applicable, consistency.motor_power_kw: pass, checks.5.2.2.1: not_applicable}
a motor of 42.1 V is out of scope: {like: electric at 42 V, set: {design.motor_voltage_v: 42.1}, refused: design.motor_voltage_v}
another battery and motor:
  like: electric at 42 V
  set:
    found.battery_capacity_ah: 12.1
    found.battery_voltage_v: 36
    found.motor_voltage_v: 36
    found.motor_speed_rpm: 5201
    found.motor_power_kw: 0.36
  verdict: fail
  results:
    consistency.battery_capacity_ah: fail
    consistency.battery_voltage_v: fail
    consistency.motor_voltage_v: fail
    consistency.motor_speed_rpm: fail
    consistency.motor_power_kw: fail
a 48 V motor found on the machine is a mismatch:
  like: electric at 42 V
  set: {found.motor_voltage_v: 48}
  verdict: fail
an electric machine's battery must be checked: {like: electric at 42 V, set: {checks.5.2.2.7: null}, verdict: incomplete}
no overcurrent protection: {like: electric at 42 V, set: {checks.5.2.2.4: fail}, verdict: fail}

a drive that cannot be cut: {set: {checks.5.2.1.1: fail}, verdict: fail, results: {safe_performance: fail, safety: fail}}
a sharp guard: {set: {checks.5.2.2.3: fail}, verdict: fail, results: {guards: fail}}
no safety signs: {set: {checks.5.2.3.1: fail}, verdict: fail, results: {safety_information: fail}}
a petrol machine's starter battery counts if it has one: {set: {checks.5.2.2.7: fail}, verdict: fail}
a clause that applies cannot be waved away: {set: {checks.5.2.2.1: na}, refused: checks.5.2.2.1}

noise on its limit and its conditions:
  set:
    noise:
      {operator_height_cm: 160, clear_radius_m: 20, fair_weather: true, background_db: 52.4, left: [62.4, 65.4, 64],
       right: [93.5, 96.5, 95]}
  verdict: pass
  results: {noise: [pass, 95]}
the tallest operator: {set: {noise.operator_height_cm: 180}, verdict: pass}
noise just too loud: {set: {noise.left: [95.1, 95, 95.1]}, verdict: fail, results: {noise: [fail, 95.0667]}}
95.5 dB rounds to the even 96:
  set: {noise.left: [95.4, 95.5, 95.6], options.comparison: rounded}
  verdict: fail
95.4 dB rounds to 95:
  set: {noise.left: [95.3, 95.4, 95.5], options.comparison: rounded}
  verdict: pass
an operator too short: {set: {noise.operator_height_cm: 159.9}, verdict: incomplete, results: {noise: invalid}}
an operator too tall: {set: {noise.operator_height_cm: 180.1}, verdict: incomplete, results: {noise: invalid}}
a tall operator, accepted:
  like: an operator too tall
  set:
    deviations: [{condition: noise_operator, accepted_by: 审核员乙, reason: 现场只有一名熟练机手}]
  verdict: pass
an obstacle within 20 m: {set: {noise.clear_radius_m: 19.9}, verdict: incomplete, results: {noise: invalid}}
bad weather: {set: {noise.fair_weather: false}, verdict: incomplete, results: {noise: invalid}}
a background 9.9 dB below: {set: {noise.background_db: 80.5}, verdict: incomplete, results: {noise: invalid}}
the background cannot be waived:
  like: a background 9.9 dB below
  set:
    deviations: [{condition: noise_background, accepted_by: 审核员乙, reason: 靠近公路}]
  refused: deviations.1.condition
a spread of 3.1 dB is void, however loud: {set: {noise.left: [97, 100.1, 98]}, verdict: incomplete, results: {noise: invalid}}
a void series outranks a blank: {set: {noise.left: [90, 93.1, null]}, verdict: incomplete, results: {noise: invalid}}
a missing reading: {set: {noise.right.3: null}, verdict: incomplete, results: {noise: incomplete}}
a reading with no decimal point: {set: {noise.left.1: 923}, refused: noise.left.1}

sampling on its limits:
  set: {sampling.made_on: 2025-05-06, sampling.lot_size: 10, sampling.produced: 20, sampling.sold: 10}
  verdict: pass
  warned: []
sampling just past them:
  set: {sampling.made_on: 2025-05-05, sampling.lot_size: 9, sampling.produced: 19, sampling.sold: 9}
  verdict: pass
  warned: [sampling.made_on, sampling.lot_size, sampling.produced, sampling.sold]
paperwork changes no result: {set: {identity: null, documents: null, sampling: null}, verdict: pass}
