# Annex B, from top to bottom. Its first row is identity.manufacturer and design.model.
fields:
  verification:
    type: group
    label: 实地试验验证报告 | Field verification report
    when: sources.performance == 'verification'
    paperwork: true
    fields:
      user_name: {type: text, label: 用户姓名 | User's name}
      user_phone: {type: id, label: 用户联系电话 | User's phone}
      bought_on: {type: date, label: 购置时间 | Date bought}
      price_yuan: {type: number, label: 销售价格（元） | Price (yuan), least: 0}
      date: {type: date, label: 验证时间 | Date verified}
      place: {type: text, label: 验证地点 | Place verified, remember: garden}
      body: {type: text, label: 验证单位名称 | Verifying body, remember: body}
      body_address: {type: text, label: 验证单位地址 | Its address, remember: address}
      contact: {type: text, label: 联系人 | Contact, remember: person}
      contact_phone: {type: id, label: 联系人电话 | Contact's phone}
      description: {type: long_text, label: 主要工作原理、结构特点和作业用途描述 | How it works and what it is for}
      parameters: {type: long_text, label: 主要技术参数及配置 | Main parameters and equipment}
      findings:
        type: long_text
        label: 现场验证情况 | Findings on site
        hint: 写明性能验证结果、运行情况和使用效果。 | The performance found, how it ran and how well it worked.
      user_opinion:
        type: long_text
        label: 用户评价意见 | User's opinion
        hint: 写明用户情况，及其对适用、安全、可靠三方面的评价。 | Who the user is, and whether they find it suitable, safe and reliable.
      body_opinion:
        type: long_text
        label: 实地试验验证单位综合评价意见 | Verifying body's opinion
        hint: 写明是否适合在本地农业生产中使用。 | Say plainly whether it suits local farming.
      signature: {type: signature, label: 批准人签字 | Approver's signature}
      approved_on: {type: date, label: 批准日期 | Date approved}
      number: {type: id, label: 报告编号 | Report number, hint: 没有编号的填“/”。 | Type “/” if it has none.}
      copy: {type: file, label: 盖章报告的复印件 | Copy of the sealed report}
      county_level:
        type: confirm
        label: 验证单位为县级以上 | The body is at county level or above
        hint: 农机主管部门，或鉴定、推广、科研等单位。 | A farm machinery authority, or an appraisal, extension or research body.
        clause: 5.4.3
      season: {type: confirm, label: 用户已使用一个作业季节或累计 200 h | The user has had it for a season or 200 h}
      complete: {type: confirm, label: 报告包含大纲规定的全部性能项目 | It covers every performance item, clause: 5.4.3}

steps:
  verification:
    title: 实地试验验证报告 | Field verification report
    clause: B
    when: sources.performance == 'verification'
    instruction: >-
      按附录 B 填写，并附上验证单位签字盖章的报告。报告一式两份，企业和验证单位各存一份。
      | Fill in annex B, and attach the report as signed and sealed. The manufacturer and the verifying body each keep a copy.
    blocks:
      - fields: [verification.user_name, verification.user_phone, verification.bought_on, verification.price_yuan]
        title: 用户 | User
      - fields: [verification.date, verification.place, verification.body, verification.body_address, verification.contact*]
        title: 验证单位 | Verifying body
      - fields: [verification.description, verification.parameters, verification.findings, verification.*_opinion]
        title: 验证情况和意见 | Findings and opinions
      - fields: [verification.signature, verification.approved_on, verification.number, verification.copy]
        title: 批准 | Approval
      - checklist: [verification.county_level, verification.season, verification.complete]
        title: 采信条件 | Grounds for accepting it
