# Table 1. Each result is the mean of the runs' own figures.
fields:
  runs:
    type: group
    label: 采摘试验 | Plucking runs
    when: type_test and (sample_sorted or crop_weighed or not productivity_entered or vibration_measured)
    rows: 2
    more: true
    row_label: "第 {row} 次 | Run {row}"
    fields:
      time_s:
        type: number
        label: 采摘时间 | Plucking time
        unit: s
        above: 0
        when: not productivity_entered
        warn:
          when: this < 10
          say: >-
            短得少见。请核对，时间按秒填写，如 1 分 12 秒填 72。
            | This is unusually short. Check that it is in seconds, so that 1 min 12 s is 72.
      harvested_kg:
        type: number
        label: 采收的鲜叶 | Leaf harvested
        unit: kg
        above: 0
        when: crop_weighed or not productivity_entered
        warn:
          when: this > 500 or productivity > 1500 or productivity < 60
          say: >-
            这个产量少见。请核对质量（kg）、采摘时间（s）和割幅（mm）。
            | This is an unusual yield. Check the mass (kg), the time (s) and the cutting width (mm).
      spilled_kg:
        type: number
        label: 撒落的芽叶 | Leaf spilled
        unit: kg
        least: 0
        when: crop_weighed
        warn:
          when: 4 * this > harvested_kg or 0 < 2000 * this < harvested_kg
          say: >-
            与采收的鲜叶不相称。请核对小数点，单位是 kg，不是 g。
            | This is out of proportion to the harvest. Check its decimal point, and that it is in kg, not g.
      unplucked_kg:
        type: number
        label: 漏采的芽叶 | Leaf left unplucked
        unit: kg
        least: 0
        when: crop_weighed
        warn:
          when: 4 * this > harvested_kg or 0 < 2000 * this < harvested_kg
          say: >-
            与采收的鲜叶不相称。请核对小数点，单位是 kg，不是 g。
            | This is out of proportion to the harvest. Check its decimal point, and that it is in kg, not g.
      sample_g: {type: number, label: 样品质量 | Sample, unit: g, above: 0, when: sample_sorted}
      intact_g:
        type: number
        label: 完整芽叶 | Intact shoots
        unit: g
        least: 0
        when: not intact_entered
        refuse:
          when: this > sample_g
          say: 完整芽叶比样品还重。请核对这两个数。 | The intact shoots weigh more than the sample. Check both masses.
        warn:
          when: 4 * this < sample_g
          say: 只占样品的一小部分。请核对这两个数，单位都是 g。 | This is a small part of the sample. Check both masses, which are in g.
      processable_g:
        type: number
        label: 可制茶芽叶 | Processable leaf
        unit: g
        least: 0
        when: not processable_entered
        refuse:
          when: this > sample_g
          say: 可制茶芽叶比样品还重。请核对这两个数。 | The processable leaf weighs more than the sample. Check both masses.
        warn:
          when: 4 * this < sample_g
          say: 只占样品的一小部分。请核对这两个数，单位都是 g。 | This is a small part of the sample. Check both masses, which are in g.
    values:
      crop: {value: harvested_kg + spilled_kg + unplucked_kg, label: 应采总量 | Whole crop, unit: kg}
      intact: {value: intact_g / sample_g * 100, label: 芽叶完整率 | Intact rate, unit: "%", digits: 1}
      processable: {value: processable_g / sample_g * 100, label: 可制茶率 | Processable rate, unit: "%", digits: 1}
      miss: {value: unplucked_kg / crop * 100, label: 漏采率 | Miss rate, unit: "%"}
      loss: {value: spilled_kg / crop * 100, label: 损失率 | Loss rate, unit: "%"}
      productivity:
        value: harvested_kg / (design.cutting_width_mm / 1000 * time_s / 3600)
        label: 生产率 | Productivity
        unit: kg/(m·h)
        digits: 1

