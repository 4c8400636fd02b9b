fields:
  innovation:
    type: group
    label: 创新性评价 | Innovation
    fields:
      statement: {type: yesno, label: 有产品创新性说明材料 | A statement of innovation is supplied}
      evidence:
        type: choices
        label: 创新性证明材料 | Evidence of innovation
        hint: 至少应有一种。 | At least one kind is needed.
        choices:
          invention_patent: 发明专利 | Invention patent
          utility_patent: 实用新型专利 | Utility model patent
          achievement_certificate: 科技成果评价证书 | Achievement evaluation certificate
          novelty_report: 科技成果查新报告 | Novelty search report
      references: {type: text, label: 证明材料的名称和编号 | Titles and numbers of the evidence, paperwork: true}
      points:
        type: long_text
        label: 创新点 | What is new
        hint: 从结构、材质、功能、工作原理等方面写。 | In its structure, materials, functions or working principle.
        paperwork: true
      judged_innovative: {type: yesno, label: 经评价具有创新性 | Judged to be innovative}
      copies: {type: file, label: 证明材料复印件 | Copies of the evidence, rows: 0, more: true, paperwork: true, optional: true}

results:
  innovation:
    label: 创新性评价 | Innovation
    clause: 5.2.2
    members: innovation.*
  innovation.statement:
    label: 创新性说明材料 | Statement of innovation
    clause: 5.2.1
    requirement: 已提供 | Supplied
    passes: innovation.statement
  innovation.evidence:
    label: 创新性证明材料 | Evidence of innovation
    clause: 5.2.1
    requirement: 专利、成果评价证书或查新报告，至少一种 | At least one patent, evaluation certificate or novelty report
    passes: len(kind for kind in innovation.evidence) > 0
    notes: {when: given(innovation.references), say: "证明材料：{innovation.references} | Evidence: {innovation.references}"}
  innovation.judgement:
    label: 评价意见 | Judgement
    clause: 5.2.2
    requirement: 经评价具有创新性 | Judged to be innovative
    passes: innovation.judged_innovative
    notes: {when: given(innovation.points), say: "创新点：{innovation.points} | What is new: {innovation.points}"}

steps:
  innovation:
    title: 创新性评价 | Innovation
    clause: 5.2
    instruction: >-
      审阅企业的说明材料和证明材料，写出创新点，再判断产品是否有创新。
      | Read the manufacturer's statement and evidence, write down what is new, and judge whether it is an innovation.
    blocks:
      - fields: innovation
    results: innovation
