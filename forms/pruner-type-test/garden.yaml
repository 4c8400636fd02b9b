# What the type test adds to shared/garden.yaml: the bushes' height, and the survey of 6.1.6.
fields:
  garden:
    fields:
      bush_height_cm: {type: number, label: 树高 | Bush height, unit: cm, above: 0, most: 1000}
      variety: {type: text, label: 茶树品种 | Variety, remember: variety, paperwork: true}
      age_years: {type: number, label: 树龄（年） | Age (years), above: 0, paperwork: true}
      row_spacing_cm: {type: number, label: 行距 | Row spacing, unit: cm, above: 0, paperwork: true}
      planting: {type: text, label: 种植方式 | Planting pattern, remember: planting, paperwork: true}
      bush_width_cm: {type: number, label: 树幅 | Bush width, unit: cm, above: 0, paperwork: true}
      vigour: {type: text, label: 长势 | Vigour, remember: vigour, paperwork: true}
      canopy_shape:
        type: choice
        label: 蓬面形状 | Canopy shape
        choices: {flat: 平形 | Flat, curved: 弧形 | Curved}
        paperwork: true
      area_mu: {type: number, label: 面积（亩） | Area (mu), above: 0, paperwork: true}

conditions:
  garden_height:
    label: 树高 70～90 cm | Bushes 70–90 cm high
    clause: 5.3.1
    when: type_test
    holds: 70 <= garden.bush_height_cm <= 90

steps:
  garden:
    title: 试验茶园 | Test garden
    clause: 5.3.1, 6.1.6
    when: type_test
    instruction: >-
      选一块成行种植、大小够用的茶园：坡度小于 15°，茶行长于 30 m，作业道宽 15～30 cm，树高 70～90 cm。
      | Choose a garden in regular rows, large enough for every run, with a slope under 15°, rows over 30 m, aisles of
      15–30 cm and bushes 70–90 cm high.
    blocks:
      - fields: [garden.slope_deg, garden.row_length_m, garden.aisle_cm, garden.bush_height_cm, garden.canopy_suitable]
        title: 试验条件 | Test conditions
      - fields:
          - garden.variety
          - garden.age_years
          - garden.planting
          - garden.row_spacing_cm
          - garden.bush_width_cm
          - garden.vigour
          - garden.canopy_shape
          - garden.area_mu
        title: 茶园调查 | Garden survey
    instruments:
      - {measures: length}
      - {measures: angle}
