# Consistency, kinds of machine, innovation and paperwork. All the data is made up.
the example record:
  verdict: pass
  warned: []
  results:
    consistency.length_mm: [pass, 0.75]
    consistency.tank_l: [pass, 2]
    consistency.reel_kw: not_applicable
    consistency.track_gauge_mm: not_applicable
    innovation: pass
    noise: [pass, 90]  # (89.5 + 90.1 + 90.4) ÷ 3
    top_speed: [pass, 6]  # 72 ÷ 12
    parking: pass
    feed_distance: [pass, 820]
    spray_reach: [pass, 8.5]
    spray_flow: [pass, 10.1]  # (9.8 + 10.2 + 10.3) ÷ 3
    weeding_rate: [pass, 90]  # (400 − 40) ÷ 400
    chipping_rate: [pass, 92]  # 11.5 ÷ 12.5
    chipping_diameter: [pass, 55]

every size 5% over:
  set: {found.length_mm: 1680, found.width_mm: 840, found.height_mm: 1050, found.wheel_track_mm: 630, found.wheelbase_mm: 735,
    found.spray_angle_horizontal_deg: 126, found.spray_angle_vertical_deg: 42, found.tank_l: 105, found.mower_width_mm: 525}
  verdict: pass
  results: {consistency.length_mm: [pass, 5]}
every size 5% under:
  set: {found.length_mm: 1520, found.width_mm: 760, found.height_mm: 950, found.wheel_track_mm: 570, found.wheelbase_mm: 665,
    found.spray_angle_horizontal_deg: 114, found.spray_angle_vertical_deg: 38, found.tank_l: 95, found.mower_width_mm: 475}
  verdict: pass
  results: {consistency.length_mm: [pass, -5]}
every size just too far out, which rounding does not excuse:
  set: {found.length_mm: 1681, found.width_mm: 759, found.height_mm: 1051, found.wheel_track_mm: 569, found.wheelbase_mm: 736,
    found.spray_angle_horizontal_deg: 113.9, found.spray_angle_vertical_deg: 42.1, found.tank_l: 94.9, found.mower_width_mm: 526,
    options.comparison: rounded}
  verdict: fail
  results: {consistency.length_mm: fail, consistency.width_mm: fail, consistency.height_mm: fail,
    consistency.wheel_track_mm: fail, consistency.wheelbase_mm: fail, consistency.spray_angle_horizontal_deg: fail,
    consistency.spray_angle_vertical_deg: fail, consistency.tank_l: fail, consistency.mower_width_mm: fail}
rated figures have no tolerance:
  set: {found.drive_motor_kw: 1.51, found.drive_motor_rpm: 2801, found.generator_kw: 5.01, found.battery_v: 60.1,
    found.battery_kwh: 1.91, found.spray_pressure_mpa: 2.01, found.spray_rated_flow_m3_h: 0.61, found.pump_pressure_mpa: 2.51,
    found.pump_flow_m3_h: 0.91, found.mower_motor_kw: 1.81, found.mower_motor_rpm: 3001, found.chipper_motor_kw: 3.51,
    found.chipper_motor_rpm: 2851, found.chipper_shaft_rpm: 2201, found.chipper_rotors: 2}
  verdict: fail
  results: {consistency.drive_motor_kw: fail, consistency.drive_motor_rpm: fail, consistency.generator_kw: fail,
    consistency.battery_v: fail, consistency.battery_kwh: fail, consistency.spray_pressure_mpa: fail,
    consistency.spray_rated_flow_m3_h: fail, consistency.pump_pressure_mpa: fail, consistency.pump_flow_m3_h: fail,
    consistency.mower_motor_kw: fail, consistency.mower_motor_rpm: fail, consistency.chipper_motor_kw: fail,
    consistency.chipper_motor_rpm: fail, consistency.chipper_shaft_rpm: fail, consistency.chipper_rotors: fail}
a diesel generator where petrol is declared:
  set: {found.generator_type: diesel}
  verdict: fail
  results: {consistency.generator_type: fail}

tracked, with the gauge 5% over:
  set: {design.structure: tracked, found.structure: tracked, design.track_size: 72×34×180, found.track_size: 72×34×180,
    design.track_gauge_mm: 620, found.track_gauge_mm: 651, found.wheelbase_mm: null}
  verdict: pass
  results: {consistency.track_gauge_mm: [pass, 5], consistency.track_size: pass, consistency.wheelbase_mm: not_applicable}
tracked, with the gauge just over:
  like: tracked, with the gauge 5% over
  set: {found.track_gauge_mm: 652}
  verdict: fail
declared tracked but found wheeled:
  like: tracked, with the gauge 5% over
  set: {found.structure: wheeled}
  verdict: fail
  results: {consistency.structure: fail}
