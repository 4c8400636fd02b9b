fields:
  feed_distance_mm:
    type: number
    label: 喂料口到运动部件的距离 | From the feed opening to a moving part
    unit: mm
    least: 0
    when: chipper and not safety_accepted
    warn:
      when: 0 < this < 150 or this > 2500
      say: 这个数少见。请核对小数点，单位是 mm。 | This is an unusual figure. Check its decimal point, and that it is in mm.
  guards_note:
    type: text
    label: 安全防护不合格情况 | What was wrong (guards)
    paperwork: true
    optional: true
    when: >-
      'fail' in known(checks['5.3.2.1'], checks['5.3.2.2'], checks['5.3.2.3'], checks['5.3.2.5'], checks['5.3.2.6'])
  information_note:
    type: text
    label: 安全信息不合格情况 | What was wrong (safety information)
    paperwork: true
    optional: true
    when: "'fail' in known(checks['5.3.3.1'], checks['5.3.3.2'], checks['5.3.3.3'])"
  equipment_note:
    type: text
    label: 安全装备不合格情况 | What was wrong (safety equipment)
    paperwork: true
    optional: true
    when: "'fail' in known(checks['5.3.4'])"

checks:
  5.3.2.1:
    label: 危险部件防护 | Guards on dangerous parts
    hint: 外露的旋转件、传动件、高温件和其他危险部件都有防护。 | Exposed rotating, drive, hot and other dangerous parts are all guarded.
  5.3.2.2:
    label: 喂入口软帘和出料口防护 | Feed curtain and outlet guards
    hint: 喂入口有挡飞出物的软帘；出料口和外露传动件有便于拆卸的防护。 | A curtain stops things flying out of the feed. The outlet and drives have guards that come off easily.
    when: chipper
  5.3.2.3:
    label: 防护装置的固定 | Fixing of guards
    hint: 防护装置安装牢靠，没有尖角、锐棱。 | Guards are firm, with no sharp corner or edge.
  5.3.2.5:
    label: 排气防护 | Exhaust
    hint: 排气部件有防护，废气不吹向任何操作位置。 | The exhaust is guarded and points away from every operating position.
    when: generator
    may_lack: true
  5.3.2.6:
    label: 启停和握持运行控制 | Start, stop and hold-to-run controls
    hint: 在扶手处随时能启停作业机具；松开握持装置，底盘立即停止。 | Attachments start and stop from the handles, and the chassis stops as soon as the grip is let go.
  5.3.3.1:
    label: 安全标志 | Safety signs
    hint: >-
      外露旋转件、传动件、高温件和碎枝装置的进、出料口都有符合 GB 10396 的标志。
      | Signs to GB 10396 mark exposed rotating, drive and hot parts, and a chipper's feed and outlet.
  5.3.3.2:
    label: 喷雾软管标志 | Marking of the spray hose
    hint: 从软管的永久标志能查到制造厂和最高允许工作压力。 | A lasting mark on the hose gives its maker and highest working pressure, directly or by a code.
    when: sprayer
  5.3.3.3:
    label: 说明书安全内容 | Safety advice in the manual
    hint: 说明书写有安全注意事项，并印出机上的安全标志和所贴位置。 | The manual has precautions, and shows the machine's signs and where they are.
  5.3.4:
    label: 防意外启动装置 | Protection against accidental starting
    hint: 非人力起动的发动机，有装置防止其意外启动。 | Unless it is started by hand, a device stops the engine from starting by accident.
    when: generator
    may_lack: true

results:
  safety:
    label: 安全性检查 | Safety
    clause: 5.3.5
    members: [safe_performance, guards, safety_information, checks.5.3.4]
    notes:
      when: safety_accepted
      say: 采信{safety_report.issuer}的安全性检查报告，编号 {safety_report.number}。 | Accepted from safety report {safety_report.number} of {safety_report.issuer}.
      mark: accepted
  safe_performance:
    label: 安全性能 | Safe performance
    clause: 5.3.1
    members: [noise, top_speed, parking]
  guards:
    label: 安全防护 | Guards
    clause: 5.3.2
    members: [checks.5.3.2.1, checks.5.3.2.2, checks.5.3.2.3, feed_distance, checks.5.3.2.5, checks.5.3.2.6]
    notes: {when: safety_accepted, say: 采信值，非本次实测。 | Accepted from a report and not measured here., mark: accepted}
  feed_distance:
    label: 喂料口安全距离 | Feed opening's distance
    clause: 5.3.2.4
    when: chipper
    unit: mm
    value: reported.feed_distance_mm if safety_accepted else feed_distance_mm
    at_least: 700
    notes: {when: safety_accepted, say: 采信值，非本次实测。 | Accepted from a report and not measured here., mark: accepted}
  safety_information:
    label: 安全信息 | Safety information
    clause: 5.3.3
    members: checks.5.3.3.*
    notes: {when: safety_accepted, say: 采信值，非本次实测。 | Accepted from a report and not measured here., mark: accepted}

steps:
  safety:
    title: 安全检查 | Safety checks
    clause: 5.3.2, 5.3.3, 5.3.4
    instruction: >-
      对照样机和说明书逐条检查。有一条不合格，安全性检查即不合格。
      | Go through the machine and its manual, clause by clause. One failure fails safety.
    blocks:
      - note: 本次采信安全性检查报告，请照报告的结论逐条填写。 | A safety report is being accepted. Copy its finding on each clause.
        when: safety_accepted
      - checklist: checks.5.3.2.*
        title: 安全防护 | Guards
      - fields: guards_note
      - checklist: checks.5.3.3.*
        title: 安全信息 | Safety information
      - fields: information_note
      - checklist: checks.5.3.4
        title: 安全装备 | Safety equipment
        say: 人力起动的选“不适用”。 | Choose “not applicable” if it is started by hand.
      - fields: equipment_note
    results: checks.*
  feed_distance:
    title: 喂料口安全距离 | Feed opening's distance
    clause: 5.3.2.4
    when: chipper and not safety_accepted
    instruction: >-
      停机，从碎枝装置喂料口的外缘量到最近的运动部件。
      | With the chipper stopped, measure from the outer edge of its feed opening to the nearest moving part.
    blocks:
      - fields: feed_distance_mm
    results: feed_distance
    instruments:
      - {measures: length}
