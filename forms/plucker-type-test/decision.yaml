# The items are in table 2's order. Ac and Re are table 3's.
results:
  defects_a:
    label: A 类不合格数 | Class A defects
    clause: 7.2.4
    when: type_test
    requirement: Ac 0，Re 1 | Ac 0, Re 1
    defects: [mechanical_safety, checks.5.3.9, checks.5.3.10, checks.5.3.11, intact_rate]
    at_most: 0
  defects_b:
    label: B 类不合格数 | Class B defects
    clause: 7.2.4
    when: type_test
    requirement: Ac 2，Re 3 | Ac 2, Re 3
    defects: [
      processable_rate, miss_rate, loss_rate, productivity, checks.5.1.3/engine,
      checks.5.1.3/motor, checks.5.1.3/fuel, checks.5.1.3/efficiency, checks.5.1.14, checks.5.1.23,
      idle_run, noise, vibration, mttff, availability]
    at_most: 2
  defects_c:
    label: C 类不合格数 | Class C defects
    clause: 7.2.4
    when: type_test
    requirement: Ac 3，Re 4 | Ac 3, Re 4
    defects: [
      checks.5.1.1, checks.5.1.2, checks.5.1.4, checks.5.1.5, checks.5.1.6,
      checks.5.1.7, checks.5.1.8, checks.5.1.9, checks.5.1.10, checks.5.1.11,
      checks.5.1.12, checks.5.1.13, checks.5.1.15, checks.5.1.16/look, checks.5.1.16/thickness,
      checks.5.1.16/adhesion, top_speed, ground_pressure, drift, checks.5.1.19,
      checks.5.1.20/switches, checks.5.1.20/battery, checks.5.1.21, checks.5.1.22, checks.8.1]
    at_most: 3
  factory:
    label: 出厂检验 | Factory inspection
    clause: 7.1.2
    when: not type_test
    requirement: 全部合格 | Every item passes
    members: factory_items
    notes:
      when: rechecked
      say: "复检前的修复、调整：{recheck.repair} | Done before the re-check: {recheck.repair}"
  # The last attempt decides.
  factory_items:
    label: "{'复检项目' if rechecked else '出厂检验项目'} | {'Re-checked items' if rechecked else 'Factory inspection items'}"
    clause: 7.1.2
    omit_na: true
    scope: samples
    when: not type_test and (row == 2 or not rechecked)
    members: [
      mechanical_safety, checks.5.3.9, checks.5.1.14, checks.5.1.23, idle_run,
      checks.5.1.1, checks.5.1.2, checks.5.1.4, checks.5.1.5, checks.5.1.6, checks.5.1.7, checks.5.1.8, checks.5.1.9,
      checks.5.1.10, checks.5.1.11, checks.5.1.12, checks.5.1.13, checks.5.1.15, checks.5.1.16/look,
      checks.5.1.16/thickness, ground_pressure, checks.5.1.19, checks.5.1.20/*, checks.5.1.21, checks.5.1.22, checks.8.1]
  first_attempt:
    label: 修复前的初检结果 | Before the repair
    clause: 7.1.2
    scope: samples
    when: row == 1 and rechecked
    members: [
      mechanical_safety, checks.5.3.9, checks.5.1.14, checks.5.1.23, idle_run,
      checks.5.1.1, checks.5.1.2, checks.5.1.4, checks.5.1.5, checks.5.1.6, checks.5.1.7, checks.5.1.8, checks.5.1.9,
      checks.5.1.10, checks.5.1.11, checks.5.1.12, checks.5.1.13, checks.5.1.15, checks.5.1.16/look,
      checks.5.1.16/thickness, ground_pressure, checks.5.1.19, checks.5.1.20/*, checks.5.1.21, checks.5.1.22, checks.8.1]