results:
  intact_rate:
    label: 芽叶完整率 | Intact rate
    clause: 5.2.1
    when: type_test
    unit: "%"
    value: entered.intact_rate if intact_entered else mean(runs.intact)
    at_least: 78
    notes:
      - {when: intact_entered, say: 按 JB/T 6281—2007 测定后直接填入。 | Entered as determined under JB/T 6281—2007., mark: entered}
      - {when: not intact_entered, say: 计算公式未与 JB/T 6281—2007 核对。 | Formula not checked against JB/T 6281—2007., mark: unverified}
  processable_rate:
    label: 可制茶率 | Processable rate
    clause: 5.2.1
    when: type_test
    unit: "%"
    value: entered.processable_rate if processable_entered else mean(runs.processable)
    at_least: 93
    notes:
      - {when: processable_entered, say: 按 JB/T 6281—2007 测定后直接填入。 | Entered as determined under JB/T 6281—2007., mark: entered}
      - {when: not processable_entered, say: 计算公式未与 JB/T 6281—2007 核对。 | Formula not checked against JB/T 6281—2007., mark: unverified}
  miss_rate:
    label: 漏采率 | Miss rate
    clause: 5.2.1
    when: type_test
    unit: "%"
    value: entered.miss_rate if miss_entered else mean(runs.miss)
    at_most: 1.0
    notes:
      - {when: miss_entered, say: 按 JB/T 6281—2007 测定后直接填入。 | Entered as determined under JB/T 6281—2007., mark: entered}
      - {when: not miss_entered, say: 计算公式未与 JB/T 6281—2007 核对。 | Formula not checked against JB/T 6281—2007., mark: unverified}
  loss_rate:
    label: 损失率 | Loss rate
    clause: 5.2.1
    when: type_test
    unit: "%"
    value: entered.loss_rate if loss_entered else mean(runs.loss)
    at_most: 1.0
    notes:
      - {when: loss_entered, say: 按 JB/T 6281—2007 测定后直接填入。 | Entered as determined under JB/T 6281—2007., mark: entered}
      - {when: not loss_entered, say: 计算公式未与 JB/T 6281—2007 核对。 | Formula not checked against JB/T 6281—2007., mark: unverified}
  productivity:
    label: 生产率 | Productivity
    clause: 5.2.1
    when: type_test
    unit: kg/(m·h)
    value: entered.productivity if productivity_entered else mean(runs.productivity)
    at_least: {by: design.structure, single_handheld: 180, double_carried: 270, ride_on: 320}
    notes:
      - {when: productivity_entered, say: 按 JB/T 6281—2007 测定后直接填入。 | Entered as determined under JB/T 6281—2007., mark: entered}
      - {when: not productivity_entered, say: 计算公式未与 JB/T 6281—2007 核对。 | Formula not checked against JB/T 6281—2007., mark: unverified}

steps:
  run:
    title: 采摘试验 | Plucking run
    clause: 6.3.1, 6.3.3
    scope: samples.runs
    instruction: >-
      按说明书的要求采一段茶行并计时。称出采收的、撒落的和漏采的芽叶，再从采收的鲜叶中取样分拣。
      | Pluck a stretch of row as the manual says, and time it. Weigh the leaf harvested, spilled and left on the bush.
      Then sort a sample of the harvest.
    blocks:
      - stopwatch: time_s
      - table: vibration
        title: 作业时的把手振动 | Handle vibration at work
        figures: combined
      - fields: [harvested_kg, spilled_kg, unplucked_kg]
        title: 称量 | Weighing
        say: 这三项按 kg 填，如 28 g 填 0.028。 | These are in kg, so 28 g is 0.028.
      - fields: [sample_g, intact_g, processable_g]
        title: 取样分拣 | Sorting a sample
      - figures: [intact, processable, miss, loss, productivity]
        title: 本次结果 | This run
        say: 计算公式未与 JB/T 6281—2007 核对。 | Formula not checked against JB/T 6281—2007.
    instruments:
      - {measures: mass, when: sample_sorted or crop_weighed or not productivity_entered}
      - {measures: time, when: not productivity_entered}
      - {measures: vibration, when: vibration_measured}
