sheets:
  annex_a:
    step: specification
    annex: 附录 A | Annex A
    title: 产品规格表 | Product specification table
    one_page: true
    columns: [52, 20, 88]
    header: [项目 | Item, 单位 | Unit, 设计值 | Design value]
    rows:
      - item: design.*
    notes:
      - >-
        注：可剪枝条直径，轻修剪机 ≤8 mm，深修剪机 ≤12 mm，重修剪机 ≤25 mm。不适用的项目填“/”。
        | Note: a light pruner cuts branches up to 8 mm, a deep one up to 12 mm and a heavy one up to 25 mm.
        Write “/” where an item does not apply.
    below:
      - {say: "企业负责人： | For the manufacturer:", write: line, across: 2}
      - （公章） | (Seal)
      - {write: date}
