checks:
  5.4.1:
    label: 零部件合格 | Parts passed
    hint: 装机的零部件都检验过；发动机、电机、蓄电池等外购件有合格证。 | Every part was inspected before assembly. Bought-in engines, motors and batteries have certificates.
  5.4.2:
    label: 紧固件 | Fasteners
    hint: 螺栓、螺钉都已拧紧，没有松动。 | Every bolt and screw is tight.
  5.4.4:
    label: 刀齿防锈 | Oil on the teeth
    hint: 刀齿上涂了防锈油。 | The blade's teeth have rust-preventing oil on them.
  5.4.5:
    label: 传动箱密封 | Gearbox seal
    hint: 传动箱不漏油。 | The gearbox leaks no oil.
  5.4.6:
    label: 运转平稳 | Smooth running
    hint: 运转时听不到碰撞、卡滞等异响。 | It runs with no sound of knocking or binding.
  5.5.1:
    label: 外观整洁 | Clean and unmarked
    hint: 机器干净，没有磕碰、划痕、毛刺。 | It is clean, with no dent, scratch or burr.
  5.5.2:
    label: 涂漆质量 | Quality of the paint
    hint: 涂漆符合 JB/T 5673。 | The paintwork meets JB/T 5673.
  5.5.3:
    label: 漆面 | Painted surfaces
    hint: 漆面平、匀、光，无漏漆、起皱、流挂、剥落或锈迹。 | They are flat, even and smooth, with no bare patch, wrinkle, run, flake or rust.

fields:
  bench:
    fields:
      blade_gap_mm:
        type: number
        label: 上、下刀片间隙 | Gap between the blades
        unit: mm
        least: 0
        most: 20
        warn:
          when: 0 < this < 0.05 or this > 2
          say: 这个数少见。请核对小数点，单位是 mm。 | This is an unusual figure. Check its decimal point, and that it is in mm.
      paint_um:
        type: number
        label: 漆膜厚度 | Paint thickness
        hint: 按微米填写，如 0.04 mm 填 40。 | In micrometres. For 0.04 mm, enter 40.
        unit: μm
        least: 0
        most: 5000
        warn:
          when: 0 < this < 10 or this > 250
          say: 这个数少见。请核对小数点，单位是 μm。 | This is an unusual figure. Check its decimal point, and that it is in μm.
      adhesion_grades:
        type: count
        label: 漆膜附着力（级） | Paint adhesion (grade)
        hint: 级数越小越好。 | A lower number is better.
        most: 5
        rows: 3
        row_label: "第 {row} 处 | Spot {row}"
  assembly_note:
    type: text
    label: 装配不合格情况 | What was wrong (assembly)
    paperwork: true
    optional: true
    when: "'fail' in known(checks['5.4.1'], checks['5.4.2'], checks['5.4.4'], checks['5.4.5'], checks['5.4.6'])"
  finish_note:
    type: text
    label: 外观不合格情况 | What was wrong (finish)
    paperwork: true
    optional: true
    when: "'fail' in known(checks['5.5.1'], checks['5.5.2'], checks['5.5.3'])"

results:
  assembly:
    label: 装配质量 | Assembly
    clause: 5.4
    parts: [checks.5.4.1, checks.5.4.2, blade_gap, checks.5.4.*]
  blade_gap:
    label: 上、下刀片间隙 | Gap between the blades
    clause: 5.4.3
    unit: mm
    value: bench.blade_gap_mm
    at_most: {by: design.blade_shape, flat: 0.2, curved: 0.3}
  appearance:
    label: 外观质量 | Finish
    clause: 5.5
    parts: [checks.5.5.1, checks.5.5.2, paint_thickness, checks.5.5.3, paint_adhesion]
  paint_thickness:
    label: 漆膜厚度 | Paint thickness
    clause: 5.5.2
    unit: μm
    value: bench.paint_um
    at_least: 35
  paint_adhesion:
    label: 漆膜附着力（最差一处，级） | Paint adhesion (worst grade)
    clause: 5.5.4
    value: max(bench.adhesion_grades)
    at_most: 2

steps:
  assembly:
    title: 装配和外观 | Assembly and finish
    clause: 5.4, 5.5
    instruction: >-
      逐条检查，用塞尺量刀片间隙，测漆膜厚度，并在三处检查附着力。
      | Go through the clauses. Gauge the gap between the blades, measure the paint's thickness, and test its adhesion at
      three spots.
    blocks:
      - checklist: checks.5.4.*
        title: 装配质量 | Assembly
      - fields: assembly_note
      - fields: bench.blade_gap_mm
      - checklist: checks.5.5.*
        title: 外观质量 | Finish
      - fields: finish_note
      - fields: [bench.paint_um, bench.adhesion_grades]
    results: [blade_gap, assembly, paint_thickness, paint_adhesion, appearance]
    instruments:
      - {measures: length}
