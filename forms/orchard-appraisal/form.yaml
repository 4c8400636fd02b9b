id: orchard-appraisal
title: 手扶步进式果园管理机专项鉴定 | Walk-behind orchard machine appraisal
basis: >-
  广东省农业机械专项鉴定大纲《手扶步进式果园管理机》
  | Guangdong special appraisal outline for walk-behind orchard machines (手扶步进式果园管理机)
kind: 专项鉴定 | Special appraisal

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
  members: [consistency, innovation, safety, performance]
  pass: 各项一级指标均符合大纲要求，专项鉴定结论为通过。 | Every first-level indicator meets the outline. The machine passes its special appraisal.
  fail: 有一级指标不符合大纲要求，专项鉴定结论为不通过。 | A first-level indicator does not meet the outline. The machine fails its special appraisal.

readings:
  - 只检查样机配有的动力和作业机具。 | Only the power sources and attachments that the machine has are examined.
  - 耳位噪声按每种作业机具取三次读数的算术平均值，以最大者为结果。 | Noise is the arithmetic mean of three readings with the loudest attachment.
  - 除草率用作业前、后杂草质量各自的平均值计算。 | The weeding rate is worked out from the mean weed masses before and after.
  - 附录 A 中液泵额定压力的单位“V”按 MPa 理解。 | Annex A's unit “V” for the pump's pressure is read as MPa.

fields:
  design: {type: group, label: 设计值 | Design value}

values:
  generator: "'generator' in design.power"
  battery: "'battery' in design.power"
  sprayer: "'sprayer' in design.attachments"
  mower: "'mower' in design.attachments"
  chipper: "'chipper' in design.attachments"
  radial: design.spray_pattern == 'radial'
  safety_accepted: sources.safety != 'measured'
  performance_accepted: sources.performance != 'measured'

procedures:
  - shared/identity.yaml
  - use: specification.yaml
    scope: design
  - paperwork.yaml
  - use: shared/photos.yaml
    with: {clause: 4.1, optional: false}
  - consistency.yaml
  - innovation.yaml
  - reports.yaml
  - verification.yaml
  - safety.yaml
  - noise.yaml
  - travel.yaml
  - spraying.yaml
  - weeding.yaml
  - chipping.yaml
  - annex-a.yaml
  - annex-b.yaml
