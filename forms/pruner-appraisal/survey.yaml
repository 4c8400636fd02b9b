# The fields follow annex B from top to bottom.
fields:
  survey:
    type: group
    label: 用户调查 | User survey
    rows: 10
    more: true
    row_label: "用户 {row} | User {row}"
    fields:
      date: {type: date, label: 调查日期 | Survey date, paperwork: true}
      name: {type: text, label: 姓名 | Name, paperwork: true, headers: [购买者姓名, 购买者, 用户姓名, 用户, 购机者, buyer, user]}
      phone: {type: id, label: 电话 | Phone, paperwork: true, headers: [联系电话, 手机, 手机号, 联系方式, telephone, tel, mobile]}
      address: {type: text, label: 地址 | Address, paperwork: true, headers: [通讯地址, 通信地址, 住址]}
      region:
        type: text
        label: 区域 | Region
        remember: region
        headers: [地区, 省份, 省, 销售区域, 使用区域, province]
        warn:
          when: any(like(this, other, '?*') for other in known(survey.region))
          say: 这像是另一户区域的不同写法。同一区域请写成一样。 | This looks like another user's region spelt differently. Spell one region one way.
      model:
        type: text
        label: 型号名称 | Model
        hint: 与本次鉴定的产品相同时可不填。 | Leave it blank if it is the model being appraised.
        paperwork: true
        optional: true
        headers: [产品型号名称, 产品型号, 型号]
      serial: {type: id, label: 出厂编号 | Serial number, paperwork: true, headers: [机具编号, serial]}
      made_on:
        type: date
        label: 出厂日期 | Date made
        hint: 标牌上只有年月的，填当月 1 日。 | If the nameplate gives only the month, enter its first day.
        paperwork: true
        optional: true
      bought_on: {type: date, label: 购买日期 | Date bought, paperwork: true, headers: [购机时间, 购机日期, 购买时间, purchase date]}
      hours: {type: number, label: 总工作时间 | Total hours, unit: h, least: 0, paperwork: true, optional: true}
      area_mu: {type: number, label: 总作业量（亩） | Total area (mu), least: 0, paperwork: true, optional: true}
      work: {type: text, label: 作业内容 | Work done, remember: work, paperwork: true, optional: true}
      season: {type: confirm, label: 已使用一个作业季节以上 | Used for over a season, clause: 4.1}
      variety:
        type: choice
        label: 适用茶叶品种情况 | Suits the tea variety
        choices: {good: 好 | Good, fair: 中 | Fair, poor: 差 | Poor}
      effect:
        type: choice
        label: 作业效果情况 | Quality of the work
        choices: {good: 好 | Good, fair: 中 | Fair, poor: 差 | Poor}
      power:
        type: choice
        label: 动力适用情况 | Power suits the job
        choices: {good: 好 | Good, fair: 中 | Fair, poor: 差 | Poor}
      garden:
        type: choice
        label: 适用茶园情况 | Suits the garden
        choices: {good: 好 | Good, fair: 中 | Fair, poor: 差 | Poor}
      fatal_fault:
        type: yesno
        label: 致命故障 | Fatal fault
        warn: {when: this, say: 有致命故障，可靠性评价即不合格（5.4.3）。 | One fatal fault fails reliability (5.4.3).}
        choices: {yes: 有 | Yes, no: 无 | No}
      fatal_symptom:
        type: text
        label: 致命故障部位和表现 | Where and how it showed
        paperwork: true
        when: given(fatal_fault) and fatal_fault
      fatal_remedy:
        type: text
        label: 致命故障原因及处理方法 | Its cause and remedy
        hint: 处理方法：用户维修、用户更换、售后维修或售后更换。 | Say whether the user or the dealer repaired or replaced it.
        paperwork: true
        when: given(fatal_fault) and fatal_fault
      serious_fault:
        type: yesno
        label: 严重故障 | Serious fault
        warn: {when: this, say: 有严重故障，可靠性评价即不合格（5.4.3）。 | One serious fault fails reliability (5.4.3).}
        choices: {yes: 有 | Yes, no: 无 | No}
      serious_symptom:
        type: text
        label: 严重故障部位和表现 | Where and how it showed
        paperwork: true
        when: given(serious_fault) and serious_fault
      serious_remedy:
        type: text
        label: 严重故障原因及处理方法 | Its cause and remedy
        hint: 处理方法：用户维修、用户更换、售后维修或售后更换。 | Say whether the user or the dealer repaired or replaced it.
        paperwork: true
        when: given(serious_fault) and serious_fault
      general_fault:
        type: yesno
        label: 一般故障 | General fault
        choices: {yes: 有 | Yes, no: 无 | No}
        paperwork: true
      general_symptom:
        type: text
        label: 一般故障部位和表现 | Where and how it showed
        paperwork: true
        when: given(general_fault) and general_fault
      general_remedy:
        type: text
        label: 一般故障原因及处理方法 | Its cause and remedy
        hint: 处理方法：用户维修、用户更换、售后维修或售后更换。 | Say whether the user or the dealer repaired or replaced it.
        paperwork: true
        when: given(general_fault) and general_fault
      satisfaction:
        type: choice
        label: 可靠性用户满意度 | Satisfaction with reliability
        choices: {5: 好 | Good, 4: 较好 | Fairly good, 3: 中 | Fair, 2: 较差 | Rather poor, 1: 差 | Poor}
      method:
        type: choice
        label: 调查方式 | Survey method
        choices: {visit: 实地 | Visit, letter: 信函 | Letter, phone: 电话 | Phone}
        paperwork: true
      signature:
        type: signature
        label: 用户签字 | User's signature
        paperwork: true
        when: method != 'phone'
      calling_number: {type: id, label: 主叫电话号码 | Calling number, paperwork: true, when: method == 'phone'}
      surveyor:
        type: text
        label: 调查人 | Surveyor
        hint: 就是检验员本人时可不填。 | Leave it blank if it is the inspector.
        remember: person
        paperwork: true
        optional: true

