checks:
  5.2.1.1:
    label: 动力切断 | Drive cut-off
    hint: 不作业时，通往刀片的动力能可靠断开。 | When it is not working, the drive to the blades can be cut reliably.
  5.2.2.1:
    label: 高温部件防护 | Hot parts
    hint: 汽油机发热部位有罩，正常操作碰不到。 | The engine's hot parts are covered, so that normal use cannot touch them.
    when: petrol
  5.2.2.2:
    label: 传动件防护 | Moving parts
    hint: 人够得着的外露传动件都装有防护。 | Every exposed drive part within reach has a guard.
  5.2.2.3:
    label: 防护装置的固定 | Fixing of guards
    hint: 防护装置装得牢，没有尖角、锐棱。 | Guards are firm, with no sharp corner or edge.
  5.2.2.4:
    label: 过流保护 | Overcurrent protection
    hint: 电路装有过流保护。 | The circuit is protected against overcurrent.
    when: electric
  5.2.2.5:
    label: 导线绝缘 | Cable insulation
    hint: 动力导线有绝缘保护。 | The power cable is insulated and protected.
    when: electric
  5.2.2.6:
    label: 防护不碍操作 | Guards out of the way
    hint: 装上防护装置后，机器仍能正常操作。 | No guard hinders the operator.
  5.2.2.7:
    label: 蓄电池防护 | Battery protection
    hint: 蓄电池防雨，端子不外露，不漏液。 | The battery is rainproof, with covered terminals and no leak.
    # A petrol machine may have a battery for its starter.
    usually_lacks: petrol
  5.2.3.1:
    label: 安全标志 | Safety signs
    hint: >-
      刀片等无法防护的危险件旁有符合 GB 10396 的标志；电动机型的蓄电池上也有。
      | Signs to GB 10396 are fixed by the blades and other unguardable dangers, and on an electric pruner's battery.
  5.2.3.2:
    label: 蓄电池使用须知 | Battery advice
    hint: 说明书写明怎样安全使用蓄电池。 | The manual says how to use the battery safely.
    when: electric
  5.2.3.3:
    label: 说明书安全内容 | Safety advice in the manual
    hint: 说明书写有须戴耳罩等注意事项，并印出机上的安全标志。 | The manual's precautions include wearing earmuffs, and it shows the machine's signs.

fields:
  safety_note:
    type: text
    label: 安全检查不合格情况 | What was wrong (safety)
    paperwork: true
    optional: true
    when: >-
      'fail' in known(checks['5.2.1.1'], checks['5.2.2.1'], checks['5.2.2.2'], checks['5.2.2.3'], checks['5.2.2.4'],
      checks['5.2.2.5'], checks['5.2.2.6'], checks['5.2.2.7'], checks['5.2.3.1'], checks['5.2.3.2'],
      checks['5.2.3.3'])

results:
  safety:
    label: 安全性评价 | Safety
    clause: 5.2.4
    members: [safe_performance, guards, safety_information]
  safe_performance:
    label: 安全性能 | Safe performance
    clause: 5.2.1
    members: [checks.5.2.1.1, noise]
  guards:
    label: 安全防护 | Guards
    clause: 5.2.2
    members: checks.5.2.2.*
  safety_information:
    label: 安全信息 | Safety information
    clause: 5.2.3
    members: checks.5.2.3.*

steps:
  safety:
    title: 安全检查 | Safety checks
    clause: 5.2
    instruction: >-
      对照样机和说明书逐条检查。有一条不合格，安全性评价即不合格。
      | Go through the machine and its manual, clause by clause. One failure fails safety.
    blocks:
      - checklist: checks.*
      - fields: safety_note
    results: [checks.5.2.1.1, guards, safety_information]
