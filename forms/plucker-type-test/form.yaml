id: plucker-type-test
title: 采茶机型式检验和出厂检验 | Tea plucker type test and factory inspection
basis: >-
  T/NJ 1502—202X《丘陵山地缓坡茶园采茶机》（公示稿）
  | T/NJ 1502—202X, Tea plucking machine for tea garden in hilly and gentle slope (draft for comment)
kind: "{inspection if given(inspection) else '检验'} | {inspection if given(inspection) else 'Inspection'}"

heading:
  number: identity.number
  product: design.model
  manufacturer: identity.manufacturer
  inspector: identity.inspector
  date: identity.date
  designation: identity.designation
  body: identity.body
specification: design

verdict:
  clause: 7.1.2, 7.2.4
  members: [defects_a, defects_b, defects_c, factory]
  pass: >-
    {'A、B、C 各类不合格数均未超过接收数，型式检验判定为合格。' if type_test else
    '经修复后复检，各项目均合格，出厂检验判定为合格。' if rechecked else '各项出厂检验项目均合格，出厂检验判定为合格。'}
    | {'No class has more defects than its acceptance number. The lot passes its type test.' if type_test else
    'After repair, every item passes the re-check. The machine passes its factory inspection.' if rechecked else
    'Every item passes. The machine passes its factory inspection.'}
  fail: >-
    {'有一类不合格数达到拒收数，型式检验判定为不合格。' if type_test else
    '复检仍有项目不合格，出厂检验判定为不合格。' if rechecked else '有出厂检验项目不合格，出厂检验判定为不合格。允许修复、调整后复检一次。'}
    | {'A class has reached its rejection number. The lot fails its type test.' if type_test else
    'An item fails the re-check. The machine fails its factory inspection.' if rechecked else
    'An item does not pass. The machine fails its factory inspection, and may be repaired and re-checked once.'}

readings:
  - >-
    作业性能、振动和可靠性的计算公式为通用定义，未与 JB/T 6281—2007 核对；直接填入的结果另有标注。
    | The formulas for performance, vibration and reliability are conventional and have not been checked against
    JB/T 6281—2007. Results that were entered as determined are marked.
  - >-
    每台样机的每个项目至多计一次不合格，平均首次故障前工作时间和使用有效度各只计一次。
    | An item counts as at most one defect per sample. MTTFF and availability each count once in all.
  - 表 2 的 C15 项按漆膜厚度理解。 | Item C15 of table 2 is read as the paint film's thickness.

fields:
  inspection:
    type: choice
    label: 检验类别 | Kind of inspection
    clause: 7
    choices:
      type:
        label: 型式检验 | Type test
        hint: 两台样机，检验表 2 的全部项目。 | Two samples and every item of table 2.
      factory:
        label: 出厂检验 | Factory inspection
        hint: 一台机器，检验安全、制造质量和空运转。 | One machine, for safety, workmanship and the idle run.

values:
  type_test: inspection == 'type'

procedures:
  - shared/identity.yaml
  - product.yaml
  - sampling.yaml
  - use: shared/photos.yaml
    with: {clause: 8.1, optional: true}
  - methods.yaml
  - {use: workmanship.yaml, scope: samples}
  - {use: equipment.yaml, scope: samples}
  - {use: safety.yaml, scope: samples}
  - {use: idle.yaml, scope: samples}
  - use: shared/vibration.yaml
    scope: samples.idle
    with: {when: vibration_measured, limit: 15, clause: 5.2.3, engine: engine}
  - {use: plucking.yaml, scope: samples}
  - use: shared/vibration.yaml
    scope: samples.runs
    with: {when: vibration_measured, limit: 15, clause: 5.2.3, engine: engine}
  - use: shared/vibration-result.yaml
    scope: samples
    with: {limit: 15, clause: 5.2.3, when: vibration_measured, idle_needs: "", load_needs: "", site_needs: ""}
  - {use: entered.yaml, scope: samples}
  - {use: travel.yaml, scope: samples}
  - {use: slopes.yaml, scope: samples}
  - recheck.yaml
  - use: shared/endurance.yaml
    with:
      machines: 2
      more: true
      cutoff: cutoff_h
      limit: 200
      clause: 5.2.4.1
      method: 6.3.4
      also: cutoff_h
      when: type_test and not mttff_entered
  - reliability.yaml
  - decision.yaml
