fields:
  recheck:
    type: group
    label: 修复和复检 | Repair and re-check
    when: not type_test
    fields:
      declared: {type: yesno, label: 修复后提交复检 | Repaired and submitted again, default: no}
      repair: {type: long_text, label: 修复、调整的内容 | What was repaired or adjusted, paperwork: true, when: declared}
      date: {type: date, label: 复检日期 | Date of the re-check, paperwork: true, when: declared}

values:
  rechecked: given(recheck.declared) and recheck.declared

# This follows the first check, so that the re-check's pages come next.
steps:
  recheck:
    title: 修复和复检 | Repair and re-check
    clause: 7.1.2
    scope: samples
    when: not type_test and row == 1
    instruction: >-
      有不合格项目时，可以修复、调整后复检一次。复检重做全部出厂检验项目，并以它为准；初检结果保留在记录中。
      | If an item failed, the machine may be repaired and checked once more. The re-check covers every item and decides.
      The first check stays on record.
    blocks:
      - fields: recheck
    results: [factory_items, first_attempt]
