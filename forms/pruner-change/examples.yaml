# Table 5, on each limit and just past it. All the data is made up.
the example record:
  verdict: pass
  warned: []
  results:
    change.engine_power_kw: [pass, 4]
    change.engine_speed_rpm: [pass, 0]
    change.working_width_mm: [pass, 5]
    change.cutter_width_mm: [pass, 4]
    change.blade_length_mm: [pass, 4]
    change.motor_power_kw: not_applicable

everything up by the most allowed:
  set:
    changed.engine_power_kw: 0.7875
    changed.engine_speed_rpm: 7875
    changed.working_width_mm: 660
    changed.cutter_width_mm: 770
    changed.blade_length_mm: 787.5
  verdict: pass
  results: {change.engine_power_kw: [pass, 5], change.working_width_mm: [pass, 10]}
everything up by just more:
  set:
    changed.engine_power_kw: 0.7876
    changed.engine_speed_rpm: 7876
    changed.working_width_mm: 660.1
    changed.cutter_width_mm: 770.1
    changed.blade_length_mm: 787.6
  verdict: fail
  results:
    change.engine_power_kw: fail
    change.engine_speed_rpm: fail
    change.working_width_mm: fail
    change.cutter_width_mm: fail
    change.blade_length_mm: fail
tolerances are never rounded:
  like: everything up by just more
  set: {options.comparison: rounded}
  verdict: fail
  results: {change.working_width_mm: [fail, 10.0167]}
everything down by the most allowed:
  set:
    changed.engine_power_kw: 0.750
    changed.engine_speed_rpm: 7125
    changed.working_width_mm: 540
    changed.cutter_width_mm: 630
    changed.blade_length_mm: 712.5
  verdict: pass
  results: {change.engine_power_kw: [pass, 0], change.engine_speed_rpm: [pass, -5]}
everything down by just more:
  set:
    changed.engine_power_kw: 0.749
    changed.engine_speed_rpm: 7124
    changed.working_width_mm: 539.9
    changed.cutter_width_mm: 629.9
    changed.blade_length_mm: 712.4
  verdict: fail
  results:
    change.engine_power_kw: fail
    change.engine_speed_rpm: fail
    change.working_width_mm: fail
    change.cutter_width_mm: fail
    change.blade_length_mm: fail

the class is fixed: {set: {changed.pruning_class: deep}, verdict: fail, results: {change.pruning_class: fail}}
the structure is fixed: {set: {changed.structure: single_handheld}, verdict: fail, results: {change.structure: fail}}
the blade's shape is fixed: {set: {changed.blade_shape: curved}, verdict: fail, results: {change.blade_shape: fail}}
the transmission is fixed: {set: {changed.transmission: 齿轮传动}, verdict: fail, results: {change.transmission: fail}}
the model's name is free: {set: {changed.model: 3CX-630A 茶树修剪机}, verdict: pass}
a blank is not an unchanged value:
  set: {changed.engine_speed_rpm: null}
  verdict: incomplete
  results: {change.engine_speed_rpm: incomplete}

from petrol to electric:
  set:
    changed:
      model: 3CX-600D 茶树修剪机
      pruning_class: light
      structure: single_backpack
      blade_shape: flat
      power: electric
      battery_type: 锂离子电池
      battery_capacity_ah: 20
      battery_voltage_v: 36
      motor_voltage_v: 36
      motor_speed_rpm: 6000
      motor_power_kw: 0.4
      transmission: 软轴传动
      working_width_mm: 600
      cutter_width_mm: 700
      blade_length_mm: 750
  verdict: fail
  results: {change.power: fail, change.engine_power_kw: not_applicable}
electric, unchanged:
  like: from petrol to electric
  set:
    certified.power: electric
    certified.engine_power_kw: null
    certified.engine_speed_rpm: null
    certified.battery_type: 铅酸电池
    certified.battery_capacity_ah: 20
    certified.battery_voltage_v: 36
    certified.motor_voltage_v: 36
    certified.motor_speed_rpm: 6000
    certified.motor_power_kw: 0.4
  verdict: pass
  results: {change.battery_capacity_ah: [pass, 0], change.motor_power_kw: [pass, 0]}
electric, up by the most allowed:
  like: electric, unchanged
  set: {changed.battery_capacity_ah: 21, changed.motor_speed_rpm: 6300, changed.motor_power_kw: 0.42}
  verdict: pass
electric, up by just more:
  like: electric, unchanged
  set: {changed.battery_capacity_ah: 21.01, changed.motor_speed_rpm: 6301, changed.motor_power_kw: 0.421}
  verdict: fail
  results: {change.battery_capacity_ah: fail, change.motor_speed_rpm: fail, change.motor_power_kw: fail}
electric, down by the most allowed: {like: "electric, unchanged", set: {changed.motor_speed_rpm: 5700}, verdict: pass}
electric, down by just more:
  like: electric, unchanged
  set: {changed.battery_capacity_ah: 19.99, changed.motor_speed_rpm: 5699, changed.motor_power_kw: 0.399}
  verdict: fail
  results: {change.battery_capacity_ah: fail, change.motor_speed_rpm: fail, change.motor_power_kw: fail}
voltages are fixed:
  like: electric, unchanged
  set: {changed.battery_voltage_v: 36.5, changed.motor_voltage_v: 42}
  verdict: fail
  results: {change.battery_voltage_v: fail, change.motor_voltage_v: fail}
a motor above 42 V is out of scope:
  like: electric, unchanged
  set: {changed.motor_voltage_v: 42.1}
  refused: changed.motor_voltage_v

a change forced by law still is not the manufacturer's to make alone:
  set: {changed.engine_power_kw: 0.7, reason.required_by_law: true, reason.regulation: 示例排放标准}
  verdict: fail
the reason is only paperwork: {set: {reason: null, certificate: null}, verdict: pass}
the certificate's last day: {set: {certificate.valid_until: 2026-09-14}, verdict: pass, warned: []}
an expired certificate: {set: {certificate.valid_until: 2026-09-13}, verdict: pass, warned: certificate.valid_until}
the model's name is paperwork: {set: {certified.model: null, changed.model: null}, verdict: pass}

a width in centimetres: {set: {changed.working_width_mm: 63}, verdict: fail, warned: changed.working_width_mm}
a 48 V motor typed as 4.8 V:
  set: {changed.power: electric, changed.motor_voltage_v: 4.8}
  verdict: fail
  warned: changed.motor_voltage_v
