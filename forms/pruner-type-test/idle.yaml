fields:
  idle:
    type: group
    label: 空运转试验 | Idle run
    fields:
      minutes:
        type: number
        label: 空运转时间 | Time run
        unit: min
        least: 0
        most: 1440
        warn:
          when: this >= 100
          say: 长得少见。请核对，单位是分钟，不是秒。 | This is unusually long. Check that it is in minutes, not seconds.
  idle_note:
    type: text
    label: 空运转不合格情况 | What was wrong (idle run)
    paperwork: true
    optional: true
    when: "'fail' in known(checks['6.2.2.3'])"

checks:
  6.2.2.3:
    label: 空运转情况 | Running unloaded
    hint: 运转平稳可靠，各处连接牢固，紧固件没有松动。 | It runs smoothly and reliably. Every joint stays firm and no fastener comes loose.

values:
  idle_bearing_rise: {value: idle.bearing_rise, label: 轴承温升 | Bearing rise, unit: ℃, digits: 1}
  idle_gearbox_rise: {value: idle.gearbox_rise, label: 传动箱温升 | Gearbox rise, unit: ℃, digits: 1}

conditions:
  idle_length:
    label: 空运转满 10 min | An idle run of at least 10 min
    clause: 6.2.2.3
    holds: idle.minutes >= 10

results:
  idle_run:
    label: 空运转试验 | Idle run
    clause: 6.2.2.3
    parts: checks.6.2.2.3
    needs: idle_length

steps:
  idle:
    title: 空运转试验 | Idle run
    clause: 6.2.2.3
    instruction: >-
      按说明书调好样机，以额定转速空转 10 min，留意运转情况，停机后检查连接和紧固件。
      | Set the machine up as its manual says, and run it unloaded at rated speed for 10 min. Watch how it runs, then
      check its joints and fasteners.
    blocks:
      - countdown: idle.minutes
        target: 10
      - table: idle.vibration
        title: 把手振动 | Handle vibration
        say: 加速度计固定在把手上，有减振层的用支座装在其表面。 | Fix the accelerometer to the handle, on a mount if the grip is padded.
        figures: [combined]
      - fields: idle.temperature
        title: 结束时的温度 | Temperatures at the end
        say: 停机后立即用点温计测量，轴承测轴颈处的外壳。 | Use a spot thermometer as soon as it stops. Read the bearing's housing at the journal.
      - figures: [idle_bearing_rise, idle_gearbox_rise]
        when: type_test
      - checklist: checks.6.2.2.3
      - fields: idle_note
    results: [idle_run, vibration, bearing_rise, gearbox_rise]
    instruments:
      - {measures: time}
      - {measures: vibration, when: vibration_tested}
      - {measures: temperature, when: type_test}
