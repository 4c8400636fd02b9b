results:
  suitability:
    label: 适用性评价 | Suitability
    clause: 5.3.5
    members: [tear_rate, miss_rate, survey_share]
  tear_rate:
    label: 撕裂率 | Tear rate
    clause: 5.3.3.2
    unit: "%"
    value: mean(quadrats.tear)
    at_most: {by: design.pruning_class, light: 2.0, deep: 2.5, heavy: 10}
    needs: garden_*
  miss_rate:
    label: 漏剪率 | Miss rate
    clause: 5.3.3.2
    unit: "%"
    value: mean(quadrats.miss)
    at_most: {by: design.pruning_class, light: 1.0, deep: 2.0, heavy: 4}
    needs: garden_*

steps:
  garden:
    title: 试验茶园 | Test garden
    clause: 5.3.3.1
    instruction: >-
      选坡度小于 15°、茶行长于 20 m、作业道宽 15～30 cm 的茶园。样机应状态正常，由熟练的人操作。
      | Choose a garden with a slope under 15°, rows over 20 m and aisles of 15–30 cm. The machine must be in order and
      its operator skilled.
    blocks:
      - fields: garden
    instruments:
      - {measures: length, range: 0–30 m, accuracy: 1 cm}
      - {measures: temperature, range: 0–50 ℃, accuracy: 1 ℃}
  quadrats:
    title: 撕裂率和漏剪率 | Tear and miss rates
    clause: 5.3.3.2
    instruction: >-
      修剪后，把 0.1 m²（20 cm × 50 cm）测框随机放在切割面的三处，数出框内的全部枝条、撕裂的和没剪下的。
      | After pruning, lay the 0.1 m² frame (20 × 50 cm) at three random spots on the cut surface. Count all the
      branches in it, the torn ones and the uncut ones.
    blocks:
      - quadrats: quadrats
        along: garden.row_length_m
        figures: [tear, miss]
    results: [tear_rate, miss_rate]
