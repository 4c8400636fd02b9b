# Noise at a pruner operator's ears.
# Parameters: limit, clause (of the limit), site and method (clauses), shortest and tallest (operator, cm),
# also (one more field of the site to show, or empty), when.
# Any condition whose key starts with noise_ is needed by the result.
fields:
  noise:
    type: group
    label: 耳旁噪声 | Noise at the ear
    when: ${when}
    fields:
      operator_height_cm: {type: number, label: 操作者身高 | Operator's height, unit: cm, least: 100, most: 250}
      clear_radius_m:
        type: number
        label: 无障碍物半径 | Clear radius
        unit: m
        least: 0
        warn:
          when: this > 500
          say: 大得少见。请核对，单位是 m，不是 cm。 | This is unusually large. Check that it is in m, not cm.
      background_db:
        type: number
        label: 本底噪声 | Background
        unit: dB(A)
        least: 0
        most: 130
        warn:
          when: this < 20
          say: 安静得少见。请核对小数点。 | This is unusually quiet. Check its decimal point.
      left: {type: number, label: 左耳 | Left ear, unit: dB(A), least: 35, most: 130, rows: 3, row_label: "第 {row} 次 | Reading {row}"}
      right: {type: number, label: 右耳 | Right ear, unit: dB(A), least: 35, most: 130, rows: 3, row_label: "第 {row} 次 | Reading {row}"}
      void_series:
        type: group
        label: 作废的测量 | Void series
        rows: 0
        more: true
        row_label: "作废第 {row} 组 | Void series {row}"
        paperwork: true
        optional: true
        fields:
          background_db: {type: number, label: 本底噪声 | Background, unit: dB(A)}
          left: {type: number, label: 左耳 | Left ear, unit: dB(A), rows: 3}
          right: {type: number, label: 右耳 | Right ear, unit: dB(A), rows: 3}

values:
  left_mean: {value: mean(noise.left), label: 左耳平均 | Left mean, unit: dB(A), digits: 1}
  right_mean: {value: mean(noise.right), label: 右耳平均 | Right mean, unit: dB(A), digits: 1}

conditions:
  noise_operator:
    label: 操作者身高 ${shortest}～${tallest} cm | Operator ${shortest}–${tallest} cm tall
    clause: ${method}
    when: ${when}
    holds: ${shortest} <= noise.operator_height_cm <= ${tallest}
  noise_site:
    label: 周围 20 m 内没有障碍物 | Nothing in the way within 20 m
    clause: ${site}
    when: ${when}
    holds: noise.clear_radius_m >= 20
  noise_background:
    label: 每个读数至少比本底噪声高 10 dB | Every reading at least 10 dB above the background
    clause: ${site}
    when: ${when}
    holds: all(reading - noise.background_db >= 10 for reading in [noise.left, noise.right])
    waivable: false
  noise_spread:
    label: 同一侧三次读数相差不超过 3 dB | The three readings at each ear within 3 dB
    clause: ${method}
    when: ${when}
    holds: all([spread(known(noise.left)) <= 3, spread(known(noise.right)) <= 3])
    waivable: false

results:
  noise:
    label: 耳旁噪声 | Noise at the ear
    clause: ${clause}
    when: ${when}
    unit: dB(A)
    value: max(left_mean, right_mean)
    at_most: ${limit}
    needs: noise_*

steps:
  noise:
    title: 耳旁噪声 | Noise at the ear
    clause: ${site}, ${method}
    when: ${when}
    instruction: >-
      在吸声良好的空旷地先测本底噪声，再以作业姿势让样机按额定转速空转。传声器朝下，与耳同高，距人体中线 250 mm，左右各读三次 A 声级。
      | On open, sound-absorbing ground, read the background. Then run the machine unloaded at rated speed, held as for
      work. Take three A-weighted readings at each ear, 250 mm from the operator's centre line, microphone down.
    blocks:
      - fields: [noise.operator_height_cm, noise.clear_radius_m, "${also}"]
      - readings: [noise.background_db, noise.left, noise.right]
        figures: [left_mean, right_mean]
        void: noise.void_series
        sketch: ears
    results: noise
    instruments:
      - {measures: noise, range: 35–130 dB(A), accuracy: 2级}
