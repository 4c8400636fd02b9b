# Three-axis handle vibration in one run. Use it once with the sample's `idle` group as its scope and once with its
# `runs`, show each with a `table: vibration` block, and judge them with shared/vibration-result.yaml.
# Parameters: when, limit and clause (as the result has them), engine (true if an engine drives it).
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
    warn:
      - when: combined > ${limit}
        say: >-
          合成值 {combined} m/s²，高于 ${limit} m/s² 的限值（${clause}）。判定时取同一把手的平均值。
          | It combines to {combined} m/s², over the limit of ${limit} m/s² (${clause}). Each handle is judged by its mean.
      - when: combined < (2 if ${engine} else 0.5)
        say: 小得少见。请核对，单位是 m/s²，不是 g。 | This is unusually small. Check that it is in m/s², not g.
      - when: 0 < 12 * min(x, y, z) < max(x, y, z)
        say: 三个方向相差很大。请核对小数点。 | The three axes are far apart. Check their decimal points.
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
