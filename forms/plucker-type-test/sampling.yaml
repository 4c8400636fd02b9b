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
        choices: {factory: 工厂 | The factory, dealer: 经销部门 | A dealer, user: 用户 | A user}
      lot_size:
        type: count
        label: 检查批量（台） | Machines to draw from
        when: source == 'factory'
        block_signing:
          when: this < 6
          say: 在工厂抽样时，检查批量不应少于 6 台（7.2.3）。 | At the factory, the samples must be drawn from at least 6 machines (7.2.3).
      sealed:
        type: confirm
        label: 随机抽取并封存，未作额外调整或修理 | Drawn at random, sealed and not altered
        hint: 检验结束前，只可按说明书保养和调整。 | Until the test ends, only the manual's upkeep and adjustments are allowed.
      reason:
        type: choice
        label: 检验原因 | Occasion
        clause: 7.2.1
        optional: true
        choices:
          new_product: 新产品或转厂 | New product or factory
          changed: 有较大改变 | Major change
          tooling: 工装模具磨损 | Worn tooling
          resumed: 停产后恢复 | Production resumed
          periodic: 周期检验 | Periodic test
          differing: 出厂检验差异大 | Factory results differ
  # In a factory inspection the second row is the same machine again, after its repair.
  samples:
    type: group
    label: 样机 | Samples
    rows: 2
    row_when: row == 1 or type_test or rechecked
    row_label: >-
      {('初检' if row == 1 else '复检') if rechecked else '样机 1' if row == 1 else '样机 2'}
      | {('First check' if row == 1 else 'Re-check') if rechecked else 'Sample 1' if row == 1 else 'Sample 2'}
    fields:
      serial:
        type: id
        label: 出厂编号 | Serial number
        remember: serial
        paperwork: true
        when: row == 1 or type_test
        block_signing:
          when: count(each == this for each in known(samples.serial)) > 1
          say: 两台样机的出厂编号相同。请核对。 | Both samples have the same serial number. Check them.
      made_on:
        type: date
        label: 制造日期 | Date made
        hint: 标牌上只有年月的，填当月 1 日。 | If the nameplate gives only the month, enter its first day.
        paperwork: true
        when: type_test
        block_signing:
          - when: sampling.source == 'factory' and months(this, identity.date) > 6
            say: 在工厂抽取的样机应在近半年内生产（7.2.3）。 | A sample drawn at the factory must have been made within six months (7.2.3).
          - when: this > identity.date
            say: 制造日期晚于开始日期。请核对。 | It was made after the test began. Check the dates.

steps:
  sampling:
    title: 抽样 | Sampling
    clause: 7.2.3
    when: type_test
    instruction: >-
      随机抽两台并封存。在工厂抽样，要从至少 6 台近半年生产的合格品中抽；在用户或经销部门抽样没有这个限制。
      | Draw two machines at random and seal them. At the factory, draw from at least six passed machines made in the last
      six months. At a user or a dealer there is no such rule.
    blocks:
      - fields: sampling
