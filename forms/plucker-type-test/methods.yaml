# The draft's methods are in JB/T 6281—2007. Our formulas stand in for them unless a result is entered as determined.
fields:
  entered_results:
    type: choices
    label: 直接填入的结果 | Results to enter as determined
    hint: 勾选已按 JB/T 6281 测定的项目。不勾选的，由原始数据计算。 | Tick those determined under JB/T 6281. The others are calculated from raw data.
    when: type_test
    optional: true
    choices:
      intact_rate: 芽叶完整率 | Intact rate
      processable_rate: 可制茶率 | Processable rate
      miss_rate: 漏采率 | Miss rate
      loss_rate: 损失率 | Loss rate
      productivity: 生产率 | Productivity
      vibration: 把手振动 | Handle vibration
      mttff: 平均首次故障前工作时间 | MTTFF
      availability: 使用有效度 | Availability
  garden:
    type: group
    label: 试验茶园 | Test garden
    when: type_test
    paperwork: true
    optional: true
    fields:
      variety: {type: text, label: 茶树品种 | Tea variety, remember: variety}
      slope_deg: {type: number, label: 坡度 | Slope, unit: °, least: 0, most: 90}
      description: {type: long_text, label: 蓬面和新梢情况 | Canopy and shoots}

values:
  entered_keys: (key for key in entered_results) if given(entered_results) else []
  intact_entered: "'intact_rate' in entered_keys"
  processable_entered: "'processable_rate' in entered_keys"
  miss_entered: "'miss_rate' in entered_keys"
  loss_entered: "'loss_rate' in entered_keys"
  productivity_entered: "'productivity' in entered_keys"
  vibration_entered: "'vibration' in entered_keys and not ridden"
  mttff_entered: "'mttff' in entered_keys"
  availability_entered: "'availability' in entered_keys"
  sample_sorted: not (intact_entered and processable_entered)
  crop_weighed: not (miss_entered and loss_entered)
  vibration_measured: type_test and not ridden and not vibration_entered

steps:
  methods:
    title: 试验方法和茶园 | Methods and garden
    clause: 6.1, 6.3
    when: type_test
    instruction: >-
      本标准的性能试验方法引自 JB/T 6281—2007，试验准备和茶园条件也按它执行。
      | This draft takes its performance methods from JB/T 6281—2007. Prepare the test and choose the garden by it too.
    blocks:
      - note: >-
          这里的计算公式是通用定义，未与 JB/T 6281—2007 核对。手头有该标准的，可以按它测定后直接填入结果。
          | The formulas here are conventional and have not been checked against JB/T 6281—2007. If you have it, you can
          determine a result by it and enter that instead.
      - fields: entered_results
      - fields: garden
        title: 试验茶园 | Test garden
