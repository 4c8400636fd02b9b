id: pruner-appraisal
title: 茶树修剪机推广鉴定 | Tea pruner appraisal
basis: 农业机械推广鉴定大纲《茶树修剪机》 | Appraisal outline for tea pruners (推广鉴定大纲 茶树修剪机)
kind: 推广鉴定 | Appraisal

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
  clause: 5.5
  members: [consistency, safety, suitability, reliability]
  pass: 各项一级指标均符合大纲要求，推广鉴定结论为通过。 | Every first-level indicator meets the outline. The machine passes its appraisal.
  fail: 有一级指标不符合大纲要求，推广鉴定结论为不通过。 | A first-level indicator does not meet the outline. The machine fails its appraisal.

readings:
  - 撕裂率和漏剪率取三个测框各自比率的平均值。 | The tear and miss rates are the means of the three frames' own rates.
  - 耳旁噪声取每侧三次读数的算术平均值，以较大一侧为结果。 | Noise is the arithmetic mean of three readings at the louder ear.
  - 有效度按 18 h 作业时间计算，调整保养和休息时间不计入。 | Availability is worked out on 18 h of work. Maintenance and breaks count on neither side.

fields:
  design: {type: group, label: 设计值 | Design value}

values:
  petrol: design.power == 'petrol'
  electric: design.power == 'electric'

procedures:
  - shared/identity.yaml
  - paperwork.yaml
  - use: shared/photos.yaml
    with: {clause: 4.1, optional: false}
  - use: shared/pruner-specification.yaml
    scope: design
    with: {of: design, free_name: false, may_skip: false}
  - consistency.yaml
  - safety.yaml
  - use: shared/ear-noise.yaml
    with:
      limit: 95
      clause: 5.2.1.2
      site: 5.2.1.2.1
      method: 5.2.1.2.2
      shortest: 160
      tallest: 180
      also: noise.fair_weather
      when: true
  - weather.yaml
  - use: shared/garden.yaml
    with: {clause: 5.3.3.1, row_m: 20, when: true}
  - shared/quadrats.yaml
  - pruning.yaml
  - reliability.yaml
  - survey.yaml
  - annex-a.yaml
  - annex-b.yaml
