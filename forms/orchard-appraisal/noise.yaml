# Each attachment is a test of its own, so a void series with one does not hide a failure with another.
fields:
  noise:
    type: group
    label: 耳位噪声 | Noise at the ear
    when: not safety_accepted
    fields:
      clear_radius_m:
        type: number
        label: 无大反射物的半径 | Clear radius
        unit: m
        least: 0
        warn:
          when: this > 500
          say: 大得少见。请核对，单位是 m，不是 cm。 | This is unusually large. Check that it is in m, not cm.
      wind_m_s: {type: number, label: 风速 | Wind speed, unit: m/s, least: 0, most: 60}
      fair_weather: {type: yesno, label: 天气良好 | Fair weather}
      background_db:
        type: number
        label: 本底噪声 | Background
        unit: dB(A)
        least: 0
        most: 130
        warn:
          when: this < 20
          say: 安静得少见。请核对小数点。 | This is unusually quiet. Check its decimal point.
      spraying:
        type: number
        label: 喷雾 | Spraying
        unit: dB(A)
        least: 35
        most: 130
        rows: 3
        row_label: "第 {row} 次 | Reading {row}"
        when: sprayer
      weeding:
        type: number
        label: 除草 | Weeding
        unit: dB(A)
        least: 35
        most: 130
        rows: 3
        row_label: "第 {row} 次 | Reading {row}"
        when: mower
      chipping:
        type: number
        label: 碎枝 | Chipping
        unit: dB(A)
        least: 35
        most: 130
        rows: 3
        row_label: "第 {row} 次 | Reading {row}"
        when: chipper
      void_spraying:
        type: group
        label: 作废的喷雾噪声测量 | Void spraying series
        rows: 0
        more: true
        row_label: "作废第 {row} 组 | Void series {row}"
        when: sprayer
        paperwork: true
        optional: true
        fields:
          spraying: {type: number, label: 喷雾 | Spraying, unit: dB(A), rows: 3}
      void_weeding:
        type: group
        label: 作废的除草噪声测量 | Void weeding series
        rows: 0
        more: true
        row_label: "作废第 {row} 组 | Void series {row}"
        when: mower
        paperwork: true
        optional: true
        fields:
          weeding: {type: number, label: 除草 | Weeding, unit: dB(A), rows: 3}
      void_chipping:
        type: group
        label: 作废的碎枝噪声测量 | Void chipping series
        rows: 0
        more: true
        row_label: "作废第 {row} 组 | Void series {row}"
        when: chipper
        paperwork: true
        optional: true
        fields:
          chipping: {type: number, label: 碎枝 | Chipping, unit: dB(A), rows: 3}

values:
  spraying_mean: {value: mean(noise.spraying), label: 喷雾平均 | Spraying mean, unit: dB(A), digits: 1}
  weeding_mean: {value: mean(noise.weeding), label: 除草平均 | Weeding mean, unit: dB(A), digits: 1}
  chipping_mean: {value: mean(noise.chipping), label: 碎枝平均 | Chipping mean, unit: dB(A), digits: 1}

