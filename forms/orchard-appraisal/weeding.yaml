fields:
  weeding:
    type: group
    label: 除草作业性能 | Weeding
    when: weeding_tested
    fields:
      plot_length_m: {type: number, label: 测区长度 | Plot length, unit: m, above: 0}
      plot_width_m:
        type: number
        label: 测区宽度 | Plot width
        unit: m
        above: 0
        warn:
          when: this >= 100
          say: 大得少见。请核对，单位是 m，不是 cm。 | This is unusually large. Check that it is in m, not cm.
      run_up_m:
        type: number
        label: 较短一端的稳定区长度 | Shorter of the two run-up zones
        unit: m
        least: 0
        optional: true
        warn:
          when: this >= 100
          say: 大得少见。请核对，单位是 m，不是 cm。 | This is unusually large. Check that it is in m, not cm.
      heights_cm:
        type: number
        label: 杂草高度 | Weed height
        unit: cm
        least: 0
        rows: 5
        row_label: "测点 {row} | Point {row}"
        warn:
          when: this > 250
          say: 大得少见。请核对，单位是 cm，不是 mm。 | This is unusually large. Check that it is in cm, not mm.
      densities_kg_m2:
        type: number
        label: 杂草密度 | Weed density
        unit: kg/m²
        least: 0
        rows: 5
        row_label: "测点 {row} | Point {row}"
        warn:
          when: this > 20
          say: 大得少见。请核对，单位是 kg/m²，不是 g/m²。 | This is unusually large. Check that it is in kg/m², not g/m².
      before_g:
        type: number
        label: 作业前杂草质量 | Weeds before
        unit: g
        least: 0
        rows: 2
        row_label: "取样点 {row} | Spot {row}"
        warn:
          - when: 0 < this < 10
            say: 小得少见。请核对，单位是 g，不是 kg。 | This is unusually small. Check that it is in g, not kg.
          - when: 0 < 5 * min(known(before_g)) < this
            say: 比另一个取样点多得多。请核对这两个数的小数点。 | This is far more than at the other spot. Check both decimal points.
      time_s: {type: number, label: 通过测区的时间 | Time through the plot, unit: s, above: 0}
      after_g:
        type: number
        label: 未割除杂草质量 | Weeds left uncut
        unit: g
        least: 0
        rows: 2
        row_label: "取样点 {row} | Spot {row}"
        warn:
          - when: 0 < this < 1
            say: 小得少见。请核对，单位是 g，不是 kg。 | This is unusually small. Check that it is in g, not kg.
          - when: 2 * this > weeds_before
            say: 剩下的草多得少见。请核对作业前后两处的小数点。 | Unusually much is left. Check the decimal points, before and after.

values:
  weeding_tested: mower and not performance_accepted
  weed_height: {value: mean(weeding.heights_cm), label: 平均高度 | Mean height, unit: cm, digits: 1}
  weed_density: {value: mean(weeding.densities_kg_m2), label: 平均密度 | Mean density, unit: kg/m²}
  weeds_before: {value: mean(weeding.before_g), label: 作业前平均 | Mean before, unit: g, digits: 1}
  weeds_after: {value: mean(weeding.after_g), label: 作业后平均 | Mean after, unit: g, digits: 1}
  # Formula 1 gives km/h, but annex A declares the range in m/s.
  mowing_km_h: {value: 3.6 * weeding.plot_length_m / weeding.time_s, label: 作业速度 v | Working speed v, unit: km/h}
  mowing_m_s: {value: weeding.plot_length_m / weeding.time_s, label: 作业速度 | Working speed, unit: m/s}

