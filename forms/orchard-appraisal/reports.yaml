# Other bodies' reports that stand in for tests. Their values meet the same limits as measured ones.
fields:
  sources:
    type: group
    label: 结果来源 | Source of the results
    fields:
      safety:
        type: choice
        label: 安全性结果来源 | Safety results
        default: measured
        choices:
          measured: 本次实测 | Tested here
          report: 采信检验检测报告 | Accept a test report
      performance:
        type: choice
        label: 性能结果来源 | Performance results
        default: measured
        choices:
          measured: 本次实测 | Tested here
          report: 采信检验检测报告 | Accept a test report
          verification: 采信实地试验验证报告 | Accept a field verification
  safety_report:
    type: group
    label: 安全性检查报告 | Safety report
    when: safety_accepted
    paperwork: true
    fields:
      issuer: {type: text, label: 出具机构 | Issued by, remember: body}
      number: {type: id, label: 报告编号 | Report number}
      date: {type: date, label: 报告日期 | Report's date}
      basis: {type: text, label: 报告依据的标准 | Standard that it follows}
      qualified: {type: confirm, label: 出具机构具有资质 | The issuer is qualified}
      complete: {type: confirm, label: 报告包含大纲规定的全部项目 | It covers every item of the outline}
      copy: {type: file, label: 报告复印件 | Copy of the report}
  performance_report:
    type: group
    label: 性能检验检测报告 | Performance report
    when: sources.performance == 'report'
    paperwork: true
    like: safety_report
  reported:
    type: group
    label: 采信报告中的结果 | Reported results
    fields:
      noise_db:
        type: number
        label: 耳位噪声 | Noise at the ear
        hint: 填各作业机具中最大的一个。 | That of the loudest attachment.
        unit: dB(A)
        least: 35
        most: 130
        when: safety_accepted
      top_speed_km_h:
        type: number
        label: 最高行驶速度 | Top speed
        unit: km/h
        above: 0
        when: safety_accepted
        warn:
          when: this < 1.5 or this > 25
          say: 这个数少见。请核对小数点，单位是 km/h。 | This is an unusual figure. Check its decimal point, and that it is in km/h.
      parking_held: {type: yesno, label: 上、下坡方向均能可靠停驻 | Parks firmly facing up and down, when: safety_accepted}
      feed_distance_mm:
        type: number
        label: 喂料口安全距离 | Feed opening's distance
        unit: mm
        least: 0
        when: safety_accepted and chipper
        warn:
          when: 0 < this < 150 or this > 2500
          say: 这个数少见。请核对小数点，单位是 mm。 | This is an unusual figure. Check its decimal point, and that it is in mm.
      spray_reach_m:
        type: number
        label: 水平射程或喷幅 | Reach or swath
        unit: m
        least: 0
        when: performance_accepted and sprayer
        warn:
          when: not 0.25 < this / design.spray_reach_m < 4
          say: >-
            与企业明示值相差很大。请核对两处的小数点，单位是 m。
            | This is far from the declared value. Check the decimal points of both, which are in m.
      spray_flow_l_min:
        type: number
        label: 喷雾量 | Spray flow
        unit: L/min
        least: 0
        when: performance_accepted and sprayer
        warn:
          when: not 0.25 < this / design.spray_flow_l_min < 4
          say: >-
            与企业明示值相差很大。请核对两处的小数点，单位是 L/min。
            | This is far from the declared value. Check the decimal points of both, which are in L/min.
      weeding_percent:
        type: number
        label: 除草率 | Weeding rate
        unit: "%"
        least: 0
        most: 100
        when: performance_accepted and mower
        warn:
          when: this <= 10
          say: 小得少见。请核对，按百分数填写，如 90% 填 90。 | This is unusually small. Check that it is in per cent, so that 90% is 90.
      chipping_percent:
        type: number
        label: 碎化率 | Chipping rate
        unit: "%"
        least: 0
        most: 100
        when: performance_accepted and chipper
        warn:
          when: this <= 10
          say: 小得少见。请核对，按百分数填写，如 90% 填 90。 | This is unusually small. Check that it is in per cent, so that 90% is 90.
      chipping_diameter_mm:
        type: number
        label: 最大切碎直径 | Largest branch chipped
        unit: mm
        least: 0
        when: performance_accepted and chipper
        warn:
          when: not 0.25 < this / design.chipper_diameter_mm < 4
          say: >-
            与企业明示值相差很大。请核对两处的小数点，单位是 mm。
            | This is far from the declared value. Check the decimal points of both, which are in mm.

results:
  performance:
    label: 适用地区性能试验 | Performance
    clause: 5.4.3
    members: [spray_reach, spray_flow, weeding_rate, chipping_rate, chipping_diameter]
    notes:
      - when: sources.performance == 'report'
        say: 采信{performance_report.issuer}的检验检测报告，编号 {performance_report.number}。 | Accepted from test report {performance_report.number} of {performance_report.issuer}.
        mark: accepted
      - when: sources.performance == 'verification'
        say: 采信{verification.body}的实地试验验证报告。 | Accepted from the field verification by {verification.body}.
        mark: accepted

steps:
  sources:
    title: 实测或采信 | Test or accept
    clause: 5.3.5, 5.4.3
    instruction: >-
      安全性检查和性能试验可以自己做，也可以采信有资质机构的报告。性能试验还可以采信县级以上单位的实地试验验证报告。
      | Test safety and performance yourself, or accept a qualified body's report. For performance, a field verification
      by a body at county level or above will also do.
    blocks:
      - fields: sources
  safety_report:
    title: 采信的安全性结果 | Accepted safety results
    clause: 5.3.5
    when: safety_accepted
    instruction: >-
      登记报告，附上复印件，照抄其中的结果。这些结果按表 2 判定，并标为“采信”。
      | Register the report, attach a copy and enter its results. They are judged by table 2 and marked as accepted.
    blocks:
      - fields: safety_report
        title: 安全性检查报告 | Safety report
      - fields: [reported.noise_db, reported.top_speed_km_h, reported.parking_held, reported.feed_distance_mm]
        title: 报告中的结果 | Reported results
    results: [noise, top_speed, parking, feed_distance]
  performance_report:
    title: 采信的性能结果 | Accepted performance results
    clause: 5.4.3
    when: performance_accepted
    instruction: >-
      照抄报告中的结果。这些结果按表 3 判定，并标为“采信”。
      | Enter the report's results. They are judged by table 3 and marked as accepted.
    blocks:
      - fields: performance_report
        title: 性能检验检测报告 | Performance report
      - fields: [reported.spray_*, reported.weeding_percent, reported.chipping_*]
        title: 报告中的结果 | Reported results
    results: [spray_reach, spray_flow, weeding_rate, chipping_rate, chipping_diameter]
