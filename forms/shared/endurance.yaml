# A time-truncated endurance test and its MTTFF. Each machine's hours are typed, or logged as they are worked.
# Parameters: machines (how many), more (true if others may be added), cutoff (t₀ in hours) and limit (each a number or
# a name), clause (of the limit), method (clause), also (one more field to show, or empty), when.
fields:
  endurance:
    type: group
    label: 可靠性试验 | Endurance test
    when: ${when}
    rows: ${machines}
    more: ${more}
    row_label: "考核样机 {row} | Machine {row}"
    fields:
      serial: {type: id, label: 出厂编号 | Serial number, remember: serial, paperwork: true, optional: true}
      hours:
        type: number
        label: 累计工作时间 | Hours worked
        hint: 发生过故障的，填到首次故障为止。使用计时记录时可不填。 | Up to the first failure, if there was one. Leave it blank if you keep the log.
        unit: h
        least: 0
        most: 100000
        optional: true
        warn:
          when: this > 4 * ${cutoff}
          say: 长得少见。请核对小数点，单位是小时。 | This is unusually long. Check its decimal point, and that it is in hours.
      failed:
        type: yesno
        label: 发生过故障 | It failed
        choices: {yes: 有 | Yes, no: 无 | No}
        optional: true
        refuse:
          when: lacks(this) and not given(log)
          say: 请回答有没有发生故障。 | Say whether it failed.
      failure:
        type: text
        label: 首次故障情况 | What failed first
        paperwork: true
        optional: true
        when: given(failed) and failed
      log:
        type: group
        label: 计时记录 | Time log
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
          note: {type: text, label: 情况及处理 | What happened, paperwork: true, optional: true}
          photo: {type: file, label: 故障照片 | Photo of the fault, paperwork: true, optional: true}
    values:
      logged_h: {value: "hours(log, 'work', 'repair')", label: 首次故障前作业时间 | Work before any failure, unit: h}
      logged_failure: any(spell.kind == 'repair' for spell in log)
      worked_h: logged_h if given(log) else hours
      broke: logged_failure if given(log) else failed
      # A failure after the cut-off is a survivor.
      counts: broke and worked_h <= ${cutoff}
      credited_h: worked_h if counts else ${cutoff}

conditions:
  endurance_order:
    label: 各时段互不重叠 | No intervals overlap
    clause: ${method}
    scope: endurance
    when: given(log)
    holds: not overlaps(log)
    waivable: false
  endurance_hours:
    label: 填写的工作时间与计时记录相差不超过 0.05 h | The typed hours within 0.05 h of the log
    clause: ${method}
    scope: endurance
    when: given(log) and given(hours)
    holds: abs(hours - logged_h) <= 0.05
    waivable: false
  endurance_failure:
    label: 填写的有无故障与计时记录一致 | The answer on failure agrees with the log
    clause: ${method}
    scope: endurance
    when: given(log) and given(failed)
    holds: failed == logged_failure
    waivable: false

results:
  mttff:
    label: 平均首次故障前工作时间 | Mean time to first failure
    clause: ${clause}
    when: ${when}
    unit: h
    value: sum(endurance.credited_h) / count(endurance.counts)
    at_least: ${limit}
    needs: endurance_*
    outcomes:
      - {when: "any(unfinished(machine.log) for machine in endurance)", status: incomplete}
      - when: any(not machine.broke and machine.worked_h < ${cutoff} for machine in endurance)
        status: incomplete
        say: "有样机未发生故障，但还没有工作满 {${cutoff}} h。 | A machine has neither failed nor reached {${cutoff}} h."
      - when: not any(endurance.counts)
        status: pass
        say: "{${cutoff}} h 内无故障 | No failure in {${cutoff}} h"
    notes:
      - when: len(endurance) > 1 and any(machine.broke and machine.worked_h < ${limit} for machine in endurance)
        say: >-
          有样机不到 {${limit}} h 就发生了故障。按公式，未发生故障样机的工作时间也计入结果。
          | A machine failed before {${limit}} h. The formula also credits the hours of any machine that did not fail.

steps:
  endurance:
    title: 可靠性试验 | Endurance test
    clause: ${method}
    scope: endurance
    when: ${when}
    instruction: >-
      让样机作业到首次故障，或满 {${cutoff}} h 为止。可直接填写结果，也可逐日计时；两处都填时必须一致。
      | Work the machine until it first fails, or for {${cutoff}} h. Type the outcome, or log the hours day by day. If
      you do both, they must agree.
    blocks:
      - fields: ["${also}", serial, hours, failed, failure]
      - time_log: log
        title: 逐日计时（已填写结果的可不用） | Day-by-day log (not needed if you type the outcome)
        target: ${cutoff}
        figures: [logged_h]
        alerts:
          - hours: ${cutoff}
            say: "累计作业已满 {${cutoff}} h，试验可以结束。 | The log has {${cutoff}} h of work. The test can stop."
        ends:
          when: logged_failure
          say: 已发生首次故障，此后的作业时间不再计入。 | The first failure has come. Later work is not counted.
    results: mttff
