fields:
  found:
    type: group
    label: 检查值 | Found value
    like: design
    except: [power, battery_type]

results:
  consistency:
    label: 一致性检查 | Consistency
    clause: 5.1.1
    compare:
      declared: design
      found: found
      rows:
        model: same
        pruning_class: same
        structure: same
        blade_shape: same
        engine_power_kw: same
        engine_speed_rpm: same
        battery_capacity_ah: same
        battery_voltage_v: same
        motor_voltage_v: same
        motor_speed_rpm: same
        motor_power_kw: same
        transmission: same
        working_width_mm: 3
        cutter_width_mm: 3
        blade_length_mm: 2

steps:
  specification:
    title: 产品规格 | Specification
    clause: 4.1
    instruction: >-
      照企业盖章的产品规格表（附录 A）填写设计值。选定配套动力后，各步骤只显示适用于这台机器的内容。
      | Copy the design values from the manufacturer's sealed table (annex A). Once the power is chosen, every step shows only
      what applies to this machine.
    blocks:
      - fields: design
  consistency:
    title: 一致性检查 | Consistency
    clause: 5.1
    instruction: >-
      在样机上逐项核对或测量，填写看到的值。允许偏差按设计值计算（表 2）。
      | Check or measure each item on the machine, and enter what you find. Tolerances are of the design value (table 2).
    blocks:
      - comparison: consistency
    results: consistency
    instruments:
      - {measures: length, range: 0–5 m, accuracy: 1 mm}
