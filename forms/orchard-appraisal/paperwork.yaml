fields:
  documents:
    type: group
    label: 企业提供的资料 | Documents supplied
    paperwork: true
    fields:
      specification: {type: confirm, label: 产品规格表已提供 | Specification table supplied}
      emissions:
        type: confirm
        label: 发动机排放证明已提供 | Engine's emission papers supplied
        hint: 排气污染物检验报告或环保信息公开文件的复印件。 | A copy of its exhaust test report or published environmental information.
        when: generator
      stamped: {type: confirm, label: 资料和照片均盖有企业公章 | All bear the manufacturer's seal}
      agree:
        type: confirm
        label: 规格表与执行标准、说明书一致 | The table agrees with the product standard and manual
        clause: 5.1.1
  sampling:
    type: group
    label: 样机 | The sample
    paperwork: true
    fields:
      serial: {type: id, label: 样机出厂编号 | Serial number}
      made_on:
        type: date
        label: 样机生产日期 | Date made
        hint: 标牌上只有年月的，填当月 1 日。 | If the nameplate gives only the month, enter its first day.
        block_signing:
          - when: months(this, identity.date) > 12
            say: 样机应在 12 个月以内生产（4.2）。 | The sample must have been made within 12 months (4.2).
          - when: this > identity.date
            say: 生产日期晚于开始日期。请核对。 | It was made after the test began. Check the dates.
      source:
        type: choice
        label: 样机来源 | Taken from
        choices: {stock: 合格品存放处 | Passed stock, in_use: 使用现场 | Where it is in use}
      confirmed: {type: confirm, label: 已验样并经企业确认 | Examined and agreed with the manufacturer}

steps:
  paperwork:
    title: 资料和样机 | Documents and sample
    clause: 4.1, 4.2
    instruction: >-
      核对企业补交的资料。取一台合格产品作样机，验样并请企业确认后再开始试验。
      | Check the manufacturer's documents. Take one passed machine, examine it, and have the manufacturer agree to it
      before any test.
    blocks:
      - checklist: documents.*
        title: 企业提供的资料 | Documents supplied
      - fields: sampling
        title: 样机 | The sample
