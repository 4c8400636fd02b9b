fields:
  found:
    type: group
    label: 检查值 | Found value
    like: design
    # These choose the rows, or are declared performance, which table 1 does not compare.
    except:
      - running_gear
      - power
      - attachments
      - spray_pattern
      - spray_reach_m
      - spray_flow_l_min
      - mower_speed_min_m_s
      - mower_speed_max_m_s
      - chipper_diameter_mm

values:
  # One figure on either side shows that the part is there, and then all its rows are due.
  has_reel: given(design.reel_kw) or given(found.reel_kw) or given(design.reel_length_m) or given(found.reel_length_m)
  has_pump: >-
    given(design.pump_pressure_mpa) or given(found.pump_pressure_mpa)
    or given(design.pump_flow_m3_h) or given(found.pump_flow_m3_h)

results:
  consistency:
    label: 一致性检查 | Consistency
    clause: 5.1.1
    compare:
      declared: design
      found: found
      rows:
        model: same
        structure: same
        structure_other: same
        length_mm: 5
        width_mm: 5
        height_mm: 5
        drive_motor_type: same
        drive_motor_kw: same
        drive_motor_rpm: same
        tyre_size: same
        wheel_track_mm: 5
        wheelbase_mm: 5
        track_size: same
        track_gauge_mm: 5
        generator_type: same
        generator_type_other: same
        generator_kw: same
        battery_type: same
        battery_type_other: same
        battery_v: same
        battery_kwh: same
        sprayer_type: same
        sprayer_type_other: same
        sprayer_hitch: same
        sprayer_hitch_other: same
        spray_pressure_mpa: same
        spray_rated_flow_m3_h: same
        spray_angle_horizontal_deg: 5
        spray_angle_vertical_deg: 5
        reel_kw: {allow: same, when: has_reel and not (lacks(design.reel_kw) and lacks(found.reel_kw))}
        reel_length_m: {allow: 5, when: has_reel}
        pump_pressure_mpa: {allow: same, when: has_pump}
        pump_flow_m3_h: {allow: same, when: has_pump}
        tank_l: 5
        mower_type: same
        mower_type_other: same
        mower_hitch: same
        mower_hitch_other: same
        mower_motor_kw: same
        mower_motor_rpm: same
        mower_width_mm: 5
        chipper_type: same
        chipper_type_other: same
        chipper_hitch: same
        chipper_hitch_other: same
        chipper_motor_kw: same
        chipper_motor_rpm: same
        chipper_shaft_rpm: same
        chipper_rotors: same

steps:
  consistency:
    title: 一致性检查 | Consistency
    clause: 5.1
    instruction: >-
      在样机上逐项核对或测量（表 1）。规格表上有而样机上没有的填“/”；两边都没有的卷管器、液泵、药液箱不填。
      | Check or measure each item on the machine (table 1). Type “/” for what is declared but not there. Leave blank a
      reel, pump or tank that is neither declared nor fitted.
    blocks:
      - comparison: consistency
    results: consistency
    instruments:
      - {measures: length}
      - {measures: angle, when: given(design.spray_angle_horizontal_deg) or given(design.spray_angle_vertical_deg)}
