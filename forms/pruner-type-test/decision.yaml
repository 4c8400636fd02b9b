# The items are table 2's. Ac and Re are table 3's.
results:
  defects_a:
    label: A 类不合格数 | Class A defects
    clause: 7.3.5
    when: type_test
    requirement: Ac 0，Re 1 | Ac 0, Re 1
    defects: [safety, productivity, miss_rate]
    at_most: 0
  defects_b:
    label: B 类不合格数 | Class B defects
    clause: 7.3.5
    when: type_test
    requirement: Ac 1，Re 2 | Ac 1, Re 2
    defects: [tear_rate, noise, vibration, bearing_rise, gearbox_rise, manual, mttff]
    at_most: 1
  defects_c:
    label: C 类不合格数 | Class C defects
    clause: 7.3.5
    when: type_test
    requirement: Ac 2，Re 3 | Ac 2, Re 3
    defects: [general, assembly, appearance, idle_run, nameplate, packing]
    at_most: 2
  factory:
    label: 出厂检验项目 | Factory inspection items
    clause: 7.2
    when: not type_test
    requirement: 全部合格 | Every item passes
    members: [safety, assembly, appearance, idle_run]
