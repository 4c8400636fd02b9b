fields:
  speed_times_s:
    type: number
    label: 通过 20 m 的时间 | Time over 20 m
    unit: s
    above: 0
    rows: 3
    row_label: "第 {row} 次 | Pass {row}"
    when: not safety_accepted
    warn:
      when: this < 3 or this > 60
      say: 这个时间少见。请核对小数点，单位是秒。 | This is an unusual time. Check its decimal point, and that it is in seconds.
  parking:
    type: group
    label: 驻车制动性 | Parking brake
    rows: 2
    row_label: "驻车第 {row} 次 | Parking test {row}"
    when: not safety_accepted
    fields:
      direction:
        type: choice
        label: 车头朝向 | Facing
        choices: {up: 上坡 | Uphill, down: 下坡 | Downhill}
        presets: [up, down]
      slope_percent:
        type: number
        label: 坡度 | Slope
        hint: 25% 约为 14.04°。 | 25% is about 14.04°.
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

conditions:
  parking_slope:
    label: 坡度不小于 25% | Slope at least 25%
    clause: 5.3.1.3
    scope: parking
    holds: slope_percent >= 25
  parking_time:
    label: 驻车不少于 2 min | Parked for at least 2 min
    clause: 5.3.1.3
    scope: parking
    holds: minutes >= 2
  both_directions:
    label: 上坡、下坡方向各试一次 | One test facing uphill and one downhill
    clause: 5.3.1.3
    # Rolling once is a failure, whichever way the other test faced.
    when: not safety_accepted and all(known(parking.held))
    holds: len(unique(known(parking.direction))) + blanks(parking.direction) == 2
    waivable: false

results:
  top_speed:
    label: 最高行驶速度 | Top speed
    clause: 5.3.1.2
    unit: km/h
    value: reported.top_speed_km_h if safety_accepted else 3.6 * 20 / min(speed_times_s)
    at_most: 10
    notes: {when: safety_accepted, say: 采信值，非本次实测。 | Accepted from a report and not measured here., mark: accepted}
  parking:
    label: 驻车制动性 | Parking brake
    clause: 5.3.1.3
    requirement: 在 25% 的坡道上，上、下坡方向均能可靠停驻 | Stays put on a 25% slope, facing up and down
    parts: [parking_hold, parking.reported]
    needs: both_directions
    notes: {when: safety_accepted, say: 采信值，非本次实测。 | Accepted from a report and not measured here., mark: accepted}
  parking_hold:
    label: 坡道停驻 | Holding on the slope
    clause: 5.3.1.3
    omit_na: true
    scope: parking
    requirement: 可靠停驻 | Stays put
    passes: held
    outcomes: {when: blanks(direction) > 0, status: incomplete, say: 还没有选车头朝向。 | Say which way it faces.}
    needs: parking_*
  parking.reported:
    label: 报告中的驻车制动性 | Parking as reported
    clause: 5.3.1.3
    omit_na: true
    when: safety_accepted
    requirement: 可靠停驻 | Stays put
    passes: reported.parking_held

steps:
  top_speed:
    title: 最高行驶速度 | Top speed
    clause: 5.3.1.2
    when: not safety_accepted
    instruction: >-
      卸下作业机具，在平整的硬路面上量出 20 m。以最高速度匀速通过三次，每次计时，取最快的一次。
      | Take the attachments off and mark 20 m on a level, hard road. Time three steady passes at full speed. The
      fastest counts.
    blocks:
      - stopwatch: speed_times_s
    results: top_speed
    instruments:
      - {measures: time}
      - {measures: length}
  parking:
    title: 驻车制动性 | Parking brake
    clause: 5.3.1.3
    scope: parking
    instruction: >-
      把样机停在坡度 25% 的干硬纵坡上，驻车后观察至少 2 min。车头朝上、朝下各做一次。
      | Park along a dry, hard 25% slope and watch for at least 2 min. Do it once facing up and once facing down.
    blocks:
      - fields: [direction, slope_percent]
      - countdown: minutes
        target: 2
      - fields: held
    results: parking_hold
    instruments:
      - {measures: angle}
      - {measures: time}
