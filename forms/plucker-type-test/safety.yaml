checks:
  5.3.1:
    label: 安全设计 | Safe design
    hint: 满足 GB 10395.1 中适用的要求，风险已降到可接受的程度。 | It meets what applies of GB 10395.1, with risks brought down to an acceptable level.
  5.3.2:
    label: 安全防护装置 | Guards
    hint: >-
      可触及的运动件、高温件有符合 GB 10395.1 的防护；切割装置配有运输、存放用的耐久护套。
      | Moving and hot parts within reach have guards to GB 10395.1. The cutter has a lasting cover for transport and storage.
  5.3.3:
    label: 安全距离 | Safety distances
    hint: 手脚到危险区的距离符合 GB/T 23821。 | Arms and legs are kept from danger by the distances of GB/T 23821.
  5.3.4:
    label: 安全标志 | Safety signs
    hint: >-
      无法防护的危险处有符合 GB 10396 的标志；说明书印出这些标志和位置，并写有安全注意事项。
      | Signs to GB 10396 mark the dangers that remain. The manual shows them and where they are, and has precautions.
  5.3.5:
    label: 动力切断 | Drive cut-off
    hint: 不作业时，传动能可靠断开。 | When it is not working, the drive can be cut reliably.
  5.3.6:
    label: 排气方向 | Exhaust
    hint: 排气口位置合理，不朝向操作者。 | The outlet is sensibly placed and points away from the operator.
    when: engine
  5.3.9:
    label: 电气安全要求 | Electrical safety
    hint: >-
      电气设备符合 GB 19517，电池组符合 GB 31241。
      | The equipment meets GB 19517, and any battery GB 31241.
  5.3.10:
    label: 电磁兼容性 | Electromagnetic compatibility
    hint: 按 GB/T 21398 检验合格。 | It passes the tests of GB/T 21398.
    when: type_test and electric
  5.3.11:
    label: 环保要求 | Emissions
    hint: 汽油机排放符合 GB 26133；柴油机排放符合 GB 20891，烟度符合 GB 36886。 | Within GB 26133 for petrol. For diesel, within GB 20891, with smoke within GB 36886.
    when: type_test and engine

fields:
  safety_note:
    type: text
    label: 安全与环保不合格情况 | What was wrong (safety)
    paperwork: true
    optional: true
    when: >-
      'fail' in known(checks['5.3.1'], checks['5.3.2'], checks['5.3.3'], checks['5.3.4'], checks['5.3.5'],
      checks['5.3.6'], checks['5.3.9'], checks['5.3.10'], checks['5.3.11'])

results:
  mechanical_safety:
    label: 机械安全要求 | Mechanical safety
    clause: 5.3.1～5.3.8
    members: [checks.5.3.1, checks.5.3.2, checks.5.3.3, checks.5.3.4, checks.5.3.5, checks.5.3.6, parking, tilt_alarm]

steps:
  safety:
    title: 安全与环保 | Safety and emissions
    clause: 5.3, 6.4
    instruction: >-
      对照样机、说明书和检测报告逐条检查。这些都是 A 类项目，有一条不合格即判不合格。
      | Go through the machine, its manual and its test reports, clause by clause. These are class A, so one failure decides.
    blocks:
      - note: 出厂检验时，电气安全（5.3.9）只查能目测的项目。 | In a factory inspection, electrical safety (5.3.9) is checked by eye only.
        when: not type_test
      - checklist: checks.5.3.*
      - fields: safety_note
    results: checks.5.3.*
