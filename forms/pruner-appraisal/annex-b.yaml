# The annex sends the calling number to a remarks box that it does not draw, so the last row is ours.
sheets:
  annex_b:
    step: survey
    each: survey
    annex: 附录 B | Annex B
    title: 用户调查记录表 | User survey record
    one_page: true
    columns: [18, 13, 19, 27, 19, 26, 17, 25]
    above:
      - {say: "调查单位： | Surveyed by:", field: identity.body, across: 3}
      - {say: "调查日期： | Date:", field: date, across: 2}
    rows:
      - [{say: 用户情况 | User, down: 2}, {label: name, across: 2}, {field: name, across: 2}, {label: phone}, phone]
      - [{label: address, across: 2}, {field: address, across: 3}, {label: region}, region]
      - - {say: 机具情况 | Machine, down: 3}
        - {label: model, across: 2}
        - {field: model, or: design.model, across: 2}
        - {label: serial}
        - serial
      - [{say: 生产企业 | Manufacturer, across: 2}, identity.manufacturer]
      - [{label: made_on, across: 2}, {field: made_on, across: 2}, {label: bought_on}, bought_on]
      - [使用情况 | Use, {label: hours, across: 2}, hours, {label: area_mu}, area_mu, {label: work}, work]
      - - {say: 适用性 | Suitability, down: 2}
        - {label: variety, across: 2}
        - {field: variety, across: 2}
        - {label: effect}
        - effect
      - [{label: power, across: 2}, {field: power, across: 2}, {label: garden}, garden]
      - - {say: 可靠性 | Reliability, down: 5}
        - {say: 故障情况 | Faults, down: 4}
        - 故障类型 | Class
        - 故障发生情况 | Occurred
        - {say: 故障部位和表现 | Where and how it showed, across: 2}
        - 故障原因及处理方法 | Cause and remedy
      - [{label: fatal_fault, height: 17}, fatal_fault, {field: fatal_symptom, across: 2}, fatal_remedy]
      - [{label: serious_fault, height: 17}, serious_fault, {field: serious_symptom, across: 2}, serious_remedy]
      - [{label: general_fault, height: 17}, general_fault, {field: general_symptom, across: 2}, general_remedy]
      - [{label: satisfaction, across: 2}, satisfaction]
      - [{label: method, height: 14}, {field: method, across: 4}, {label: signature}, signature]
      - [备注 | Remarks, {field: [season, calling_number], named: true, height: 14}]
    notes:
      - "注：1. 有选项的，在选中的方框内打“√”。 | Notes: 1. Where there are boxes, tick the one that applies."
      - 2. 处理方法写明是用户还是售后人员维修或更换。 | 2. Under remedy, say whether the user or the dealer repaired or replaced it.
      - 3. 实地、信函调查须由用户签字；电话调查在备注栏写明主叫号码。 | 3. A visit or a letter needs the user's signature. For a phone call, give the calling number.
    below:
      - ""
      - {say: "调查人： | Surveyor:", field: surveyor, or: identity.inspector}
