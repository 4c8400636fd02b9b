fields:
  chipping:
    type: group
    label: 碎枝作业性能 | Chipping
    when: chipping_tested
    fields:
      species: {type: text, label: 枝条种类 | Kind of branches, remember: species, paperwork: true}
      sizes: {type: text, label: 枝条长度和直径 | Their lengths and diameters, paperwork: true}
      chip_length_mm: {type: number, label: 设计切碎长度 | Design chip length, unit: mm, above: 0, paperwork: true}
      collected_kg:
        type: number
        label: 收集的全部碎料 | All chips collected
        unit: kg
        above: 0
        warn:
          when: this > 80
          say: 这个数少见。请核对小数点，单位是 kg。 | This is an unusual figure. Check its decimal point, and that it is in kg.
      oversize_kg:
        type: number
        label: 其中超长的碎料 | Overlong chips among them
        unit: kg
        least: 0
        refuse:
          when: oversize_kg > collected_kg
          say: 超长的碎料比全部碎料还重。请核对这两个数。 | The overlong chips weigh more than all the chips. Check both masses.
      branches:
        type: group
        label: 试验枝条 | Test branches
        rows: 3
        row_label: "枝条 {row} | Branch {row}"
        fields:
          diameter_mm:
            type: number
            label: 直径 | Diameter
            unit: mm
            above: 0
            warn:
              when: this > 3 * design.chipper_diameter_mm
              say: >-
                与企业明示值相差很大。请核对两处的小数点，单位是 mm。
                | This is far from the declared value. Check the decimal points of both, which are in mm.
          length_m: {type: number, label: 长度 | Length, unit: m, above: 0}
          chipped: {type: yesno, label: 顺利切碎，无阻滞 | Chipped without stalling}

values:
  chipping_tested: chipper and not performance_accepted
  least_diameter: {value: 0.9 * design.chipper_diameter_mm, label: 明示直径的 90% | 90% of the declared diameter, unit: mm, digits: 1}

conditions:
  chips_collected:
    label: 收集的碎料不少于 10 kg | At least 10 kg of chips collected
    clause: 5.4.2.3.1
    when: chipping_tested
    holds: chipping.collected_kg >= 10
  branch_diameter:
    label: 枝条直径不小于明示最大切碎直径的 90% | Branch at least 90% of the declared diameter
    clause: 5.4.2.3.2
    scope: chipping.branches
    holds: diameter_mm >= least_diameter
    # It is table 3's limit as well, so a thinner branch can show nothing.
    waivable: false
  branch_length:
    label: 枝条长 1～3 m | Branch 1–3 m long
    clause: 5.4.2.3.2
    scope: chipping.branches
    holds: 1 <= length_m <= 3

results:
  chipping_rate:
    label: 碎化率 | Chipping rate
    clause: 5.4.2.3.1
    when: chipper
    unit: "%"
    value: >-
      reported.chipping_percent if performance_accepted
      else (chipping.collected_kg - chipping.oversize_kg) / chipping.collected_kg * 100
    at_least: 87
    needs: chips_collected
    notes: {when: performance_accepted, say: 采信值，非本次实测。 | Accepted from a report and not measured here., mark: accepted}
  chipping_diameter:
    label: 最大切碎直径 | Largest branch chipped
    clause: 5.4.2.3.2
    when: chipper
    unit: mm
    parts: [branch, chipping_diameter.reported]
    notes:
      - {when: "failed('branch')", say: 有枝条未能顺利切碎。 | A branch was not chipped cleanly.}
      - {when: performance_accepted, say: 采信值，非本次实测。 | Accepted from a report and not measured here., mark: accepted}
  branch:
    label: 切碎直径 | Diameter chipped
    clause: 5.4.2.3.2
    omit_na: true
    scope: chipping.branches
    unit: mm
    value: diameter_mm
    at_least: least_diameter
    needs: branch_*
    outcomes: {when: not chipped, status: fail, say: 未能顺利切碎。 | It was not chipped cleanly.}
  chipping_diameter.reported:
    label: 报告中的最大切碎直径 | Largest branch as reported
    clause: 5.4.2.3.2
    omit_na: true
    when: chipper and performance_accepted
    unit: mm
    value: reported.chipping_diameter_mm
    at_least: least_diameter

steps:
  chipping:
    title: 碎化率和最大切碎直径 | Chipping
    clause: 5.4.2.3
    when: chipping_tested
    instruction: >-
      用说明书允许的枝条作业，在排料口接至少 10 kg 碎料，拣出比设计切碎长度长的另称。再喂入三根粗枝，看能否顺利切碎。
      | Chip branches that the manual allows and collect at least 10 kg. Pick out and weigh the chips longer than the
      design length. Then feed in three thick branches.
    blocks:
      - fields: [chipping.species, chipping.sizes, chipping.chip_length_mm, chipping.collected_kg, chipping.oversize_kg]
        title: 碎化率 | Chipping rate
      - table: chipping.branches
        title: 最大切碎直径 | Largest branch chipped
        say: 三根枝条各长 1～3 m，直径不小于 {least_diameter} mm。 | Each is 1–3 m long and at least {least_diameter} mm thick.
    results: [chipping_rate, chipping_diameter]
    instruments:
      - {measures: mass}
      - {measures: length}
