fields:
  documents:
    type: group
    label: 企业提供的资料 | Documents supplied
    paperwork: true
    fields:
      specification: {type: confirm, label: 产品规格表已提供 | Specification table supplied}
      user_list:
        type: confirm
        label: 用户名单已提供 | User list supplied
        hint: 10 户，分布在 3 个主要区域，均已使用一个作业季节以上。 | Ten users in three main regions, each with more than a season's use.
      stamped: {type: confirm, label: 资料和照片均盖有企业公章 | All bear the manufacturer's seal}
      agree:
        type: confirm
        label: 规格表与执行标准、说明书一致 | The table agrees with the product standard and manual
        clause: 5.1.1
  sampling:
    type: group
    label: 抽样 | Sampling
    paperwork: true
    fields:
      serial: {type: id, label: 试验样机出厂编号 | Test machine's serial number}
      spare_serial: {type: id, label: 备用样机出厂编号 | Spare machine's serial number}
      made_on:
        type: date
        label: 样机生产日期 | Date made
        hint: 标牌上只有年月的，填当月 1 日。 | If the nameplate gives only the month, enter its first day.
        block_signing:
          - when: months(this, identity.date) > 12
            say: 样机应在 12 个月以内生产（4.3）。 | The sample must have been made within 12 months (4.3).
          - when: this > identity.date
            say: 生产日期晚于开始日期。请核对。 | It was made after the test began. Check the dates.
      lot_size:
        type: count
        label: 抽样基数（台） | Machines to draw from
        block_signing:
          when: this < 10
          say: 抽样基数不应少于 10 台（4.3）。 | The samples must be drawn from at least 10 machines (4.3).
      produced:
        type: count
        label: 生产量（台） | Machines produced
        block_signing:
          when: this < 20
          say: 生产量不应少于 20 台（4.4）。 | At least 20 machines must have been produced (4.4).
      sold:
        type: count
        label: 销售量（台） | Machines sold
        block_signing:
          when: this < 10
          say: 销售量不应少于 10 台（4.4）。 | At least 10 machines must have been sold (4.4).
      spare_used:
        type: text
        label: 启用备用样机的原因 | Why the spare was used
        hint: 只有与样机质量无关的原因使试验中断时，才可换用备用样机重做。 | Only if something other than the machine's quality stopped the test.
        optional: true

steps:
  paperwork:
    title: 资料和抽样 | Documents and sampling
    clause: 4.1, 4.3, 4.4
    instruction: >-
      核对企业补交的资料。在合格品存放处随机抽两台，一台试验，一台备用。
      | Check the manufacturer's documents. Draw two machines at random from passed stock, one to test and one spare.
    blocks:
      - checklist: documents.*
        title: 企业提供的资料 | Documents supplied
      - fields: sampling
        title: 抽样 | Sampling
