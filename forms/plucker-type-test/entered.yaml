fields:
  entered:
    type: group
    label: 按 JB/T 6281 测定的结果 | Results determined under JB/T 6281
    when: >-
      intact_entered or processable_entered or miss_entered or loss_entered or productivity_entered or vibration_entered
    fields:
      intact_rate:
        type: number
        label: 芽叶完整率 | Intact rate
        unit: "%"
        least: 0
        most: 100
        when: intact_entered
        warn:
          when: this <= 10
          say: 小得少见。请核对，按百分数填写，如 95% 填 95。 | This is unusually small. Check that it is in per cent, so that 95% is 95.
      processable_rate:
        type: number
        label: 可制茶率 | Processable rate
        unit: "%"
        least: 0
        most: 100
        when: processable_entered
        warn:
          when: this <= 10
          say: 小得少见。请核对，按百分数填写，如 95% 填 95。 | This is unusually small. Check that it is in per cent, so that 95% is 95.
      miss_rate:
        type: number
        label: 漏采率 | Miss rate
        unit: "%"
        least: 0
        most: 100
        when: miss_entered
        warn:
          when: 0 < this < 0.05
          say: 小得少见。请核对，按百分数填写，如 0.8% 填 0.8。 | This is unusually small. Check that it is in per cent, so that 0.8% is 0.8.
      loss_rate:
        type: number
        label: 损失率 | Loss rate
        unit: "%"
        least: 0
        most: 100
        when: loss_entered
        warn:
          when: 0 < this < 0.05
          say: 小得少见。请核对，按百分数填写，如 0.8% 填 0.8。 | This is unusually small. Check that it is in per cent, so that 0.8% is 0.8.
      productivity:
        type: number
        label: 生产率 | Productivity
        unit: kg/(m·h)
        least: 0
        when: productivity_entered
        warn:
          when: this > 1500 or this < 60
          say: 这个数少见。请核对小数点，单位是 kg/(m·h)。 | This is an unusual figure. Check its decimal point, and that it is in kg/(m·h).
      vibration:
        type: number
        label: 把手振动 | Handle vibration
        hint: 填各把手空转和作业时的最大值。 | The highest of any handle, idle or at work.
        unit: m/s²
        least: 0
        when: vibration_entered
        warn:
          when: this < (2 if engine else 0.5) or this > 50
          say: 这个数少见。请核对小数点，单位是 m/s²。 | This is an unusual figure. Check its decimal point, and that it is in m/s².

results:
  vibration:
    instead: {when: vibration_entered, value: entered.vibration}
    notes:
      - {when: vibration_entered, say: 按 JB/T 6281—2007 测定后直接填入。 | Entered as determined under JB/T 6281—2007., mark: entered}
      - {when: not vibration_entered, say: 计算公式未与 JB/T 6281—2007 核对。 | Formula not checked against JB/T 6281—2007., mark: unverified}

steps:
  performance:
    title: 作业性能结果 | Performance results
    clause: 5.2.1, 5.2.3
    when: type_test
    instruction: >-
      按表 1 判定这台样机。由原始数据计算的项目，取各次采摘试验的平均值。
      | This sample is judged against table 1. A result calculated from raw data is the mean of the plucking runs.
    blocks:
      - fields: entered
        title: 按 JB/T 6281 测定的结果 | Results determined under JB/T 6281
        say: >-
          报告会注明它们是直接填入的。原始记录请附在“照片和附件”里。
          | The report marks these as entered. Attach their raw records under “Photos and files”.
    results: [intact_rate, processable_rate, miss_rate, loss_rate, productivity, vibration]
