checks:
  8.1:
    label: 标牌 | Nameplate
    hint: >-
      符合 GB/T 13306，醒目、牢固，写有厂名厂址、商标（如有）、型号名称、割幅、功率、生产率、出厂编号、制造日期和执行标准。
      | To GB/T 13306, firm and easy to see. It gives the maker, address, any trade mark, model, cutting width, power,
      productivity, serial number, date and standard.
  5.1.23:
    label: 使用说明书 | Manual
    hint: 内容和编写符合 GB/T 9480。 | Its content and layout follow GB/T 9480.
  5.1.1:
    label: 零部件材料 | Materials
    hint: 材料与图样一致；如有代用，力学性能不降低。 | They are as the drawings say, or substitutes at least as strong.
  5.1.2:
    label: 零部件合格证明文件 | Certificates for parts
    hint: 自制件经过检验，外购件、外协件和标准件有合格证明。 | Parts made here have passed inspection. Bought-in and standard parts have certificates.
  5.1.10:
    label: 接触茶叶的零部件材料 | Materials that touch the leaf
    hint: 达到食品机械的卫生要求，不影响茶叶品质。 | They meet the hygiene rules for food machinery and do not affect the tea.
  5.1.4:
    label: 铸件 | Castings
    hint: 没有影响强度或外观的裂纹、砂眼、气孔、缩松。 | No crack, sand hole, blowhole or shrinkage that harms strength or looks.
  5.1.5:
    label: 焊接件 | Welds
    hint: 焊渣已清，焊缝均匀牢固；无虚焊、漏焊、脱焊、烧伤、裂纹、夹渣、气孔。 | Clean, even and sound. None is weak, missed, parted, burnt, cracked, slaggy or porous.
  5.1.6:
    label: 钣金件、冲压件 | Sheet and pressed parts
    hint: 平整光滑，没有毛刺、飞边、裂纹。 | Flat and smooth, with no burr, flash or crack.
  5.1.7:
    label: 机械加工配合表面 | Machined mating faces
    hint: 没有凹痕或碰伤。 | Neither dented nor bruised.
  5.1.8:
    label: 外露零部件质量 | Exposed parts
    hint: 转角圆滑；没有飞边、毛刺，也没有妨碍装配的损伤、起皱、裂纹。 | Corners are rounded. No flash or burr, and no damage, wrinkle or crack that spoils the fit.
  5.1.9:
    label: 紧固件、弹簧防锈处理 | Rustproofing of fasteners and springs
    hint: 表面经过镀锌或发蓝（黑）。 | They are zinc-plated or blued.
  5.1.14:
    label: 主要紧固件强度等级 | Main fasteners
    hint: >-
      均无松动；重要部位的螺栓至少 8.8 级、螺母至少 8 级，拧紧力矩符合图样。
      | None is loose. Key bolts are class 8.8 and nuts class 8 or better, tightened as the drawings say.
  5.1.15:
    label: 外表面 | Outer surfaces
    hint: 干净平整，颜色一致；没有污损、毛刺、划痕、裂痕、剥落、磕碰。 | Clean, even and of one colour, with no stain, burr, scratch, crack, flaking or knock.
  5.1.16/look:
    label: 涂漆膜外观 | Look of the paint
    hint: 达到 JB/T 5673—2015 表 1 的 TQ-1-1-DM。 | It meets TQ-1-1-DM in table 1 of JB/T 5673—2015.
  5.1.16/thickness:
    label: 漆膜厚度 | Paint thickness
    hint: 按 JB/T 5673 测量，达到 TQ-1-1-DM。 | Measured by JB/T 5673, it meets TQ-1-1-DM.
  5.1.16/adhesion:
    label: 漆膜附着性能 | Paint adhesion
    hint: 按 JB/T 9832.2 做压切试验，达到Ⅱ级或更好。 | Grade II or better in the cut test of JB/T 9832.2.
    when: type_test

fields:
  papers_note:
    type: text
    label: 标牌和文件不合格情况 | What was wrong (nameplate and papers)
    paperwork: true
    optional: true
    when: "'fail' in known(checks['8.1'], checks['5.1.23'], checks['5.1.1'], checks['5.1.2'], checks['5.1.10'])"
  parts_note:
    type: text
    label: 零部件不合格情况 | What was wrong (parts)
    paperwork: true
    optional: true
    when: >-
      'fail' in known(checks['5.1.4'], checks['5.1.5'], checks['5.1.6'], checks['5.1.7'], checks['5.1.8'],
      checks['5.1.9'], checks['5.1.14'])
  finish_note:
    type: text
    label: 外观和涂漆不合格情况 | What was wrong (finish)
    paperwork: true
    optional: true
    when: >-
      'fail' in known(checks['5.1.15'], checks['5.1.16/look'], checks['5.1.16/thickness'], checks['5.1.16/adhesion'])

steps:
  papers:
    title: 标牌和文件 | Nameplate and papers
    clause: 6.2.1, 6.2.8, 8.1
    instruction: >-
      记下样机的编号，查看标牌、说明书、采购文件和合格证明。
      | Note which machine this is. Read its nameplate, its manual, the purchase records and the certificates.
    blocks:
      - fields: [serial, made_on]
      - checklist: [checks.8.1, checks.5.1.23, checks.5.1.1, checks.5.1.2, checks.5.1.10]
      - fields: papers_note
    results: [checks.8.1, checks.5.1.23, checks.5.1.1, checks.5.1.2, checks.5.1.10]
  workmanship:
    title: 制造质量和外观 | Workmanship and finish
    clause: 6.2.3, 6.2.4, 6.2.5
    instruction: >-
      目测、手试，逐条检查。紧固件要看等级标记、查采购文件，并用扭矩扳手抽测三分之一以上。扭矩扳手记在本页仪器的“其他”一栏。
      | Go round the machine by eye and hand. For fasteners, read their class marks and purchase records, and try over
      a third with a torque wrench. Record the wrench as this step's “Other” instrument.
    blocks:
      - checklist: [checks.5.1.4, checks.5.1.5, checks.5.1.6, checks.5.1.7, checks.5.1.8, checks.5.1.9, checks.5.1.14]
        title: 零部件 | Parts
      - fields: parts_note
      - checklist: [checks.5.1.15, checks.5.1.16/*]
        title: 外观和涂漆 | Finish and paint
      - fields: finish_note
    results: [checks.5.1.4, checks.5.1.5, checks.5.1.6, checks.5.1.7, checks.5.1.8, checks.5.1.9, checks.5.1.14, checks.5.1.15, checks.5.1.16/*]
    instruments:
      - {measures: other}
