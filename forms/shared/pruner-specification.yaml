# Annex A of the tea-pruner appraisal outline. Use it with a group as its scope.
# Parameters: of (the group that says how the machine is powered), free_name (true if no result compares the model),
# may_skip (true if the model and the battery type may stay blank).
fields:
  model: {type: text, label: 产品型号名称 | Model and name, paperwork: "${free_name}", optional: "${may_skip}"}
  pruning_class:
    type: choice
    label: 产品类型 | Pruning class
    hint: 按可剪枝条直径：轻修剪 8 mm、深修剪 12 mm、重修剪 25 mm 以内。 | Light cuts branches up to 8 mm, deep up to 12 mm and heavy up to 25 mm.
    choices:
      light: 轻修剪机 | Light
      deep: 深修剪机 | Deep
      heavy: 重修剪机 | Heavy
  structure:
    type: choice
    label: 结构形式 | Structure
    hint: 自走式修剪机不在本大纲范围内（第 1 章、表 2）。 | Self-propelled pruners are outside the outline's scope (clause 1, table 2).
    choices:
      single_handheld: 单人手提式 | One-person handheld
      single_backpack: 单人背负式 | One-person backpack
      double_carried: 双人抬式 | Two-person carried
      double_backpack: 双人背负式 | Two-person backpack
  blade_shape:
    type: choice
    label: 刀片形状 | Blade shape
    choices: {flat: 平行 | Flat, curved: 弧形 | Curved}
  power:
    type: choice
    label: 配套动力 | Power
    hint: 本大纲只适用于汽油机和 42 V 以内的直流电动机（第 1 章）。 | The outline covers only petrol engines, and DC motors up to 42 V (clause 1).
    choices: {petrol: 汽油机 | Petrol, electric: 电动 | Electric}
  engine_power_kw:
    type: number
    label: 汽油机标定功率 | Engine's rated power
    unit: kW
    above: 0
    most: 100
    when: ${of}.power == 'petrol'
  engine_speed_rpm:
    type: number
    label: 汽油机标定转速 | Engine's rated speed
    unit: r/min
    above: 0
    when: ${of}.power == 'petrol'
  battery_type:
    type: text
    label: 蓄电池类型 | Battery type
    remember: battery
    paperwork: true
    optional: ${may_skip}
    when: ${of}.power == 'electric'
  battery_capacity_ah:
    type: number
    label: 蓄电池额定容量 | Battery's rated capacity
    unit: Ah
    above: 0
    when: ${of}.power == 'electric'
  battery_voltage_v:
    type: number
    label: 蓄电池额定电压 | Battery's rated voltage
    unit: V
    above: 0
    when: ${of}.power == 'electric'
  motor_voltage_v:
    type: number
    label: 直流电动机额定电压 | Motor's rated voltage
    unit: V
    above: 0
    when: ${of}.power == 'electric'
    refuse:
      when: ${of}.motor_voltage_v > 42
      say: >-
        电动机额定电压超过 42 V，不在本大纲范围内（第 1 章）。请核对，或改用其他依据。
        | A motor rated above 42 V is outside the outline's scope (clause 1). Check it, or use another standard.
    warn:
      when: this < 6
      say: 这个数少见。请核对小数点。 | This is an unusual figure. Check its decimal point.
  motor_speed_rpm:
    type: number
    label: 直流电动机额定转速 | Motor's rated speed
    unit: r/min
    above: 0
    when: ${of}.power == 'electric'
  motor_power_kw:
    type: number
    label: 直流电动机额定功率 | Motor's rated power
    unit: kW
    above: 0
    most: 100
    when: ${of}.power == 'electric'
  transmission: {type: text, label: 传动方式 | Transmission, remember: transmission}
  working_width_mm:
    type: number
    label: 作业幅宽 | Working width
    hint: 指有效的切割宽度。 | The width that it really cuts.
    unit: mm
    above: 0
    warn:
      when: this < 200
      say: 小得少见。请核对，单位是 mm，不是 cm 或 m。 | This is unusually small. Check that it is in mm, not cm or m.
  cutter_width_mm:
    type: number
    label: 切割器宽度 | Cutter width
    hint: 指固定刀具两端面之间的距离。 | The fixed blade from one end face to the other.
    unit: mm
    above: 0
    warn:
      when: this < 200
      say: 小得少见。请核对，单位是 mm，不是 cm 或 m。 | This is unusually small. Check that it is in mm, not cm or m.
  blade_length_mm:
    type: number
    label: 切割刀片长度 | Blade length
    hint: 指单个刀片零件的长度。 | The blade as a separate part.
    unit: mm
    above: 0
    warn:
      when: this < 200
      say: 小得少见。请核对，单位是 mm，不是 cm 或 m。 | This is unusually small. Check that it is in mm, not cm or m.
