id: pruner-type-test
title: 茶树修剪机型式检验和出厂检验 | Tea pruner type test and factory inspection
basis: 《茶树修剪机》（代替 JB/T 5674-2007 的草案） | Tea pruners (茶树修剪机), draft replacing JB/T 5674-2007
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
  clause: 7.2, 7.3.5
  members: [defects_a, defects_b, defects_c, factory]
  pass: >-
    {'A、B、C 各类不合格数均未超过接收数，型式检验判定为合格。' if type_test else '各项出厂检验项目均合格，出厂检验判定为合格。'}
    | {'No class has more defects than its acceptance number. The lot passes its type test.' if type_test else
    'Every item passes. The machine passes its factory inspection.'}
  fail: >-
    {'有一类不合格数达到拒收数，型式检验判定为不合格。' if type_test else '有出厂检验项目不合格，出厂检验判定为不合格。'}
    | {'A class has reached its rejection number. The lot fails its type test.' if type_test else
    'An item does not pass. The machine fails its factory inspection.'}

readings:
  - >-
    表 1 的撕裂率、漏剪率和首次故障前工作时间，单人式与双人式取同一指标。
    | In table 1, one-person and two-person machines share the limits on tear rate, miss rate and MTTFF.
  - >-
    检验项目按表 2，接收数和拒收数按表 3。每台样机的每个项目至多计一次不合格，首次故障前工作时间只计一次。
    | The items are table 2's, with Ac and Re from table 3. An item counts at most once per sample, and MTTFF once in all.
  - >-
    振动取三向合成值，按把手平均后取空载和负载中的最大值；未核对 GB/T 5395 对重复测量的规定。
    | Vibration combines three axes, is averaged per handle, and is the highest of idle and load. GB/T 5395's rules on
    repeats are not checked.

fields:
  inspection:
    type: choice
    label: 检验类别 | Kind of inspection
    clause: 7.1
    choices:
      type:
        label: 型式检验 | Type test
        hint: 两台样机，检验表 2 的全部项目。 | Two samples and every item of table 2.
      factory:
        label: 出厂检验 | Factory inspection
        hint: 一台机器，检验安全、装配、外观和空运转。 | One machine, for safety, assembly, finish and the idle run.

values:
  type_test: inspection == 'type'

procedures:
  - shared/identity.yaml
  - product.yaml
  - sampling.yaml
  - use: shared/photos.yaml
    with: {clause: 6.1.2, optional: true}
  - use: shared/garden.yaml
    with: {clause: 5.3.1, row_m: 30, when: type_test}
  - garden.yaml
  - {use: marking.yaml, scope: samples}
  - {use: safety.yaml, scope: samples}
  - {use: general.yaml, scope: samples}
  - {use: assembly.yaml, scope: samples}
  - {use: idle.yaml, scope: samples}
  - use: shared/vibration.yaml
    scope: samples.idle
    with: {when: vibration_tested, limit: 15.0, clause: 5.3.3, engine: engine}
  - {use: temperature.yaml, scope: samples.idle}
  - use: shared/ear-noise.yaml
    scope: samples
    with:
      limit: 95
      clause: 5.3.2
      site: 6.2.3
      method: 6.2.3.3
      shortest: 150
      tallest: 190
      also: ""
      when: type_test
  - {use: runs.yaml, scope: samples}
  - use: shared/vibration.yaml
    scope: samples.runs
    with: {when: vibration_tested, limit: 15.0, clause: 5.3.3, engine: engine}
  - {use: temperature.yaml, scope: samples.runs}
  - {use: shared/quadrats.yaml, scope: samples.runs}
  - use: shared/vibration-result.yaml
    scope: samples
    with:
      limit: 15.0
      clause: 5.3.3
      when: vibration_tested
      idle_needs: idle_length
      load_needs: run_length
      site_needs: garden_*
  - {use: ride-on.yaml, scope: samples}
  - use: shared/endurance.yaml
    with:
      machines: 1
      more: false
      cutoff: cutoff_h
      limit: least_mttff_h
      clause: 5.3.1
      method: 6.3
      also: ""
      when: type_test
  - decision.yaml
