results:
  own_change:
    label: 企业自主变更 | Change by the manufacturer alone
    clause: 6.2
    members: change
    notes:
      when: failed('change') and forced
      say: 应申报变更确认（6.4）。 | Apply for confirmation of the change (6.4).
  change:
    label: 结构和特征参数的变化 | Changes to structure and main figures
    clause: 6.1
    compare:
      declared: certified
      found: changed
      # Table 5. A pair is the least and the most change in per cent.
      rows:
        pruning_class: same
        structure: same
        blade_shape: same
        power: same
        engine_power_kw: [0, 5]
        engine_speed_rpm: 5
        battery_capacity_ah: [0, 5]
        battery_voltage_v: same
        motor_voltage_v: same
        motor_speed_rpm: 5
        motor_power_kw: [0, 5]
        transmission: same
        working_width_mm: 10
        cutter_width_mm: 10
        blade_length_mm: 5

steps:
  certified:
    title: 获证产品规格 | Certified specification
    clause: A
    instruction: >-
      照通过推广鉴定时的产品规格表填写，不必重新测量。从已有的鉴定记录开始时，请核对带入的值。
      | Copy the specification with which the product passed its appraisal, without measuring again. If it came from a
      stored appraisal, check it.
    blocks:
      - fields: certified
  change:
    title: 变更后的规格 | Changed specification
    clause: 6.1–6.3
    instruction: >-
      逐项填写变更后的值，没变的按 Ctrl+D 照抄获证值。表 5 没有列出的项目，企业可以自主变更。
      | Enter each value after the change. Where one stays, Ctrl+D repeats the certified value. The manufacturer is free
      to change anything that table 5 does not list.
    blocks:
      - comparison: change
        ditto: true
      - fields: [changed.model, changed.battery_type]
        title: 表 5 以外的项目 | Outside table 5
        say: 没变的可不填。 | Leave blank what does not change.
    results: own_change
