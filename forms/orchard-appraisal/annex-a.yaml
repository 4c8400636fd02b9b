# Rows that the annex lacks say which parts the machine has, and how it sprays.
sheets:
  annex_a:
    step: [specification, attachments]
    annex: 附录 A | Annex A
    title: 产品规格表 | Product specification table
    columns: [10, 11, 22, 28, 14, 79]
    header: [序号 | No., {say: 项目 | Item, across: 3}, 单位 | Unit, 设计值 | Design value]
    rows:
      - [1, {item: model}]
      - [2, {item: [structure, structure_other]}]
      - - 3
        - item: [length_mm, width_mm, height_mm]
          say: 外形尺寸（长×宽×高，不带作业机具） | Size without attachments (L × W × H)
          between: ×
      - - {say: 4, down: 9}
        - {say: 行走机构 | Running gear, down: 9}
        - {item: running_gear, say: 结构型式为“其他”时带有 | If the structure is “other”}
      - [{say: 行走电动机 | Drive motor, down: 3}, {item: drive_motor_type, say: 型式 | Type}]
      - {item: drive_motor_kw, say: 额定功率 | Rated power}
      - {item: drive_motor_rpm, say: 额定转速 | Rated speed}
      - item: tyre_size
      - item: wheel*
      - item: track_*
      - [{say: 5, down: 6}, {say: 配套动力 | Power, down: 6}, {item: power, say: 种类 | Sources}]
      - - {say: 发电机组（如有） | Generator set (if any), down: 2}
        - {item: [generator_type, generator_type_other], say: 型式 | Type}
      - {item: generator_kw, say: 额定功率 | Rated power}
      - - {say: 电池组（如有） | Battery pack (if any), down: 3}
        - {item: [battery_type, battery_type_other], say: 型式 | Type}
      - item: battery_v
      - item: battery_kwh
      - ["/", {item: attachments}]
      - - {say: 6, down: 14}
        - {say: 配套喷雾装置 | Sprayer, down: 14}
        - {item: [sprayer_type, sprayer_type_other], say: 结构型式 | Type}
      - {item: [sprayer_hitch, sprayer_hitch_other], say: 与底盘的挂接方式 | Hitch}
      - {item: spray_pressure_mpa, say: 额定工作压力 | Rated pressure}
      - {item: spray_rated_flow_m3_h, say: 额定工作流量 | Rated flow}
      - - {say: 喷雾角度调节范围 | Range of spray angle, down: 2}
        - {item: spray_angle_horizontal_deg, say: 水平 | Horizontal}
      - {item: spray_angle_vertical_deg, say: 垂直 | Vertical}
      - [{say: 卷管器（如有） | Hose reel (if any), down: 2}, {item: reel_kw, say: 额定功率 | Rated power}]
      - item: reel_length_m
      - [{say: 液泵（如有） | Pump (if any), down: 2}, {item: pump_pressure_mpa, say: 额定压力 | Rated pressure}]
      - {item: pump_flow_m3_h, say: 额定流量 | Rated flow}
      - {item: tank_l, say: 药液箱容积（如有） | Tank volume (if any)}
      - item: spray_pattern
      - item: spray_reach_m
      - item: spray_flow_l_min
      - [{say: 7, down: 6}, {say: 配套除草装置 | Mower, down: 6}, {item: [mower_type, mower_type_other]}]
      - {item: [mower_hitch, mower_hitch_other], say: 与底盘的挂接方式 | Hitch}
      - {item: mower_motor_kw, say: 电动机额定功率 | Motor's rated power}
      - {item: mower_motor_rpm, say: 电动机额定转速 | Motor's rated speed}
      - {item: mower_width_mm, say: 作业幅宽 | Working width}
      - {item: [mower_speed_min_m_s, mower_speed_max_m_s], say: 作业速度 | Working speed, between: ～}
      - - {say: 8, down: 7}
        - {say: 配套碎枝装置 | Chipper, down: 7}
        - {item: [chipper_type, chipper_type_other], say: 结构型式 | Type}
      - {item: [chipper_hitch, chipper_hitch_other], say: 与底盘的挂接方式 | Hitch}
      - {item: chipper_motor_kw, say: 电动机额定功率 | Motor's rated power}
      - {item: chipper_motor_rpm, say: 电动机额定转速 | Motor's rated speed}
      - {item: chipper_shaft_rpm, say: 主轴转速 | Shaft speed}
      - item: chipper_rotors
      - item: chipper_diameter_mm
    notes:
      - "注：不适用的项目填“/”；选“其他”的，在横线上写明。 | Note: write “/” where an item does not apply. After “Other”, say what."
    below:
      - {say: "制造商负责人： | For the manufacturer:", write: line, across: 2}
      - （公章） | (Seal)
      - {write: date}
