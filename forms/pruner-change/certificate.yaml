fields:
  certificate:
    type: group
    label: 推广鉴定证书 | Appraisal certificate
    paperwork: true
    fields:
      number: {type: id, label: 证书编号 | Certificate number}
      valid_until:
        type: date
        label: 有效期至 | Valid until
        block_signing:
          when: this < identity.date
          say: 证书已过期。产品变更只适用于证书有效期内的产品（6.1）。 | The certificate has expired. A product can be changed only while it is valid (6.1).
  reason:
    type: group
    label: 变更原因 | Reason for the change
    paperwork: true
    fields:
      description: {type: long_text, label: 变更说明 | What changes and why, optional: true}
      required_by_law:
        type: yesno
        label: 因法律法规或强制性标准的新要求而变更 | Forced by a new law or mandatory standard
        clause: 6.4
      regulation:
        type: text
        label: 法律法规或标准的名称 | Which law or standard
        when: forced
  supporting_files:
    type: file
    label: 变更批准文件和其他资料 | Approval papers and other documents
    rows: 0
    more: true
    paperwork: true
    optional: true

values:
  forced: any(known(reason.required_by_law))

steps:
  certificate:
    title: 证书和变更原因 | Certificate and reason
    clause: 6.1, 6.4
    instruction: >-
      填写产品现有的推广鉴定证书，并说明为什么变更。
      | Enter the product's appraisal certificate, and say why it is being changed.
    blocks:
      - fields: certificate
        title: 推广鉴定证书 | Appraisal certificate
      - fields: reason
        title: 变更原因 | Reason for the change
      - fields: supporting_files
