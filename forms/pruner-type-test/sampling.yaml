# The draft numbers its sampling clause 8.3.3 and its list of occasions 6.3.1. Both stand under 7.3.
fields:
  sampling:
    type: group
    label: 抽样 | Sampling
    paperwork: true
    when: type_test
    fields:
      source:
        type: choice
        label: 抽样地点 | Drawn at
        choices: {factory: 工厂 | The factory, dealer: 销售部门 | A dealer}
      lot_size:
        type: count
        label: 抽样基数（台） | Machines to draw from
        when: source == 'factory'
        block_signing:
          when: this < (5 if crew == 'propelled' else 20)
          say: >-
            在工厂抽样时，抽样基数不应少于 {5 if crew == 'propelled' else 20} 台（7.3.3）。
            | At the factory, the samples must be drawn from at least {5 if crew == 'propelled' else 20} machines (7.3.3).
      unused: {type: confirm, label: 均为未用过的合格品 | Both unused and passed}
      reason:
        type: choice
        label: 检验原因 | Occasion
        optional: true
        choices:
          new_product: 新产品或转厂 | New product or factory
          changed: 有较大改变 | Major change
          resumed: 停产后恢复 | Production resumed
          required: 监督机构要求 | Authority's request
  samples:
    type: group
    label: 样机 | Samples
    rows: 2
    row_when: row == 1 or type_test
    row_label: "样机 {row} | Sample {row}"
    fields:
      serial:
        type: id
        label: 出厂编号 | Serial number
        remember: serial
        paperwork: true
        block_signing:
          when: count(each == this for each in known(samples.serial)) > 1
          say: 两台样机的出厂编号相同。请核对。 | Both samples have the same serial number. Check them.
      made_on:
        type: date
        label: 生产日期 | Date made
        hint: 标牌上只有年月的，填当月 1 日。 | If the nameplate gives only the month, enter its first day.
        paperwork: true
        when: type_test
        block_signing:
          - when: months(this, identity.date) > 12
            say: 样机应在近 1 年内生产（7.3.3）。 | The sample must have been made within the last year (7.3.3).
          - when: this > identity.date
            say: 生产日期晚于开始日期。请核对。 | It was made after the test began. Check the dates.

steps:
  sampling:
    title: 抽样 | Sampling
    clause: 7.3.3
    when: type_test
    instruction: >-
      从近一年生产、没有用过的合格品中随机抽两台。在工厂抽样，基数至少 20 台，自走式至少 5 台；在销售部门抽样不限基数。
      | Draw two unused machines at random from passed stock made in the last year. At the factory, draw from at least 20,
      or 5 if self-propelled. At a dealer any number will do.
    blocks:
      - fields: sampling