another structure with both tyres and tracks:
  like: tracked, with the gauge 5% over
  set: {design.structure: other, found.structure: other, design.structure_other: 半履带式, found.structure_other: 半履带式,
    design.running_gear: [tyres, tracks], found.wheelbase_mm: 700}
  verdict: pass
  results: {consistency.structure_other: pass, consistency.wheelbase_mm: [pass, 0], consistency.track_gauge_mm: [pass, 5]}
two different other hitches:
  set: {design.mower_hitch: other, found.mower_hitch: other, design.mower_hitch_other: 前推, found.mower_hitch_other: 侧挂}
  verdict: fail
  results: {consistency.mower_hitch: pass, consistency.mower_hitch_other: fail}

one axle, so no wheelbase on either side:
  set: {design.wheelbase_mm: /, found.wheelbase_mm: /}
  verdict: pass
  results: {consistency.wheelbase_mm: not_applicable}
a wheelbase left blank on both sides:
  set: {design.wheelbase_mm: null, found.wheelbase_mm: null}
  verdict: incomplete
a declared mower motor that is not there:
  set: {found.mower_motor_kw: /}
  verdict: fail
  results: {consistency.mower_motor_kw: fail}
no machine lacks a length:
  set: {found.length_mm: /}
  refused: found.length_mm

a reel with its hose 5% short:
  set: {design.reel_kw: 0.2, found.reel_kw: 0.20, design.reel_length_m: 100, found.reel_length_m: 95}
  verdict: pass
  results: {consistency.reel_kw: pass, consistency.reel_length_m: [pass, -5]}
a reel with its hose just shorter:
  like: a reel with its hose 5% short
  set: {found.reel_length_m: 94.9}
  verdict: fail
a reel wound by hand:
  like: a reel with its hose 5% short
  set: {design.reel_kw: /, found.reel_kw: /}
  verdict: pass
  results: {consistency.reel_kw: not_applicable}
a reel whose hose is on neither side:
  set: {design.reel_kw: 0.2, found.reel_kw: 0.2}
  verdict: incomplete
  results: {consistency.reel_length_m: incomplete}
fed from outside, with no pump or tank:
  set: {design.pump_pressure_mpa: null, found.pump_pressure_mpa: null, design.pump_flow_m3_h: /, found.pump_flow_m3_h: /,
    design.tank_l: null, found.tank_l: null}
  verdict: pass
  results: {consistency.pump_pressure_mpa: not_applicable, consistency.tank_l: not_applicable}
a declared tank not yet measured:
  set: {found.tank_l: null}
  verdict: incomplete
a declared tank that is not there:
  set: {found.tank_l: /}
  verdict: fail
a tank that is not declared:
  set: {design.tank_l: /}
  verdict: fail

battery only:
  set: {design.power: [battery], found.generator_kw: null, checks.5.3.2.5: null, checks.5.3.4: na}
  verdict: pass
  results: {consistency.generator_kw: not_applicable, checks.5.3.2.5: not_applicable, checks.5.3.4: not_applicable}
a diesel generator only, started by hand:
  set: {design.power: [generator], design.generator_type: diesel, found.generator_type: diesel, found.battery_v: null, checks.5.3.4: na}
  verdict: pass
  results: {consistency.battery_v: not_applicable, checks.5.3.2.5: pass}
a mower only:
  set: {design.attachments: [mower], spraying: null, chipping: null, noise.spraying: null, noise.chipping: null,
    feed_distance_mm: null, checks.5.3.2.2: null, checks.5.3.3.2: null}
  verdict: pass
  results: {noise: [pass, 86.7], spray_reach: not_applicable, spray_flow: not_applicable, chipping_rate: not_applicable,
    chipping_diameter: not_applicable, feed_distance: not_applicable, consistency.tank_l: not_applicable}
a sprayer only:
  set: {design.attachments: [sprayer], weeding: null, chipping: null}
  verdict: pass
  results: {noise: [pass, 82.3], weeding_rate: not_applicable}
no attachment:
  set: {design.attachments: []}
  refused: design.attachments
no power:
  set: {design.power: []}
  refused: design.power
a speed range upside down:
  set: {design.mower_speed_max_m_s: 0.4}
  refused: design.mower_speed_max_m_s

no statement of innovation:
  set: {innovation.statement: false}
  verdict: fail
  results: {innovation: fail}
no evidence of innovation:
  set: {innovation.evidence: []}
  verdict: fail
  results: {innovation: fail}
evidence not yet looked at:
  set: {innovation.evidence: null}
  verdict: incomplete
  results: {innovation: incomplete}
judged not to be innovative:
  set: {innovation.judged_innovative: false}
  verdict: fail

a sample made 12 months ago:
  set: {sampling.made_on: 2025-06-09}
  verdict: pass
  warned: []
an older sample holds up signing only:
  set: {sampling.made_on: 2025-06-08}
  verdict: pass
  warned: [sampling.made_on]

evidence answered with no: {set: {innovation.evidence: "no"}, verdict: fail, results: {innovation: fail}}
no evidence and a patent at once: {set: {innovation.evidence: [none, utility_patent]}, refused: innovation.evidence}
