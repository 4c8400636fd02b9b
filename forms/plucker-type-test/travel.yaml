# A ride-on machine on the test track.
fields:
  road:
    type: group
    label: 试验跑道 | Test track
    when: type_test and ridden
    fields:
      length_m:
        type: number
        label: 跑道长度 | Length
        unit: m
        above: 0
        warn:
          when: this > 2000
          say: 大得少见。请核对，单位是 m，不是 cm。 | This is unusually large. Check that it is in m, not cm.
      width_m:
        type: number
        label: 跑道宽度 | Width
        unit: m
        above: 0
        warn:
          when: this > 100
          say: 大得少见。请核对，单位是 m，不是 cm。 | This is unusually large. Check that it is in m, not cm.
      slope_along_percent:
        type: number
        label: 纵向坡度 | Slope along it
        unit: "%"
        least: 0
        warn:
          when: 0 < this < 0.05
          say: 小得少见。请核对，按百分数填写，如 0.8% 填 0.8。 | This is unusually small. Check that it is in per cent, so that 0.8% is 0.8.
      slope_across_percent:
        type: number
        label: 横向坡度 | Slope across it
        unit: "%"
        least: 0
        warn:
          when: 0 < this < 0.05
          say: 小得少见。请核对，按百分数填写，如 0.8% 填 0.8。 | This is unusually small. Check that it is in per cent, so that 0.8% is 0.8.
      wind_m_s: {type: number, label: 风速 | Wind speed, unit: m/s, least: 0, most: 60}
  speed_times_s:
    type: number
    label: 通过 30 m 的时间 | Time over 30 m
    unit: s
    above: 0
    rows: 1
    more: true
    row_label: "第 {row} 次 | Pass {row}"
    when: type_test and ridden
    warn:
      when: this < 5 or this > 150
      say: 这个时间少见。请核对小数点，单位是秒。 | This is an unusual time. Check its decimal point, and that it is in seconds.
  drifts_m:
    type: number
    label: 跑偏量 | Drift
    hint: 不分左右，都填正数。 | Left or right, enter it without a sign.
    unit: m
    least: 0
    rows: 3
    row_label: "第 {row} 次 | Pass {row}"
    when: type_test and ridden
    warn:
      when: this > 5
      say: 大得少见。请核对，单位是 m，不是 cm。 | This is unusually large. Check that it is in m, not cm.
  tracks:
    type: group
    label: 履带接地比压 | Ground pressure
    when: tracked
    fields:
      mass_kg:
        type: number
        label: 整机质量 | Machine's mass
        unit: kg
        above: 0
        warn:
          when: this < 150 or this > 8000
          say: 这个数少见。请核对小数点，单位是 kg。 | This is an unusual figure. Check its decimal point, and that it is in kg.
      contact_length_mm:
        type: number
        label: 履带接地长度 | Contact length
        hint: 从第一支重轮中心到张紧轮中心的水平距离。 | Level distance from the first roller's centre to the idler's.
        unit: mm
        least: 50
        warn:
          when: this < 300 or this > 4000
          say: 这个数少见。请核对小数点，单位是 mm。 | This is an unusual figure. Check its decimal point, and that it is in mm.
      width_mm:
        type: number
        label: 单条履带宽度 | Width of one track
        unit: mm
        least: 20
        warn:
          when: this < 80 or this > 800
          say: 这个数少见。请核对小数点，单位是 mm。 | This is an unusual figure. Check its decimal point, and that it is in mm.

conditions:
  speed_slope:
    label: 测速路面纵、横坡度均不大于 1% | For speed, a slope of at most 1% either way
    clause: 6.2.6
    when: type_test and ridden
    holds: road.slope_along_percent <= 1 and road.slope_across_percent <= 1
  drift_track:
    label: 跑道长不小于 80 m、宽不小于 8 m | Track at least 80 m long and 8 m wide
    clause: 6.2.7
    when: type_test and ridden
    holds: road.length_m >= 80 and road.width_m >= 8
  drift_slope:
    label: 测跑偏量时纵坡不大于 1%、横坡不大于 1.5% | For drift, a slope of at most 1% along and 1.5% across
    clause: 6.2.7
    when: type_test and ridden
    holds: road.slope_along_percent <= 1 and road.slope_across_percent <= 1.5
  drift_wind:
    label: 风速不大于 6 m/s | Wind at most 6 m/s
    clause: 6.2.7
    when: type_test and ridden
    holds: road.wind_m_s <= 6

results:
  top_speed:
    label: 最高行驶速度 | Top speed
    clause: 5.1.17
    when: type_test and ridden
    unit: km/h
    value: 3.6 * 30 / min(speed_times_s)
    at_most: 5
    needs: speed_slope
  drift:
    label: 跑偏量 | Drift
    clause: 5.1.18
    when: type_test and ridden
    unit: m
    value: mean(drifts_m)
    at_most: 1.2
    needs: drift_*
  ground_pressure:
    label: 履带平均接地比压 | Mean ground pressure
    clause: 5.1.17
    when: tracked
    unit: kPa
    value: tracks.mass_kg * 9.8 / (2 * tracks.contact_length_mm / 1000 * tracks.width_mm / 1000) / 1000
    at_most: 24

steps:
  travel:
    title: 行驶速度和跑偏量 | Speed and drift
    clause: 6.2.6, 6.2.7
    when: type_test and ridden
    instruction: >-
      在干硬、平整、干净的直跑道上划出 20 m 修正区、30 m 试验区和中心线。
      | On a straight track that is dry, hard, level and clean, mark a 20 m approach, a 30 m test stretch and a centre line.
    blocks:
      - fields: road
        title: 试验跑道 | Test track
      - stopwatch: speed_times_s
        title: 最高行驶速度 | Top speed
        say: 以最高速度通过试验区。测了几次的，取最快的一次。 | Drive the stretch at full speed. Of several passes, the fastest counts.
      - readings: drifts_m
        title: 跑偏量 | Drift
        say: >-
          在修正区对准中心线，然后不动操纵手柄驶过试验区，量终点处偏离履带轨迹延长线多远。
          | Line up in the approach, then drive the stretch without steering. At its end, measure how far the track has
          left its first line.
    results: [top_speed, drift]
    instruments:
      - {measures: length}
      - {measures: time}
      - {measures: wind}
  ground_pressure:
    title: 履带接地比压 | Ground pressure
    clause: 6.2.6
    when: tracked
    instruction: >-
      加满油箱、水箱，倒空茶箱（袋）后称整机，再量履带的接地长度和宽度。按两条履带计算。
      | Fill the fuel and water tanks, empty the leaf box and weigh the machine. Then measure a track. Two tracks are assumed.
    blocks:
      - fields: tracks
    results: ground_pressure
    instruments:
      - {measures: mass}
      - {measures: length}
