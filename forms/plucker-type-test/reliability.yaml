fields:
  cutoff_h:
    type: number
    label: 定时截尾时间 t₀ | Cut-off time t₀
    hint: 标准没有规定，不应少于 200 h，各台样机相同。 | The draft gives none. It is at least 200 h, and the same for every machine.
    unit: h
    least: 200
    default: 200
    when: type_test and not mttff_entered
  service:
    type: group
    label: 使用有效度考核 | Availability test
    when: type_test and not availability_entered
    fields:
      serial: {type: id, label: 考核样机出厂编号 | Serial numbers, remember: serial, paperwork: true, optional: true}
      work_h:
        type: number
        label: 累计作业时间 | Hours worked
        unit: h
        above: 0
        warn:
          when: this > 1500
          say: 长得少见。请核对小数点，单位是小时。 | This is unusually long. Check its decimal point, and that it is in hours.
      repair_h:
        type: number
        label: 累计故障排除时间 | Hours under repair
        unit: h
        least: 0
        warn:
          when: 5 * this > work_h
          say: 长得少见。请核对这两个时间，单位是小时，不是分钟。 | This is unusually long. Check that both times are in hours, not minutes.
  entered_reliability:
    type: group
    label: 按 JB/T 6281 测定的可靠性 | Reliability determined under JB/T 6281
    when: mttff_entered or availability_entered
    fields:
      mttff_h:
        type: number
        label: 平均首次故障前工作时间 | Mean time to first failure
        hint: 至少考核两台。 | From at least two machines.
        unit: h
        least: 0
        when: mttff_entered
        warn:
          when: this > 1500
          say: 长得少见。请核对小数点，单位是小时。 | This is unusually long. Check its decimal point, and that it is in hours.
      availability:
        type: number
        label: 使用有效度 | Availability
        unit: "%"
        least: 0
        most: 100
        when: availability_entered
        warn:
          when: this <= 10
          say: 小得少见。请核对，按百分数填写，如 98% 填 98。 | This is unusually small. Check that it is in per cent, so that 98% is 98.

results:
  mttff:
    instead: {when: mttff_entered, value: entered_reliability.mttff_h}
    notes:
      - {when: mttff_entered, say: 按 JB/T 6281—2007 测定后直接填入。 | Entered as determined under JB/T 6281—2007., mark: entered}
      - {when: not mttff_entered, say: 计算公式未与 JB/T 6281—2007 核对。 | Formula not checked against JB/T 6281—2007., mark: unverified}
  availability:
    label: 使用有效度 | Availability
    clause: 5.2.4.2
    when: type_test
    unit: "%"
    value: >-
      entered_reliability.availability if availability_entered
      else service.work_h / (service.work_h + service.repair_h) * 100
    at_least: 97
    notes:
      - {when: availability_entered, say: 按 JB/T 6281—2007 测定后直接填入。 | Entered as determined under JB/T 6281—2007., mark: entered}
      - {when: not availability_entered, say: 计算公式未与 JB/T 6281—2007 核对。 | Formula not checked against JB/T 6281—2007., mark: unverified}

steps:
  reliability:
    title: 有效度和可靠性 | Availability and reliability
    clause: 5.2.4, 6.3.4
    when: type_test
    instruction: >-
      有效度至少考核一台，考核多台时填各台的合计。调整保养和休息的时间不计入。
      | Follow at least one machine for availability, and add the hours up if there are more. Upkeep and breaks count
      on neither side.
    blocks:
      - fields: service
      - fields: entered_reliability
        title: 按 JB/T 6281 测定的结果 | Results determined under JB/T 6281
    results: [availability, mttff]
