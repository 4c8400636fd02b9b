checks:
  8.2.1:
    label: 包装牢固 | Sound packing
    hint: 包装结实、便于运输，能防潮、防压；另有约定的按约定。 | The packing is strong, easy to ship, and proof against damp and crushing, or as agreed with the buyer.
    when: type_test
  8.2.2:
    label: 随机文件和附件 | What is in the box
    hint: >-
      合格证、说明书、装箱清单、备件、质量承诺书或保修卡、附件和随机工具都在箱内。
      | It holds the certificate, manual, packing list, spares, warranty or pledge of quality, accessories and tools.
    when: type_test
  8.2.3:
    label: 清理和防锈 | Cleaned and oiled
    hint: 机器干净，没涂漆的外露加工面涂了防锈油。 | The machine is clean, with rust-preventing oil on bare machined faces.
    when: type_test
  8.2.4:
    label: 箱面标志 | Marks on the box
    hint: >-
      标有型号名称、商标、数量、长宽高、厂名厂址、毛重或净重，以及符合 GB/T 191 的不得倒置、防雨、防潮、防压标志。
      | It shows the model and name, trademark, quantity, size, maker and address, gross or net mass, and the GB/T 191
      marks for this way up, rain, damp and crushing.
    when: type_test
  8.1.1:
    label: 标牌的固定 | Fixing of the nameplate
    hint: 永久性标牌符合 GB/T 13306，装得牢，位置显眼，字迹清楚。 | A permanent, legible plate to GB/T 13306 is firmly fixed where it is easy to see.
    when: type_test
  8.1.2:
    label: 标牌的内容 | What the nameplate says
    hint: >-
      有商标、型号、名称，功率、割幅、生产率等参数，生产日期、出厂编号、厂名厂址和执行标准（也可写在说明书中）。
      | It gives the trademark, model, name, power, width, productivity, date made, serial number, maker and address, and
      the product standard (which may be in the manual instead).
    when: type_test
  5.6:
    label: 说明书的内容 | What the manual says
    hint: >-
      按 GB/T 9480 编写，讲到安全事项和操纵说明、主要参数、原理和示意图、安装调试、使用方法、故障排除、维护保养、运输贮存，
      并有厂家或供应商的名称、地址、邮编和电话。
      | It follows GB/T 9480 and covers safety and controls, main figures, how it works with a diagram, setting up, use,
      faults, upkeep, transport and storage, and the maker's or supplier's name, address, postcode and phone.
    when: type_test

fields:
  packing_note:
    type: text
    label: 包装不合格情况 | What was wrong (packing)
    paperwork: true
    optional: true
    when: "'fail' in known(checks['8.2.1'], checks['8.2.2'], checks['8.2.3'], checks['8.2.4'])"
  marking_note:
    type: text
    label: 标牌和说明书不合格情况 | What was wrong (nameplate and manual)
    paperwork: true
    optional: true
    when: "'fail' in known(checks['8.1.1'], checks['8.1.2'], checks['5.6'])"

results:
  manual:
    label: 使用说明书内容 | Manual
    clause: 5.6
    when: type_test
    parts: checks.5.6
  nameplate:
    label: 产品标牌内容 | Nameplate
    clause: 8.1
    when: type_test
    parts: checks.8.1.*
  packing:
    label: 包装质量 | Packing
    clause: 8.2
    when: type_test
    parts: checks.8.2.*

steps:
  marking:
    title: 包装、标牌和说明书 | Packing, nameplate and manual
    clause: 5.6, 8.1, 8.2
    when: type_test
    instruction: >-
      开箱时检查包装，再看标牌和说明书，并抄下出厂编号和生产日期。
      | Check the packing as you open it, then the nameplate and the manual. Copy the serial number and the date made.
    blocks:
      - fields: [serial, made_on]
      - checklist: checks.8.2.*
        title: 包装 | Packing
      - fields: packing_note
      - checklist: [checks.8.1.*, checks.5.6]
        title: 标牌和说明书 | Nameplate and manual
      - fields: marking_note
    results: [packing, nameplate, manual]
