fields:
  design:
    type: group
    label: 产品参数 | Product
    fields:
      model:
        type: text
        label: 产品型号 | Model
        clause: 4.3
        paperwork: true
        warn:
          when: >-
            not (like(this, '3CXH-', cutting_width_mm, '*') if blade_shape == 'curved'
            else like(this, '3CX-', cutting_width_mm, '*') or like(this, '3CXP-', cutting_width_mm, '*'))
            or like(this, '3CX*-', cutting_width_mm, '[0-9]*')
          say: >-
            按 4.3，型号应以 {'3CXH' if blade_shape == 'curved' else '3CX'}-{cutting_width_mm} 开头，数字是以 mm 计的切割幅宽。请核对型号和幅宽。
            | By clause 4.3 the model should begin {'3CXH' if blade_shape == 'curved' else '3CX'}-{cutting_width_mm}, the
            number being the cutting width in mm. Check the model and the width.
      pruning_class:
        type: choice
        label: 产品类型 | Pruning class
        hint: 按可剪枝条直径：轻修剪 8 mm、深修剪 12 mm、重修剪 25 mm 以内。 | Light cuts branches up to 8 mm, deep up to 12 mm and heavy up to 25 mm.
        choices:
          light: 轻修剪机 | Light
          deep: 深修剪机 | Deep
          heavy: 重修剪机 | Heavy
        refuse:
          when: this == 'heavy' and crew == 'single'
          say: >-
            表 1 没有单人式重修剪机的指标，它不在本标准范围内（5.3.1）。请核对产品类型和结构形式。
            | Table 1 has no limits for a one-person heavy pruner, so it is outside this standard (5.3.1). Check the class
            and the structure.
      structure:
        type: choice
        label: 结构形式 | Structure
        choices:
          single_handheld: 单人手提式 | One-person handheld
          single_backpack: 单人背负式 | One-person backpack
          double_carried: 双人抬式 | Two-person carried
          double_backpack: 双人背负式 | Two-person backpack
          walk_behind: 手扶自走式 | Walk-behind
          ride_on: 乘坐自走式 | Ride-on
      blade_shape:
        type: choice
        label: 刀片形状 | Blade shape
        choices: {flat: 平行 | Flat, curved: 弧形 | Curved}
      power:
        type: choice
        label: 配套动力 | Power
        choices: {petrol: 汽油机 | Petrol, diesel: 柴油机 | Diesel, electric: 电动 | Electric}
      cutting_width_mm:
        type: number
        label: 切割幅宽 | Cutting width
        clause: 4.2
        unit: mm
        least: 50
        most: 10000
        warn:
          when: this < 200
          say: 小得少见。请核对，单位是 mm，不是 cm 或 m。 | This is unusually small. Check that it is in mm, not cm or m.
      rated_power_kw: {type: number, label: 配套功率 | Rated power, unit: kW, above: 0, most: 500, paperwork: true, optional: true}
      rated_speed_rpm: {type: number, label: 额定转速 | Rated speed, unit: r/min, above: 0, paperwork: true, optional: true}
      mass_kg: {type: number, label: 整机质量 | Mass, unit: kg, above: 0, paperwork: true, optional: true}

values:
  engine: design.power != 'electric'
  ridden: design.structure == 'ride_on'
  vibration_tested: type_test and not ridden
  crew:
    by: design.structure
    single_handheld: "'single'"
    single_backpack: "'single'"
    double_carried: "'double'"
    double_backpack: "'double'"
    walk_behind: "'propelled'"
    ride_on: "'propelled'"
  # Table 1.
  least_productivity:
    by: design.pruning_class
    light: {by: crew, single: 200, double: 1000, propelled: 1000}
    deep: {by: crew, single: 130, double: 670, propelled: 1100}
    heavy: {by: crew, double: 670, propelled: 1000}
  most_torn: {by: design.pruning_class, light: 2.0, deep: 2.5, heavy: 10}
  most_missed:
    by: design.pruning_class
    light: 1.0
    deep: {by: crew, single: 2.0, double: 2.0, propelled: 1.5}
    heavy: {by: crew, double: 4, propelled: 3}
  least_mttff_h:
    by: design.pruning_class
    light: {by: crew, single: 150, double: 150, propelled: 250}
    deep: {by: crew, single: 150, double: 150, propelled: 250}
    heavy: {by: crew, double: 100, propelled: 250}
  cutoff_h: 250 if crew == 'propelled' else 150

steps:
  product:
    title: 检验类别和产品 | Inspection and product
    clause: 4, 6.1.2, 7.1
    instruction: >-
      选择检验类别，填写样机的主要参数。后面的步骤和指标随这些选择而定。
      | Choose the kind of inspection and enter the machine's main figures. The later steps and their limits follow from these.
    blocks:
      - fields: inspection
      - fields: design
        title: 产品参数 | Product
