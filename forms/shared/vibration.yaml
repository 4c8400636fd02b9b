# Three-axis handle vibration in one run. Use it once with the sample's `idle` group as its scope and once with its
# `runs`, show each with a `table: vibration` block, and judge them with shared/vibration-result.yaml.
# Parameter: when.
fields:
  vibration:
    type: group
    label: 把手振动 | Handle vibration
    hint: >-
      填三个方向的计权加速度均方根值。每个把手至少一行，重复测量另加一行；只有一个把手时，用 Delete 键清除第二行的选择。
      | Enter the weighted r.m.s. acceleration on each axis. Give each handle a row, and add a row for a repeat. If
      there is only one handle, clear the second row's choice with the Delete key.
    when: ${when}
    rows: 2
    spare: 1
    more: true
    row_label: "振动测量 {row} | Vibration reading {row}"
    fields:
      handle:
        type: choice
        label: 把手 | Handle
        presets: [front, rear]
        choices:
          front: 前 | Front
          rear: 后 | Rear
          left: 左 | Left
          right: 右 | Right
          other: 其他 | Other
        others: other
      x: {type: number, label: X 向 | X, unit: m/s², least: 0, most: 1000}
      y: {type: number, label: Y 向 | Y, unit: m/s², least: 0, most: 1000}
      z: {type: number, label: Z 向 | Z, unit: m/s², least: 0, most: 1000}
    values:
      combined: {value: "rss(x, y, z)", label: 合成值 | Combined, unit: m/s²}
