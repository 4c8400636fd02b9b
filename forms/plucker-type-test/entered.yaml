fields:
  entered:
    type: group
    label: 按 JB/T 6281 测定的结果 | Results determined under JB/T 6281
    when: type_test
    fields:
      intact_rate: {type: number, label: 芽叶完整率 | Intact rate, unit: "%", least: 0, most: 100, when: intact_entered}
      processable_rate: {type: number, label: 可制茶率 | Processable rate, unit: "%", least: 0, most: 100, when: processable_entered}
      miss_rate: {type: number, label: 漏采率 | Miss rate, unit: "%", least: 0, most: 100, when: miss_entered}
      loss_rate: {type: number, label: 损失率 | Loss rate, unit: "%", least: 0, most: 100, when: loss_entered}
      productivity: {type: number, label: 生产率 | Productivity, unit: kg/(m·h), least: 0, when: productivity_entered}
      vibration:
        type: number
        label: 把手振动 | Handle vibration
        hint: 填各把手空转和作业时的最大值。 | The highest of any handle, idle or at work.
        unit: m/s²
        least: 0
        when: vibration_entered

results:
  vibration:
    instead: {when: vibration_entered, value: entered.vibration}
    notes:
      - {when: vibration_entered, say: 按 JB/T 6281—2007 测定后直接填入。 | Entered as determined under JB/T 6281—2007., mark: entered}
      - {when: not vibration_entered, say: 计算公式未与 JB/T 6281—2007 核对。 | Formula not checked against JB/T 6281—2007., mark: unverified}

steps:
  entered:
    title: 直接填入的结果 | Entered results
    clause: 6.3.1, 6.3.3
    when: >-
      intact_entered or processable_entered or miss_entered or loss_entered or productivity_entered or vibration_entered
    instruction: >-
      填入按 JB/T 6281—2007 测定的结果。报告会注明它们是直接填入的；原始记录请附在“照片和附件”里。
      | Enter the results as determined under JB/T 6281—2007. The report marks them as entered. Attach their raw records
      under “Photos and files”.
    blocks:
      - fields: entered
    results: [intact_rate, processable_rate, miss_rate, loss_rate, productivity, vibration]
