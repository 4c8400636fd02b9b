# Annex A, from top to bottom. Where `may_lack` is true, “/” is an answer, as the annex's note allows.
fields:
  model: {type: text, label: 型号名称 | Model and name}
  structure:
    type: choice
    label: 结构型式 | Structure
    choices: {wheeled: 轮式 | Wheeled, tracked: 履带式 | Tracked, other: 其他 | Other}
  structure_other:
    type: text
    label: 结构型式（其他） | Structure (other)
    when: given(structure) and structure == 'other'
  running_gear:
    type: choices
    label: 行走机构带有 | The running gear has
    choices: {tyres: 轮胎 | Tyres, tracks: 履带 | Tracks}
    when: given(structure) and structure == 'other'
  power:
    type: choices
    label: 配套动力 | Power
    choices: {generator: 发电机组 | Generator set, battery: 电池组 | Battery pack}
    refuse:
      when: len(source for source in this) == 0
      say: 发电机组和电池组至少应有一种（第 3 章、表 1）。 | It needs a generator set, a battery pack or both (clause 3, table 1).
  attachments:
    type: choices
    label: 配套作业机具 | Attachments
    choices: {sprayer: 喷雾装置 | Sprayer, mower: 除草装置 | Mower, chipper: 碎枝装置 | Chipper}
    refuse:
      when: len(attachment for attachment in this) == 0
      say: >-
        不带作业机具的底盘不在本大纲范围内（第 3 章）。请至少选一种。
        | A chassis with no attachment is outside the outline's scope (clause 3). Choose at least one.
  length_mm:
    type: number
    label: 外形长度 | Overall length
    hint: 不装作业机具，量能容下整机的最小长方体。 | With no attachment on, measure the smallest box that would hold it.
    unit: mm
    above: 0
    warn:
      when: this < 400
      say: 小得少见。请核对，单位是 mm，不是 cm 或 m。 | This is unusually small. Check that it is in mm, not cm or m.
  width_mm:
    type: number
    label: 外形宽度 | Overall width
    unit: mm
    above: 0
    warn:
      when: this < 250
      say: 小得少见。请核对，单位是 mm，不是 cm 或 m。 | This is unusually small. Check that it is in mm, not cm or m.
  height_mm:
    type: number
    label: 外形高度 | Overall height
    unit: mm
    above: 0
    warn:
      when: this < 250
      say: 小得少见。请核对，单位是 mm，不是 cm 或 m。 | This is unusually small. Check that it is in mm, not cm or m.

  drive_motor_type: {type: text, label: 行走电动机型式 | Drive motor's type, remember: motor, may_lack: true}
  drive_motor_kw: {type: number, label: 行走电动机额定功率 | Drive motor's rated power, unit: kW, above: 0, may_lack: true}
  drive_motor_rpm: {type: number, label: 行走电动机额定转速 | Drive motor's rated speed, unit: r/min, above: 0, may_lack: true}
  tyre_size: {type: text, label: 轮胎规格 | Tyre size, when: design.has_tyres}
  wheel_track_mm:
    type: number
    label: 轮距 | Wheel track
    unit: mm
    above: 0
    when: design.has_tyres
    may_lack: true
    warn:
      when: this < 150
      say: 小得少见。请核对，单位是 mm，不是 cm 或 m。 | This is unusually small. Check that it is in mm, not cm or m.
  wheelbase_mm:
    type: number
    label: 轴距 | Wheelbase
    hint: 单轴机型填“/”。 | Type “/” if it has one axle.
    unit: mm
    above: 0
    when: design.has_tyres
    may_lack: true
    warn:
      when: this < 150
      say: 小得少见。请核对，单位是 mm，不是 cm 或 m。 | This is unusually small. Check that it is in mm, not cm or m.
  track_size: {type: text, label: 履带规格（节距×节数×宽） | Track size (pitch × links × width), when: design.has_tracks}
  track_gauge_mm:
    type: number
    label: 履带中心距 | Track gauge
    unit: mm
    above: 0
    when: design.has_tracks
    warn:
      when: this < 150
      say: 小得少见。请核对，单位是 mm，不是 cm 或 m。 | This is unusually small. Check that it is in mm, not cm or m.

  generator_type:
    type: choice
    label: 发电机组型式 | Generator's type
    choices: {petrol: 汽油机 | Petrol, diesel: 柴油机 | Diesel, other: 其他 | Other}
    when: generator
  generator_type_other:
    type: text
    label: 发电机组型式（其他） | Generator's type (other)
    when: given(generator_type) and generator_type == 'other'
  generator_kw: {type: number, label: 发电机组额定功率 | Generator's rated power, unit: kW, above: 0, when: generator}
  battery_type:
    type: choice
    label: 电池组型式 | Battery's type
    choices: {lithium: 锂电池 | Lithium, lead_acid: 铅酸电池 | Lead-acid, other: 其他 | Other}
    when: battery
  battery_type_other:
    type: text
    label: 电池组型式（其他） | Battery's type (other)
    when: given(battery_type) and battery_type == 'other'
  battery_v: {type: number, label: 电池电压 | Battery voltage, unit: V, above: 0, when: battery}
  battery_kwh: {type: number, label: 电池组总容量 | Battery capacity, unit: kWh, above: 0, when: battery}

  sprayer_type:
    type: choice
    label: 喷雾装置结构型式 | Sprayer's type
    choices: {air_assisted: 风送式 | Air-assisted, boom_gun: 喷杆喷枪式 | Boom or gun, other: 其他 | Other}
    when: sprayer
  sprayer_type_other:
    type: text
    label: 喷雾装置结构型式（其他） | Sprayer's type (other)
    when: given(sprayer_type) and sprayer_type == 'other'
  sprayer_hitch:
    type: choice
    label: 喷雾装置挂接方式 | Sprayer's hitch
    choices: {carried: 车载 | Carried, mounted: 悬挂 | Mounted, trailed: 牵引 | Trailed, other: 其他 | Other}
    when: sprayer
  sprayer_hitch_other:
    type: text
    label: 喷雾装置挂接方式（其他） | Sprayer's hitch (other)
    when: given(sprayer_hitch) and sprayer_hitch == 'other'
  spray_pressure_mpa: {type: number, label: 喷雾额定工作压力 | Rated spray pressure, unit: MPa, above: 0, when: sprayer}
  spray_rated_flow_m3_h: {type: number, label: 喷雾额定工作流量 | Rated working flow, unit: m³/h, above: 0, when: sprayer}
  spray_angle_horizontal_deg:
    type: number
    label: 喷雾角度水平调节范围 | Spray's horizontal adjustment
    hint: 不能调节的填“/”。 | Type “/” if it is fixed.
    unit: °
    least: 0
    when: sprayer
    may_lack: true
  spray_angle_vertical_deg:
    type: number
    label: 喷雾角度垂直调节范围 | Spray's vertical adjustment
    unit: °
    least: 0
    when: sprayer
    may_lack: true
  reel_kw: {type: number, label: 卷管器额定功率 | Hose reel's rated power, unit: kW, above: 0, when: sprayer, optional: true}
  reel_length_m: {type: number, label: 卷管长度 | Hose length, unit: m, above: 0, when: sprayer, optional: true}
  pump_pressure_mpa: {type: number, label: 液泵额定压力 | Pump's rated pressure, unit: MPa, above: 0, when: sprayer, optional: true}
  pump_flow_m3_h: {type: number, label: 液泵额定流量 | Pump's rated flow, unit: m³/h, above: 0, when: sprayer, optional: true}
  tank_l: {type: number, label: 药液箱容积 | Tank volume, unit: L, above: 0, when: sprayer, optional: true}
  spray_pattern:
    type: choice
    label: 喷雾方式 | Spray pattern
    choices:
      axial: 轴向（测水平射程） | Axial (reach)
      radial: 径向（测喷幅） | Radial (swath)
    when: sprayer
  spray_reach_m:
    type: number
    label: 水平射程或喷幅 | Reach or swath
    unit: m
    above: 0
    when: sprayer
    warn:
      when: this < 1.5 or this > 40
      say: 这个数少见。请核对小数点，单位是 m。 | This is an unusual figure. Check its decimal point, and that it is in m.
  spray_flow_l_min:
    type: number
    label: 喷雾量 | Spray flow
    unit: L/min
    above: 0
    when: sprayer
    warn:
      when: not 0.2 < this * 0.06 / spray_rated_flow_m3_h < 5
      say: >-
        与额定工作流量相差很大。请核对单位，1 m³/h 约为 16.7 L/min。
        | This is far from the rated working flow. Check the units. 1 m³/h is about 16.7 L/min.

  mower_type:
    type: choice
    label: 切割器结构型式 | Cutter's type
    choices: {reciprocating: 往复式 | Reciprocating, rotary: 旋转式 | Rotary, other: 其他 | Other}
    when: mower
  mower_type_other:
    type: text
    label: 切割器结构型式（其他） | Cutter's type (other)
    when: given(mower_type) and mower_type == 'other'
  mower_hitch:
    type: choice
    label: 除草装置挂接方式 | Mower's hitch
    choices: {carried: 车载 | Carried, mounted: 悬挂 | Mounted, trailed: 牵引 | Trailed, other: 其他 | Other}
    when: mower
  mower_hitch_other:
    type: text
    label: 除草装置挂接方式（其他） | Mower's hitch (other)
    when: given(mower_hitch) and mower_hitch == 'other'
  mower_motor_kw: {type: number, label: 除草电动机额定功率 | Mower motor's rated power, unit: kW, above: 0, when: mower, may_lack: true}
  mower_motor_rpm: {type: number, label: 除草电动机额定转速 | Mower motor's rated speed, unit: r/min, above: 0, when: mower, may_lack: true}
  mower_width_mm:
    type: number
    label: 除草作业幅宽 | Mowing width
    hint: 量刀片运动轨迹最宽的地方。 | Measure across the widest part of the blades' path.
    unit: mm
    above: 0
    when: mower
    warn:
      when: this < 150
      say: 小得少见。请核对，单位是 mm，不是 cm 或 m。 | This is unusually small. Check that it is in mm, not cm or m.
  mower_speed_min_m_s:
    type: number
    label: 除草作业速度下限 | Lowest mowing speed
    hint: 单位是 m/s，1 m/s = 3.6 km/h。 | In m/s. 1 m/s is 3.6 km/h.
    unit: m/s
    least: 0
    when: mower
  mower_speed_max_m_s:
    type: number
    label: 除草作业速度上限 | Highest mowing speed
    unit: m/s
    above: 0
    when: mower
    refuse:
      when: this < mower_speed_min_m_s
      say: 速度上限比下限还小。请核对这两个数。 | The highest speed is below the lowest. Check both.
    warn:
      when: this > 2.5
      say: 大得少见。请核对，单位是 m/s，不是 km/h。 | This is unusually large. Check that it is in m/s, not km/h.

  chipper_type:
    type: choice
    label: 碎枝装置结构型式 | Chipper's type
    choices: {disc: 盘式 | Disc, drum: 鼓式 | Drum, other: 其他 | Other}
    when: chipper
  chipper_type_other:
    type: text
    label: 碎枝装置结构型式（其他） | Chipper's type (other)
    when: given(chipper_type) and chipper_type == 'other'
  chipper_hitch:
    type: choice
    label: 碎枝装置挂接方式 | Chipper's hitch
    choices: {carried: 车载 | Carried, mounted: 悬挂 | Mounted, trailed: 牵引 | Trailed, other: 其他 | Other}
    when: chipper
  chipper_hitch_other:
    type: text
    label: 碎枝装置挂接方式（其他） | Chipper's hitch (other)
    when: given(chipper_hitch) and chipper_hitch == 'other'
  chipper_motor_kw: {type: number, label: 碎枝电动机额定功率 | Chipper motor's rated power, unit: kW, above: 0, when: chipper, may_lack: true}
  chipper_motor_rpm: {type: number, label: 碎枝电动机额定转速 | Chipper motor's rated speed, unit: r/min, above: 0, when: chipper, may_lack: true}
  chipper_shaft_rpm: {type: number, label: 碎枝主轴转速 | Chipper's shaft speed, unit: r/min, above: 0, when: chipper}
  chipper_rotors: {type: count, label: 刀辊（盘）数量 | Drums or discs, least: 1, when: chipper}
  chipper_diameter_mm:
    type: number
    label: 最大切碎直径 | Largest branch diameter
    unit: mm
    above: 0
    when: chipper
    warn:
      when: this < 15 or this > 300
      say: 这个数少见。请核对小数点，单位是 mm。 | This is an unusual figure. Check its decimal point, and that it is in mm.

values:
  has_tyres: structure == 'wheeled' or 'tyres' in running_gear
  has_tracks: structure == 'tracked' or 'tracks' in running_gear

steps:
  specification:
    title: 产品规格：整机 | Chassis specification
    clause: A
    instruction: >-
      照企业盖章的产品规格表填写设计值。选定结构、动力和机具后，各步骤只显示适用于这台机器的内容。
      | Copy the design values from the manufacturer's sealed table. Once the structure, power and attachments are
      chosen, every step shows only what applies to this machine.
    blocks:
      - fields: [model, structure*, running_gear, power, attachments]
      - fields: [length_mm, width_mm, height_mm]
        title: 外形尺寸 | Overall size
      - fields: [drive_motor_*, tyre_size, wheel*, track_*]
        title: 行走机构 | Running gear
      - fields: [generator_*, battery_*]
        title: 配套动力 | Power
  attachments:
    title: 产品规格：作业机具 | Attachment specification
    clause: A
    instruction: >-
      继续照产品规格表填写各作业机具的设计值和企业明示值。
      | Go on with the design values and declared performance of each attachment.
    blocks:
      - fields: [sprayer_*, spray_*]
        title: 喷雾装置 | Sprayer
      - fields: [reel_*, pump_*, tank_l]
        title: 卷管器、液泵和药液箱 | Reel, pump and tank
        say: 没有配的部件不填。 | Leave blank what is not fitted.
      - fields: mower_*
        title: 除草装置 | Mower
      - fields: chipper_*
        title: 碎枝装置 | Chipper
