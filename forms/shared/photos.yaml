# Parameters: clause; optional (true where the standard asks for no photos).
fields:
  photos:
    type: group
    label: 样机照片 | Photos
    paperwork: true
    optional: ${optional}
    fields:
      front_left: {type: file, label: 左前方 45° | Front left at 45°}
      front_right: {type: file, label: 右前方 45° | Front right at 45°}
      rear: {type: file, label: 正后方 | From behind}
      nameplate: {type: file, label: 产品铭牌 | Nameplate}
  supporting_files:
    type: file
    label: 其他照片和资料 | Other photos and documents
    rows: 0
    more: true
    paperwork: true
    optional: true

steps:
  photos:
    title: 照片和附件 | Photos and files
    clause: ${clause}
    instruction: >-
      从三个方向拍摄样机，再拍一张铭牌。
      | Photograph the machine from three sides, and its nameplate.
    blocks:
      - fields: photos
      - fields: supporting_files