conditions:
  weeding_length:
    label: 测区长度不小于 10 m | Plot at least 10 m long
    clause: 5.4.2.2.1
    when: weeding_tested
    holds: weeding.plot_length_m >= 10
  weeding_width:
    label: 测区宽度不小于作业幅宽的 4 倍 | Plot at least four mowing widths wide
    clause: 5.4.2.2.1
    when: weeding_tested
    holds: weeding.plot_width_m >= 4 * design.mower_width_mm / 1000
  weeding_run_up:
    label: 前后稳定区各不少于 2 m | Run-up zones of at least 2 m at both ends
    clause: 5.4.2.2.1
    when: given(weeding.run_up_m)
    holds: weeding.run_up_m >= 2
  weeding_height:
    label: 杂草平均高度不低于 50 cm | Weeds at least 50 cm tall on average
    clause: 5.4.2.2.1
    when: weeding_tested
    holds: weed_height >= 50
  weeding_density:
    label: 杂草平均密度不低于 0.4 kg/m² | Weeds at least 0.4 kg/m² on average
    clause: 5.4.2.2.1
    when: weeding_tested
    holds: weed_density >= 0.4
  weeding_speed:
    label: 作业速度在企业明示的范围内 | Working speed within the declared range
    clause: 5.4.2.2.1
    when: weeding_tested
    holds: design.mower_speed_min_m_s <= mowing_m_s <= design.mower_speed_max_m_s

results:
  weeding_rate:
    label: 除草率 | Weeding rate
    clause: 5.4.2.2.2
    when: mower
    unit: "%"
    value: reported.weeding_percent if performance_accepted else (weeds_before - weeds_after) / weeds_before * 100
    at_least: 80
    needs: [weeding_length, weeding_width, weeding_run_up, weeding_height, weeding_density, weeding_speed]
    notes: {when: performance_accepted, say: 采信值，非本次实测。 | Accepted from a report and not measured here., mark: accepted}

steps:
  weeding_plot:
    title: 除草试验地 | Weeding plot
    clause: 5.4.2.2.1
    when: weeding_tested
    instruction: >-
      选一块平坦、没有石块的草地，测区至少长 10 m、宽 4 个幅宽，前后各留 2 m。用五点法测杂草的高度和密度。
      | Choose level ground with no stones. Mark a plot at least 10 m long and four mowing widths wide, with 2 m to spare
      at each end. Measure the weeds' height and density at five points.
    blocks:
      - fields: [weeding.plot_length_m, weeding.plot_width_m, weeding.run_up_m]
      - readings: [weeding.heights_cm, weeding.densities_kg_m2]
        title: 杂草（五点法） | Weeds at five points
        say: 平均高度不低于 50 cm，平均密度不低于 0.4 kg/m²。 | They must average at least 50 cm and 0.4 kg/m².
        figures: [weed_height, weed_density]
    instruments:
      - {measures: length}
      - {measures: mass}
  weeding:
    title: 除草率 | Weeding rate
    clause: 5.4.2.2
    when: weeding_tested
    instruction: >-
      按说明书调好机具，割一遍并计时。作业前后各取两个样点，每个长 0.5 m、宽一个幅宽，等距分布在对角线上。
      | Set the mower up by its manual and time one pass. Take two samples before and two after, each 0.5 m long and one
      mowing width wide, evenly spaced along a diagonal.
    blocks:
      - readings: weeding.before_g
        title: 作业前 | Before mowing
        say: 在一条对角线上人工割草称量。 | Cut by hand along one diagonal, and weigh.
        figures: weeds_before
      - stopwatch: weeding.time_s
        say: >-
          企业明示的作业速度为 {design.mower_speed_min_m_s}～{design.mower_speed_max_m_s} m/s。
          | The declared speed is {design.mower_speed_min_m_s}–{design.mower_speed_max_m_s} m/s.
      - figures: [mowing_km_h, mowing_m_s]
      - readings: weeding.after_g
        title: 作业后 | After mowing
        say: 在另一条对角线上称没有割掉的草，按 g 填。 | Along the other diagonal, weigh what was left uncut, in grams.
        figures: weeds_after
    results: weeding_rate
    instruments:
      - {measures: mass}
      - {measures: time}
