fields:
  log:
    type: group
    label: 生产查定记录 | Reliability log
    rows: 0
    more: true
    row_label: "记录第 {row} 行 | Log row {row}"
    fields:
      kind:
        type: choice
        label: 类别 | Activity
        choices:
          work: 作业 | Work
          maintenance: 调整保养 | Maintenance
          repair: 故障修复 | Fault
      start: {type: moment, label: 开始时间 | Start}
      end:
        type: moment
        label: 结束时间 | End
        refuse:
          when: end < start
          say: 结束时间早于开始时间。跨过午夜时请写上第二天的日期。 | It ends before it starts. After midnight, give the next day's date.
      fault:
        type: choice
        label: 故障分类 | Fault class
        clause: 5.4.2.3
        # Only a repair needs one, but a fault counts on whichever row it is written.
        optional: true
        refuse:
          when: kind == 'repair' and lacks(fault)
          say: 每次故障都要按表 3 分类。 | Every fault needs its class from table 3.
        choices:
          general:
            label: 一般故障 | General
            hint: >-
              不能正常作业，但调整或换件后很快能修好。例如刀片、轴承、油门开关或电器开关损坏。
              | It cannot work properly, but an adjustment or a new part soon mends it. Such as a blade, bearing, throttle or switch.
          serious:
            label: 严重故障 | Serious
            hint: >-
              功能大幅下降，主要零部件或关键紧固件损坏。例如手把损坏。
              | It works far worse, or a main part or key fastener has broken. Such as a handle.
          fatal:
            label: 致命故障 | Fatal
            hint: >-
              完全不能工作、危及安全或重要总成报废。例如缸体、曲轴、变速箱体、齿轮、刀架损坏，蓄电池爆炸、起火、漏液，充电器起火。
              | It cannot work at all, endangers people or ruins a main assembly. Such as a broken cylinder, crankshaft, gearbox
              case, gear or blade frame, a battery that bursts, burns or leaks, or a charger on fire.
      note: {type: text, label: 情况及处理 | What happened, paperwork: true, optional: true}
      photo: {type: file, label: 故障照片 | Photo of the fault, paperwork: true, optional: true}
    values:
      grave: fault in ['serious', 'fatal'] if given(fault) or kind == 'repair' else false

options:
  late_repairs:
    label: 作业满 18 h 后的故障 | Faults after 18 h of work
    clause: 5.4.2.1
    choices:
      excluded:
        label: 不计入有效度 | Left out of availability
        hint: 只计作业 18 h 以内（含）发生的故障。 | Only faults up to and including 18 h of work count.
      counted:
        label: 计入有效度 | Counted in availability
        hint: 记录中的每次修复都计入。 | Every repair in the log counts.

values:
  work_h: {value: "hours(log, 'work')", label: 累计作业时间 | Work, unit: h}
  maintenance_h: {value: "hours(log, 'maintenance')", label: 调整保养时间 | Maintenance, unit: h}
  repair_h:
    value: hours(log, 'repair', 18) if options.late_repairs == 'excluded' else hours(log, 'repair')
    label: 故障修复时间 | Repairs
    unit: h
  grave_in_log: any(log.grave)

conditions:
  log_length:
    label: 累计作业不超过 19 h | No more than 19 h of work
    clause: 5.4.2.1
    holds: work_h <= 19
  log_order:
    label: 各时段互不重叠 | No intervals overlap
    clause: 5.4.2.1
    holds: not overlaps(log)
    waivable: false

results:
  reliability:
    label: 可靠性评价 | Reliability
    clause: 5.4.3
    members: [availability, satisfaction, faults]
  availability:
    label: 有效度 K | Availability K
    clause: 5.4.2.1
    unit: "%"
    # An empty log has no repairs either, which must not read as 100 %.
    value: 18 / (18 + repair_h) * 100 if given(log) else []
    at_least: 98
    needs: log_*
    outcomes:
      - {when: unfinished(log), status: incomplete}
      - when: work_h < 18
        status: incomplete
        say: 累计作业还不满 18 h。 | The log has less than 18 h of work.
  faults:
    label: 故障情况 | Faults
    clause: 5.4.2.3
    requirement: 生产查定和用户调查中均无严重、致命故障 | No serious or fatal fault in the log or the survey
    passes: not unfinished(log)
    outcomes:
      - when: grave_in_log or any(survey.fatal_fault, survey.serious_fault)
        status: fail
        say: 发生了严重故障或致命故障。 | There was a serious or fatal fault.
      - when: work_h < 18
        status: incomplete
        say: 累计作业还不满 18 h。 | The log has less than 18 h of work.

steps:
  reliability:
    title: 生产查定 | Reliability log
    clause: 5.4.2.1
    instruction: >-
      在茶树或相似的替代物上累计作业 18～19 h，记下每一段作业、保养和故障修复。休息时间不计。
      | Work on tea bushes, or something like them, for 18 to 19 h in all. Log each spell of work, maintenance and
      repair. Breaks do not count.
    blocks:
      - time_log: log
        target: 18
        allowance: 18 / 0.98 - 18 - repair_h
        figures: [work_h, maintenance_h, repair_h]
        alerts:
          - hours: 18
            say: 累计作业已满 18 h，可以结束生产查定。 | The log has 18 h of work. The test can stop.
          - hours: 18.75
            say: 累计作业快到 19 h。请立即停止，超过 19 h 结果无效。 | Work is close to 19 h. Stop now, or the result is void.
        ends:
          when: grave_in_log
          say: 发生严重故障或致命故障，试验到此终止（5.4.2.1）。 | A serious or fatal fault ends the test (5.4.2.1).
    results: [availability, faults]
    instruments:
      - {measures: time, range: 0–12 h, accuracy: 0.5 s/d}
