checks:
  5.1.1:
    label: 按图样制造 | Built to the drawings
    hint: 与批准的图样和技术文件相符。 | It matches the approved drawings and documents.
    when: type_test
  5.1.2:
    label: 外购外协件 | Bought-in parts
    hint: 符合各自的标准或说明书，带有厂家的合格证。 | They meet their standards or the manual, and have their makers' certificates.
    when: type_test
  5.1.3:
    label: 减振装置 | Vibration damping
    hint: 把手、发动机或电机等处装有减振件。 | The handles and the engine or motor have damping mounts.
    when: type_test
  5.1.4:
    label: 防松措施 | Locking of parts
    hint: 易松的零件都锁得可靠。 | Parts that could work loose are reliably locked.
    when: type_test
  5.1.5:
    label: 铸件 | Castings
    hint: 没有损害强度或外观的裂纹、砂眼、气孔。 | No crack, sand hole or blowhole harms their strength or looks.
    when: type_test
  5.1.6:
    label: 焊接件 | Welds
    hint: 焊缝匀而牢，无虚焊、漏焊、烧伤、裂纹、夹渣、气孔。 | They are even and sound, with no cold or missed weld, burn, crack, slag or pore.
    when: type_test
  5.1.7:
    label: 冲压钣金件 | Pressed sheet
    hint: 咬接处平顺、圆润、结实。 | Its seams are flat, rounded and firm.
    when: type_test
  5.1.8:
    label: 零件表面 | Surfaces of parts
    hint: 看不到裂纹、飞刺或明显凹凸。 | They show no crack, flash or obvious dent.
    when: type_test
  5.1.9:
    label: 外露零部件 | Exposed parts
    hint: 转角圆滑，没有毛刺，也没有妨碍装配的损伤。 | Corners are smooth, with no burr and no damage that affects assembly.
    when: type_test
  5.1.10:
    label: 表面处理 | Surface treatment
    hint: 操作件和外观件经过电镀、发黑或涂漆。 | Controls and visible parts are plated, blackened or painted.
    when: type_test

fields:
  bench:
    type: group
    label: 实测值 | Measured values
    fields:
      blade_life_h:
        type: number
        label: 刀片首次不磨刃工作时间 | Blade life before first sharpening
        unit: h
        least: 0
        most: 100000
        when: type_test
        warn:
          when: this > 1000
          say: 长得少见。请核对小数点，单位是小时。 | This is unusually long. Check its decimal point, and that it is in hours.
      blade_hardness_hrc:
        type: number
        label: 刀片齿部硬度 | Hardness of the teeth
        unit: HRC
        least: 0
        most: 100
        when: type_test
        warn:
          when: this < 20
          say: 这个数少见。请核对小数点。 | This is an unusual figure. Check its decimal point.
  general_note:
    type: text
    label: 一般要求不合格情况 | What was wrong (general)
    paperwork: true
    optional: true
    when: >-
      'fail' in known(checks['5.1.1'], checks['5.1.2'], checks['5.1.3'], checks['5.1.4'], checks['5.1.5'],
      checks['5.1.6'], checks['5.1.7'], checks['5.1.8'], checks['5.1.9'], checks['5.1.10'])

results:
  general:
    label: 一般要求 | General requirements
    clause: 5.1
    when: type_test
    parts: [checks.5.1.*, blade_life, blade_hardness]
  blade_life:
    label: 刀片首次不磨刃工作时间 | Blade life before first sharpening
    clause: 5.1.11
    when: type_test
    unit: h
    value: bench.blade_life_h
    at_least: 200
  blade_hardness:
    label: 刀片齿部硬度 | Hardness of the teeth
    clause: 5.1.12
    when: type_test
    unit: HRC
    value: bench.blade_hardness_hrc
    at_least: 52
    at_most: 57

steps:
  general:
    title: 一般要求 | General requirements
    clause: 5.1
    when: type_test
    instruction: >-
      逐条查看制造质量，再填写刀片的两项实测值。不论几条不合格，本页只计一项 C 类不合格。
      | Look over the workmanship, then enter the blade's two values. However many clauses fail, this page counts as one
      class C defect.
    blocks:
      - checklist: checks.5.1.*
      - fields: general_note
      - fields: [bench.blade_life_h, bench.blade_hardness_hrc]
        title: 切割刀片 | Blade
    results: [blade_life, blade_hardness, general]
    instruments:
      - {measures: hardness}
