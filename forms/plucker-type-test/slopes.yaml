# A ride-on machine on a slope. Both tests are part of item A1.
fields:
  parking:
    type: group
    label: 驻车制动 | Parking brake
    rows: 2
    row_label: "驻车 {row} | Parking test {row}"
    when: ridden
    fields:
      direction:
        type: choice
        label: 车头朝向 | Facing
        choices: {up: 上坡 | Uphill, down: 下坡 | Downhill}
        presets: [up, down]
      slope_percent:
        type: number
        label: 坡度 | Slope
        hint: 25% 约为 14.04°，20% 约为 11.31°。 | 25% is about 14.04° and 20% about 11.31°.
        unit: "%"
        least: 0
        warn:
          when: this > 100
          say: 这个数少见。请核对小数点。 | This is an unusual figure. Check its decimal point.
      minutes:
        type: number
        label: 试验时间 | Time on test
        hint: 中途溜车也要计满时间，否则试验无效。 | Let the time run out even if it creeps, or the test is void.
        unit: min
        least: 0
        warn:
          when: this >= 30
          say: 长得少见。请核对，单位是分钟，不是秒。 | This is unusually long. Check that it is in minutes, not seconds.
      held: {type: yesno, label: 可靠停驻，没有溜车 | It stayed put}
  tilt:
    type: group
    label: 倾斜角警报 | Tilt alarm
    when: ridden
    fields:
      slope_deg:
        type: number
        label: 横向坡度 | Cross slope
        unit: °
        least: 0
        most: 90
        warn:
          when: this > 25
          say: 陡得少见。请核对，单位是度，不是百分数。 | This is unusually steep. Check that it is in degrees, not per cent.
      alarm: {type: yesno, label: 警报装置报警 | The alarm sounded, hint: 没有警报装置的选“否”。 | Answer no if it has none.}
      unstable:
        type: yesno
        label: 有侧滑或倾翻倾向 | It tended to slide or tip
        choices: {yes: 有 | Yes, no: 无 | No}
        paperwork: true

options:
  parking_slope:
    label: 驻车试验的坡度 | Slope for the parking test
    clause: 5.3.7, 6.4.2
    when: ridden
    choices:
      25: {label: 25% | 25%, hint: 按技术要求 5.3.7。 | As requirement 5.3.7 says.}
      20: {label: 20% | 20%, hint: 按试验方法 6.4.2。 | As test method 6.4.2 says.}

conditions:
  parking_slope:
    label: 坡度不小于 {least_slope}% | Slope at least {least_slope}%
    clause: 5.3.7
    scope: samples.parking
    holds: slope_percent >= least_slope
  parking_time:
    label: 驻车不少于 5 min | Parked for at least 5 min
    clause: 6.4.2
    scope: samples.parking
    holds: minutes >= 5
  both_directions:
    label: 上坡、下坡方向各试一次 | One test facing uphill and one downhill
    clause: 6.4.2
    # Rolling once is a failure, whichever way the other test faced.
    when: ridden and all(known(parking.held))
    holds: len(unique(known(parking.direction))) + blanks(parking.direction) == 2
    waivable: false
  tilt_slope:
    label: 横向坡度不小于 15° | Cross slope at least 15°
    clause: 6.4.3
    when: ridden
    holds: tilt.slope_deg >= 15

values:
  least_slope: 25 if options.parking_slope == 25 else 20

results:
  parking:
    label: 驻车制动 | Parking brake
    clause: 5.3.7
    when: ridden
    requirement: 在 {least_slope}% 的坡道上，上、下坡方向均能可靠停驻 | Stays put on a {least_slope}% slope, facing up and down
    parts: parking_hold
    needs: both_directions
  parking_hold:
    label: 坡道停驻 | Holding on the slope
    clause: 5.3.7
    scope: samples.parking
    requirement: 可靠停驻 | Stays put
    passes: held
    outcomes: {when: blanks(direction) > 0, status: incomplete, say: 还没有选车头朝向。 | Say which way it faces.}
    needs: parking_*
  tilt_alarm:
    label: 倾斜角警报装置 | Tilt alarm
    clause: 5.3.8
    when: ridden
    requirement: 在不小于 15° 的横坡上报警 | Sounds on a cross slope of 15° or more
    passes: tilt.alarm
    needs: tilt_slope
    notes: {when: tilt.unstable, say: 试验中有侧滑或倾翻倾向。 | It tended to slide or tip during the test.}

steps:
  parking:
    title: 驻车制动 | Parking brake
    clause: 5.3.7, 6.4.2
    scope: samples.parking
    instruction: >-
      以道路行驶状态开上坡度 {least_slope}% 的干硬坡道，挂空挡、熄火、驻车，观察 5 min。车头朝上、朝下各做一次。
      | In road trim, drive on to a dry, hard {least_slope}% slope. Go into neutral, switch off, set the brake and watch
      for 5 min. Do it once facing up and once facing down.
    blocks:
      - fields: [direction, slope_percent]
      - countdown: minutes
        target: 5
      - fields: held
    results: parking_hold
    instruments:
      - {measures: angle}
      - {measures: time}
  tilt:
    title: 倾斜角警报 | Tilt alarm
    clause: 5.3.8, 6.4.3
    when: ridden
    instruction: >-
      在 15° 或更陡的横坡上行驶，听警报响不响，同时留意侧滑和倾翻的迹象。
      | Drive across a slope of 15° or more. Listen for the alarm, and watch for any sign of sliding or tipping.
    blocks:
      - fields: tilt
    results: tilt_alarm
    instruments:
      - {measures: angle}