options:
  survey_share:
    label: “好”和“中”占比的算法 | How the share of good and fair is taken
    clause: 5.3.5
    choices:
      pooled:
        label: 四项合并计算 | All four questions together
        hint: 占四个问题全部回答的比例。 | The share among all answers to the four questions.
      each_item:
        label: 逐项计算取最低 | The lowest of the four
        hint: 每个问题分别计算，取最低的一项。 | Each question has its own share, and the lowest counts.

values:
  variety_ok: {value: "count(user.variety != 'poor' for user in survey)", label: 品种“好”“中”户数 | Good or fair for variety, digits: 0}
  effect_ok: {value: "count(user.effect != 'poor' for user in survey)", label: 效果“好”“中”户数 | Good or fair for quality, digits: 0}
  power_ok: {value: "count(user.power != 'poor' for user in survey)", label: 动力“好”“中”户数 | Good or fair for power, digits: 0}
  garden_ok: {value: "count(user.garden != 'poor' for user in survey)", label: 茶园“好”“中”户数 | Good or fair for garden, digits: 0}
  answers: known(survey.variety, survey.effect, survey.power, survey.garden)
  regions: {value: len(unique(known(survey.region))), label: 区域数 | Regions, digits: 0}
  answered: {value: len(known(survey.satisfaction)), label: 已调查户数 | Users answered, digits: 0}
  share_so_far:
    value: count(answer != 'poor' for answer in answers) / len(answers) * 100
    label: 目前“好”“中”占比 | Good or fair so far
    unit: "%"
    digits: 1
  score_so_far: {value: 20 * mean(known(survey.satisfaction)), label: 目前满意度 | Satisfaction so far, digits: 1}

conditions:
  survey_regions:
    label: 用户分布在至少 3 个区域 | Users from at least three regions
    clause: 5.3.1
    # Broken only once the users still to be asked could not make up three regions.
    holds: regions + blanks(survey.region) >= 3 and len(survey.region) >= 10

results:
  survey_share:
    label: 适用性用户调查“好”“中”占比 | Good or fair answers on suitability
    clause: 5.3.4
    unit: "%"
    value:
      by: options.survey_share
      pooled: (variety_ok + effect_ok + power_ok + garden_ok) / (4 * len(survey)) * 100
      each_item: min(variety_ok, effect_ok, power_ok, garden_ok) / len(survey) * 100
    at_least: 80
    needs: survey_regions
  satisfaction:
    label: 用户满意度 S（分） | User satisfaction S (points)
    clause: 5.4.2.2
    value: 20 * mean(survey.satisfaction)
    at_least: 80
    needs: survey_regions

steps:
  survey:
    title: 用户调查 | User survey
    clause: 5.3.4, 5.4.2.2
    instruction: >-
      调查三个区域的十户用户，一户一张卡片。实地或信函调查要用户签字，电话调查要记下主叫号码。
      | Ask ten users in three regions, one card each. A visit or a letter needs the user's signature, and a phone call
      needs the calling number.
    blocks:
      - figures: [answered, regions, share_so_far, score_so_far]
      - cards: survey
    results: [survey_share, satisfaction]
