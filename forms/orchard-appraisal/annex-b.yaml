sheets:
  annex_b:
    step: verification
    annex: 附录 B | Annex B
    title: 广东省农业机械专项鉴定实地试验验证报告 | Guangdong special appraisal of farm machinery, field verification report
    columns: [32, 48, 32, 48]
    rows:
      - [生产企业名称 | Manufacturer, identity.manufacturer, 产品型号名称 | Model and name, design.model]
      - [{label: verification.user_name}, verification.user_name, 联系电话 | Phone, verification.user_phone]
      - [{label: verification.bought_on}, verification.bought_on, {label: verification.price_yuan}, verification.price_yuan]
      - [{label: verification.date}, verification.date, {label: verification.place}, verification.place]
      - [{label: verification.body}, verification.body, {label: verification.body_address}, verification.body_address]
      - [{label: verification.contact}, verification.contact, 联系电话 | Phone, verification.contact_phone]
      - [{label: verification.description}, {field: verification.description, height: 26}]
      - - {label: verification.parameters}
        - {field: verification.parameters, height: 26, hint: （按大纲的项目填写） | (Follow the outline's items)}
      - - {label: verification.findings}
        - field: verification.findings
          height: 26
          hint: （作业性能的验证结果，运行和使用得怎么样） | (The performance found, how it ran and how well it worked)
      - - {label: verification.user_opinion}
        - field: verification.user_opinion
          height: 26
          hint: （用户是谁，觉得产品是否适用、安全、可靠） | (Who the user is, and whether they find it suitable, safe and reliable)
      - - {label: verification.body_opinion, down: 2}
        - field: verification.body_opinion
          height: 24
          hint: （写明是否适合在本地农业生产中使用） | (Say plainly whether it suits local farming)
      - - {say: "批准人签字： | Approved by:", field: verification.signature, height: 22}
        - 验证单位（盖章） | (Seal of the verifying body)
        - {say: "日期： | Date:", field: verification.approved_on}
    notes:
      - >-
        备注：一式两份，申请企业和验证单位各存一份。提供意见的用户应已使用该产品一个作业季节以上，或累计满 200 h。
        | Note: the applicant and the verifying body each keep a copy. The user must have had the product for a season,
        or for 200 h of work.
