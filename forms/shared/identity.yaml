# Who tested what, and where. None of it changes a result.
fields:
  identity:
    type: group
    label: 基本信息 | Identity
    paperwork: true
    fields:
      number: {type: id, label: 记录编号 | Record number}
      manufacturer: {type: text, label: 生产企业 | Manufacturer, remember: manufacturer}
      manufacturer_address: {type: text, label: 企业地址 | Manufacturer's address, remember: address, optional: true}
      date: {type: date, label: 开始日期 | Date started}
      place: {type: text, label: 试验地点 | Place of the test, remember: garden}
      inspector: {type: text, label: 检验员 | Inspector, remember: person}
      body: {type: text, label: 检验机构 | Testing body, remember: body}
      designation:
        type: text
        label: 依据文件的编号 | Designation of the standard
        hint: 填写本机构执行的文件编号和版本，报告照此打印。 | The number and edition that your office works under. Reports print it.
        remember: designation
        optional: true
      remarks: {type: long_text, label: 备注 | Remarks, optional: true}

steps:
  identity:
    title: 基本信息 | Identity
    instruction: >-
      填写企业、日期、地点和人员。这些内容不影响判定，但签字前必须齐全。
      | Say who made the machine, and who tests it where and when. This changes no result, but signing waits for it.
    blocks:
      - fields: identity
