fields:
  design:
    type: group
    label: 产品参数 | Product
    fields:
      model:
        type: text
        label: 产品型号 | Model
        clause: 4.2
        paperwork: true
        warn:
          when: not like(this, '4C*-', cutting_width_mm, '*') or like(this, '4C*-', cutting_width_mm, '[0-9]*')
          say: >-
            按 4.2 的示例，型号以 4C 开头，短横线后是割幅 {cutting_width_mm}。请核对型号和割幅。
            | By the example in clause 4.2, a model begins 4C and has the cutting width, {cutting_width_mm}, after its dash.
            Check the model and the width.
      structure:
        type: choice
        label: 结构形式 | Structure
        hint: 本文件只适用于这三种结构（4.1.1）。 | Any other structure is outside the draft's scope (clause 4.1.1).
        clause: 4.1.1
        choices:
          single_handheld: 单人手提式 | One-person handheld
          double_carried: 双人抬式 | Two-person carried
          ride_on: 乘坐式 | Ride-on
      running_gear:
        type: choice
        label: 行走装置 | Running gear
        choices: {tracked: 履带式 | Tracked, wheeled: 轮式 | Wheeled}
        when: given(structure) and ridden
      power:
        type: choice
        label: 配套动力 | Power
        clause: 4.1.2
        choices: {petrol: 汽油机 | Petrol, diesel: 柴油机 | Diesel, electric: 电动 | Electric}
      cutting_width_mm:
        type: number
        label: 割幅 | Cutting width
        hint: 生产率按割幅计算。单位是 mm，不是 cm。 | Productivity is worked out from it. It is in mm, not cm.
        unit: mm
        least: 50
        most: 10000
        warn:
          when: this < 200
          say: 小得少见。请核对，单位是 mm，不是 cm 或 m。 | This is unusually small. Check that it is in mm, not cm or m.
      rated_power_kw: {type: number, label: 配套功率 | Rated power, unit: kW, above: 0, most: 500, paperwork: true, optional: true}
      rated_speed_rpm: {type: number, label: 额定转速 | Rated speed, unit: r/min, above: 0, paperwork: true, optional: true}

values:
  electric: design.power == 'electric'
  engine: design.power != 'electric'
  ridden: design.structure == 'ride_on'
  tracked: ridden and design.running_gear == 'tracked'

steps:
  product:
    title: 检验类别和产品 | Inspection and product
    clause: 4, 7
    instruction: >-
      选择检验类别，填写样机的主要参数。后面的步骤和指标随这些选择而定。
      | Choose the kind of inspection and enter the machine's main figures. The later steps and their limits follow from these.
    blocks:
      - fields: inspection
      - fields: design
        title: 产品参数 | Product