conditions:
  noise_site:
    label: 半径 25 m 内没有大的反射物 | No large reflector within 25 m
    clause: 5.3.1.1
    when: not safety_accepted
    holds: noise.clear_radius_m >= 25
  noise_wind:
    label: 测噪声时风速不大于 5 m/s | Wind at most 5 m/s during the readings
    clause: 5.3.1.1
    when: not safety_accepted
    holds: noise.wind_m_s <= 5
  noise_weather:
    label: 测量时天气良好 | Fair weather during the readings
    clause: 5.3.1.1
    when: not safety_accepted
    holds: noise.fair_weather
  spraying_noise_background:
    label: 喷雾的每个读数至少比本底噪声高 10 dB | Every spraying reading at least 10 dB above the background
    clause: 5.3.1.1
    when: sprayer and not safety_accepted
    holds: all(reading - noise.background_db >= 10 for reading in noise.spraying)
    waivable: false
  spraying_noise_spread:
    label: 喷雾的三次读数相差不超过 2 dB | The three spraying readings within 2 dB
    clause: 5.3.1.1
    when: sprayer and not safety_accepted
    holds: spread(known(noise.spraying)) <= 2
    waivable: false
  weeding_noise_background:
    label: 除草的每个读数至少比本底噪声高 10 dB | Every weeding reading at least 10 dB above the background
    clause: 5.3.1.1
    when: mower and not safety_accepted
    holds: all(reading - noise.background_db >= 10 for reading in noise.weeding)
    waivable: false
  weeding_noise_spread:
    label: 除草的三次读数相差不超过 2 dB | The three weeding readings within 2 dB
    clause: 5.3.1.1
    when: mower and not safety_accepted
    holds: spread(known(noise.weeding)) <= 2
    waivable: false
  chipping_noise_background:
    label: 碎枝的每个读数至少比本底噪声高 10 dB | Every chipping reading at least 10 dB above the background
    clause: 5.3.1.1
    when: chipper and not safety_accepted
    holds: all(reading - noise.background_db >= 10 for reading in noise.chipping)
    waivable: false
  chipping_noise_spread:
    label: 碎枝的三次读数相差不超过 2 dB | The three chipping readings within 2 dB
    clause: 5.3.1.1
    when: chipper and not safety_accepted
    holds: spread(known(noise.chipping)) <= 2
    waivable: false

results:
  noise:
    label: 耳位噪声 | Noise at the ear
    clause: 5.3.1.1
    unit: dB(A)
    parts: noise.*
    notes: {when: safety_accepted, say: 采信值，非本次实测。 | Accepted from a report and not measured here., mark: accepted}
  noise.spraying:
    label: 喷雾时的耳位噪声 | Noise when spraying
    clause: 5.3.1.1
    omit_na: true
    when: sprayer and not safety_accepted
    unit: dB(A)
    value: spraying_mean
    at_most: 93
    needs: [noise_*, spraying_noise_*]
  noise.weeding:
    label: 除草时的耳位噪声 | Noise when weeding
    clause: 5.3.1.1
    omit_na: true
    when: mower and not safety_accepted
    unit: dB(A)
    value: weeding_mean
    at_most: 93
    needs: [noise_*, weeding_noise_*]
  noise.chipping:
    label: 碎枝时的耳位噪声 | Noise when chipping
    clause: 5.3.1.1
    omit_na: true
    when: chipper and not safety_accepted
    unit: dB(A)
    value: chipping_mean
    at_most: 93
    needs: [noise_*, chipping_noise_*]
  noise.reported:
    label: 报告中的耳位噪声 | Noise as reported
    clause: 5.3.1.1
    omit_na: true
    when: safety_accepted
    unit: dB(A)
    value: reported.noise_db
    at_most: 93

steps:
  noise:
    title: 耳位噪声 | Noise at the ear
    clause: 5.3.1.1
    when: not safety_accepted
    instruction: >-
      声级计用 A 计权、慢挡。传声器朝前，与眉同高，放在噪声较大的一侧，距头盔架中面 250 mm ± 20 mm。
      先停机测本底噪声，再开到最大油门，稳定后每种机具读三次。
      | Set the meter to A weighting and slow. Point the microphone forward at eyebrow height on the louder side,
      250 ± 20 mm from the helmet frame's mid-plane. Read the background, then take three steady readings at full
      throttle with each attachment.
    blocks:
      - fields: [noise.clear_radius_m, noise.wind_m_s, noise.fair_weather, noise.background_db]
        say: >-
          半径 25 m 内不能有大的反射物，风速不大于 5 m/s。每个读数至少比本底噪声高 10 dB，三次相差不超过 2 dB。
          | No large reflector may be within 25 m, and the wind is at most 5 m/s. Each reading must be at least 10 dB
          above the background, and each three within 2 dB.
      - readings: noise.spraying
        title: 喷雾（正常作业） | Spraying (at work)
        figures: spraying_mean
        void: noise.void_spraying
      - readings: noise.weeding
        title: 除草（正常作业） | Weeding (at work)
        figures: weeding_mean
        void: noise.void_weeding
      - readings: noise.chipping
        title: 碎枝（空载） | Chipping (unloaded)
        figures: chipping_mean
        void: noise.void_chipping
    results: noise
    instruments:
      - {measures: noise}
      - {measures: wind}
