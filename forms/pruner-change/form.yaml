id: pruner-change
title: 茶树修剪机产品变更 | Tea pruner product change
basis: 农业机械推广鉴定大纲《茶树修剪机》第 6 章 | Appraisal outline for tea pruners (推广鉴定大纲 茶树修剪机), clause 6
kind: 产品变更 | Product change

heading:
  number: identity.number
  product: certified.model
  manufacturer: identity.manufacturer
  inspector: identity.inspector
  date: identity.date
  designation: identity.designation
  body: identity.body
specification: certified

verdict:
  clause: 6
  members: own_change
  pass: >-
    各项变化均符合表 5，企业可自主变更，并应保存变更批准文件（6.2）。
    | Every change is within table 5. The manufacturer may make it alone, and must keep the papers that approve it (6.2).
  fail: >-
    {'变更不符合表 5，但因执行法律法规或强制性标准的新要求而起，应申报变更确认（6.4）。' if forced else
    '变更不符合表 5，企业不能自主变更。'}
    | {'The change is outside table 5, but a new law or mandatory standard forces it. Apply for confirmation (6.4).'
    if forced else 'The change is outside table 5. The manufacturer may not make it alone.'}

readings:
  - 变化幅度按获证值计算，含界限值；“允许变大”的项目不得变小。 | A change is measured against the certified value, limits included. What may grow may not shrink.
  - 汽油机与电动之间的变更按不符合表 5 处理。 | A change between petrol and electric is taken to be outside table 5.

fields:
  certified: {type: group, label: 获证值 | Certified value}
  changed: {type: group, label: 变更后 | After the change}

procedures:
  - shared/identity.yaml
  - certificate.yaml
  - use: shared/pruner-specification.yaml
    scope: certified
    with: {of: certified, free_name: true, may_skip: false}
  - use: shared/pruner-specification.yaml
    scope: changed
    with: {of: changed, free_name: true, may_skip: true}
  - change.yaml
