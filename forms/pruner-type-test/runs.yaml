fields:
  runs:
    type: group
    label: 负载试验 | Load runs
    when: type_test
    rows: 2
    row_label: "第 {row} 次 | Run {row}"
    fields:
      length_m:
        type: number
        label: 修剪长度 | Length pruned
        unit: m
        above: 0
        most: 10000
        warn:
          when: this > garden.row_length_m
          say: 比茶行长度（{garden.row_length_m} m）还长。请核对。 | This is longer than the row ({garden.row_length_m} m). Check it.
      width_m:
        type: number
        label: 作业宽度 | Worked width
        unit: m
        above: 0
        most: 10
        warn:
          # One person sweeps the cutter from side to side, and so may cover more than its width.
          - when: crew != 'single' and this * 1000 > design.cutting_width_mm
            say: 比切割幅宽（{design.cutting_width_mm} mm）还宽。请核对。 | This is wider than the cutter ({design.cutting_width_mm} mm). Check it.
          - when: this < 0.15 or crew == 'single' and this > 3
            say: 这个数少见。请核对小数点，单位是 m。 | This is an unusual figure. Check its decimal point, and that it is in m.
      time_s:
        type: number
        label: 工作时间 | Time taken
        hint: 按秒填写，如 1 分 12 秒填 72。 | In seconds. For 1 min 12 s, enter 72.
        unit: s
        above: 0
        most: 86400
        warn:
          - when: length_m / this > 2
            say: >-
              算下来每秒超过 2 m，快得少见。请核对，时间按秒填写。
              | That is over 2 m a second, which is unusually fast. Check that the time is in seconds.
          - when: 5 * e1 < least_productivity
            say: >-
              生产率低得少见。请核对长度、宽度和时间的小数点。
              | The output is unusually low. Check the decimal points of the length, width and time.
          - when: row == 2 and max(known(runs.e1)) > 4 * min(known(runs.e1))
            say: >-
              两次试验的生产率相差很大。请核对两次的长度、宽度和时间。
              | The two runs' outputs are far apart. Check the length, width and time of both.
      fuel_g:
        type: number
        label: 燃油消耗量 | Fuel used
        unit: g
        least: 0
        paperwork: true
        when: engine
        warn:
          when: 0 < this < 1
          say: 小得少见。请核对，单位是 g，不是 kg。 | This is unusually small. Check that it is in g, not kg.
      energy_wh:
        type: number
        label: 耗电量 | Energy used
        unit: Wh
        least: 0
        paperwork: true
        when: not engine
        warn:
          when: 0 < this < 0.5
          say: 小得少见。请核对，单位是 Wh，不是 kWh。 | This is unusually small. Check that it is in Wh, not kWh.
    values:
      e1: {value: length_m * width_m / (time_s / 3600), label: 小时生产率 E1 | Hourly output E1, unit: m²/h, digits: 1}
      e2:
        value: e1 / (design.cutting_width_mm / 1000)
        label: 单位幅宽小时生产率 E2 | Output per metre of cutter E2
        unit: m²/h
        digits: 1
      run_tear: {value: mean(quadrats.tear), label: 单次试验撕裂率 | Tear rate of run, unit: "%"}
      run_miss: {value: mean(quadrats.miss), label: 单次试验漏剪率 | Miss rate of run, unit: "%"}

options:
  productivity:
    label: 生产率的判定依据 | Which productivity is judged
    clause: 5.3.1, 7.3.4
    when: type_test
    choices:
      hourly:
        label: 小时生产率 E1 | Hourly output E1
        hint: 与表 1 的名称和单位一致。 | It has the name and the unit of table 1.
      per_width:
        label: 单位幅宽小时生产率 E2 | Output per metre of cutter E2
        hint: 表 2 列出的是这个名称。 | This is the name in table 2.

conditions:
  run_length:
    label: 每次修剪不少于 25 m | Each run at least 25 m long
    clause: 6.2.2.4
    scope: samples.runs
    when: type_test
    holds: length_m >= 25

results:
  productivity:
    label: 生产率 | Productivity
    clause: 5.3.1
    when: type_test
    unit: m²/h
    value: {by: options.productivity, hourly: mean(runs.e1), per_width: mean(runs.e2)}
    at_least: least_productivity
    needs: [garden_*, run_length]
  miss_rate:
    label: 漏剪率 | Miss rate
    clause: 5.3.1
    when: type_test
    unit: "%"
    value: mean(runs.run_miss)
    at_most: most_missed
    needs: [garden_*, run_length]
  tear_rate:
    label: 撕裂率 | Tear rate
    clause: 5.3.1
    when: type_test
    unit: "%"
    value: mean(runs.run_tear)
    at_most: most_torn
    needs: [garden_*, run_length]
  bearing_rise:
    label: 轴承温升 | Bearing temperature rise
    clause: 5.3.4
    when: type_test
    unit: ℃
    value: max(idle.bearing_rise, runs.bearing_rise)
    at_most: 45
    needs: [garden_*, run_length, idle_length]
  gearbox_rise:
    label: 传动箱温升 | Gearbox temperature rise
    clause: 5.3.4
    when: type_test
    unit: ℃
    value: max(idle.gearbox_rise, runs.gearbox_rise)
    at_most: 45
    needs: [garden_*, run_length, idle_length]

steps:
  run:
    title: 负载试验 | Load run
    clause: 6.2.2.4, 6.2.4–6.2.7
    scope: samples.runs
    when: type_test
    instruction: >-
      量出至少 25 m 茶行，按当地农艺要求的深度修剪并计时。清理后马上做下一次；操作者应熟练，中途不换人。
      | Mark out at least 25 m of row, and time its pruning to the depth that local practice asks. Clean up and start the
      next run at once, with the same skilled operator.
    blocks:
      - fields: [length_m, width_m]
      - stopwatch: time_s
      - figures: [e1, e2]
      - fields: [fuel_g, energy_wh]
      - table: vibration
        title: 把手振动 | Handle vibration
        say: 以额定转速修剪时测量。 | Measure while it prunes at rated speed.
        figures: [combined]
      - fields: temperature
        title: 结束时的温度 | Temperatures at the end
        say: 停机后立即用点温计测量，轴承测轴颈处的外壳。 | Use a spot thermometer as soon as it stops. Read the bearing's housing at the journal.
      - figures: [bearing_rise, gearbox_rise]
      - quadrats: quadrats
        title: 修剪质量 | Quality of the cut
        say: >-
          把 0.1 m²（20 cm × 50 cm）测框随机放在切割面的三处，数出全部枝条、撕裂的和没剪下的。
          | Lay the 0.1 m² frame (20 × 50 cm) at three random spots on the cut. Count all the branches, the torn and the uncut.
        along: length_m
        figures: [tear, miss]
    results: [productivity, tear_rate, miss_rate, vibration, bearing_rise, gearbox_rise]
    instruments:
      - {measures: length}
      - {measures: time}
      - {measures: vibration, when: vibration_tested}
      - {measures: temperature}
