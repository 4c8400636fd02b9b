fields:
  idle:
    type: group
    label: 空转试验 | Idle run
    fields:
      minutes:
        type: number
        label: 空运转时间 | Time run
        unit: min
        least: 0
        most: 1440
        warn:
          when: this >= 200
          say: 长得少见。请核对，单位是分钟，不是秒。 | This is unusually long. Check that it is in minutes, not seconds.
      temperatures:
        type: group
        label: 温度 | Temperatures
        rows: 2
        more: true
        row_label: "测点 {row} | Point {row}"
        fields:
          point:
            type: choice
            label: 部位 | Part
            choices: {bearing: 轴承 | Bearing, gearbox_oil: 齿轮箱油 | Gearbox oil, other: 其他 | Other}
            others: other
            presets: [bearing, gearbox_oil]
          before:
            type: number
            label: 运转前 | Before
            unit: ℃
            least: -40
            most: 300
            warn:
              when: any(other - this > 15 for other in known(temperatures.before))
              say: >-
                比其他测点运转前的温度低很多。请核对各测点的小数点。
                | This is far colder than another point before the run. Check the decimal points.
          after:
            type: number
            label: 运转后 | After
            unit: ℃
            least: -40
            most: 300
            warn:
              when: after < before
              say: 比运转前还低。这里填温度，不是温升。 | This is colder than before the run. Enter the temperature, not the rise.
        values:
          rise: {value: after - before, label: 温升 | Rise, unit: ℃, digits: 1}
          # A record file may name its points freely, such as left_bearing or 传动箱.
          on_bearing: like(point, '*bearing*') or like(point, '*轴承*')
          in_gearbox: >-
            not on_bearing and (like(point, '*gear*') or like(point, '*oil*') or like(point, '*transmission*')
            or like(point, '*齿轮箱*') or like(point, '*传动箱*') or like(point, '*油*'))
  sound_power_db:
    type: number
    label: A 计权声功率级 | A-weighted sound power level
    hint: 不是耳旁噪声，也不是声级计的直接读数。 | Not the noise at the ear, nor any direct reading of the meter.
    unit: dB(A)
    least: 35
    most: 150
    when: type_test
  idle_note:
    type: text
    label: 空运转不合格情况 | What was wrong (idle run)
    paperwork: true
    optional: true
    when: "'fail' in known(checks['5.1.24'])"

checks:
  5.1.24:
    label: 空运转情况 | Running unloaded
    hint: >-
      容易起动；运转平稳，操纵灵活，没有异响；不漏油、不漏水、不漏电；紧固件不松动。
      | It starts easily, runs smoothly and answers its controls, with no odd noise. No oil, water or current leaks, and
      no fastener comes loose.

conditions:
  idle_length:
    label: 空运转满 30 min | An idle run of at least 30 min
    clause: 5.1.24
    holds: idle.minutes >= 30

results:
  idle_run:
    label: 空转试验 | Idle run
    clause: 5.1.24
    parts: [checks.5.1.24, temperature_rise]
    needs: idle_length
  temperature_rise:
    label: 轴承和润滑油温升 | Rise in bearing and oil temperature
    clause: 5.1.24
    unit: ℃
    value: max(idle.temperatures.rise)
    at_most: 25
    needs: idle_length
    outcomes:
      when: not (any(idle.temperatures.on_bearing) and any(idle.temperatures.in_gearbox))
      status: incomplete
      say: 轴承和齿轮箱润滑油都要测。 | Both a bearing and the gearbox oil must be measured.
  noise:
    label: 噪声（声功率级） | Noise (sound power level)
    clause: 5.2.2
    when: type_test
    unit: dB(A)
    value: sound_power_db
    at_most: 83 if electric else 95
    notes: {say: 按 JB/T 6281—2007 测定后直接填入。 | Entered as determined under JB/T 6281—2007., mark: entered}

steps:
  idle:
    title: 空转试验 | Idle run
    clause: 5.1.24, 6.2.9
    instruction: >-
      先测轴承和齿轮箱油的温度，再起动空转至少 30 min，边看边听。停机后马上再测温度，并查渗漏和松动。
      | Take the bearing and gearbox oil temperatures, then run it unloaded for at least 30 min, watching and listening.
      Stop, take them again at once, and look for leaks and loose parts.
    blocks:
      - table: idle.temperatures
        title: 温度 | Temperatures
        say: 轴承座和每处轴承可各加一行。 | Add a row for each further bearing or housing.
        figures: rise
      - countdown: idle.minutes
        target: 30
      - checklist: checks.5.1.24
      - fields: idle_note
    results: [idle_run, temperature_rise]
    instruments:
      - {measures: time}
      - {measures: temperature}
  noise:
    title: 空载噪声和振动 | Noise and vibration unloaded
    clause: 6.3.2, 6.3.3
    when: type_test
    instruction: >-
      让样机以标定（额定）转速空转，按 JB/T 6281—2007 的 5.2.2 测定声功率级，填入测定结果。
      | Run it unloaded at rated speed. Determine the sound power level by clause 5.2.2 of JB/T 6281—2007, and enter that.
    blocks:
      - fields: sound_power_db
      - table: idle.vibration
        title: 把手振动 | Handle vibration
        say: >-
          振动要等采摘试验做完才能判定。三向合成的算法未与 JB/T 6281—2007 核对。
          | Vibration is judged once the plucking runs are in. How the three axes are combined
          has not been checked against JB/T 6281—2007.
        figures: combined
    results: [noise, vibration]
    instruments:
      - {measures: noise}
      - {measures: vibration, when: vibration_measured}
