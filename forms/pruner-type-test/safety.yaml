checks:
  5.2.1:
    label: 高温部件隔热 | Hot parts
    hint: 发动机的高温部件全部有隔热遮盖。 | Heat shields cover all of the engine's hot parts.
    when: engine
  5.2.2:
    label: 传动件防护 | Moving parts
    hint: 人够得着的外露传动件都有防护，防护装置和安全距离符合 GB 10395.1。 | Every exposed drive part within reach has a guard. Guards and distances meet GB 10395.1.
  5.2.3:
    label: 安全警示标志 | Safety signs
    hint: >-
      刀片、驾驶台、加油口、排气口等危险处有永久、清楚的标志，说明危险程度、后果和避免办法；说明书中印有这些标志。
      | Lasting, legible signs at dangers such as the blades, platform, filler and exhaust say how grave each is, what it
      does and how to avoid it. The manual shows them too.
  5.2.4:
    label: 操作提示 | Labels on controls
    hint: 关键操纵装置旁贴有用法提示。 | A label by each key control says how to use it.
  5.2.5:
    label: 防噪声耳罩 | Earmuffs
    hint: 随机配有耳罩，说明书写明操作时要戴。 | Earmuffs come with the machine, and the manual says to wear them.
  5.2.6:
    label: 蓄电池防护 | Battery terminal
    hint: 蓄电池不接地的一端有防护，不会被误碰或对地短路。 | The unearthed terminal is covered against touch and a short to earth.
    may_lack: engine
    # A self-propelled machine often has a starter battery, so there the inspector must say.
    usually_lacks: engine and crew != 'propelled'
  5.2.7:
    label: 作业照明灯 | Work lamps
    hint: 至少两只，一只朝前，一只朝后。 | At least two, one facing forwards and one backwards.
    when: ridden
  5.2.8:
    label: 后视镜和倒车喇叭 | Mirrors and reversing horn
    hint: 装有两只后视镜和倒车喇叭。 | It has two rear-view mirrors and a reversing horn.
    when: ridden
  5.2.9:
    label: 倾斜警报 | Tilt alarm
    hint: 机身倾斜一超过 13° 就自动报警。 | An alarm sounds by itself once the machine leans more than 13°.
    when: ridden

fields:
  fittings:
    type: group
    label: 安全装置实测值 | Safety fittings as measured
    when: ridden
    optional: true
    fields:
      lamps: {type: count, label: 作业照明灯（只） | Work lamps, most: 100}
      mirrors: {type: count, label: 后视镜（只） | Mirrors, most: 100}
      alarm_deg:
        type: number
        label: 开始报警的倾角 | Tilt at which the alarm starts
        unit: °
        least: 0
        most: 90
        warn:
          when: this < 3
          say: 这个数少见。请核对小数点。 | This is an unusual figure. Check its decimal point.
  safety_note:
    type: text
    label: 安全要求不合格情况 | What was wrong (safety)
    paperwork: true
    optional: true
    when: >-
      'fail' in known(checks['5.2.1'], checks['5.2.2'], checks['5.2.3'], checks['5.2.4'], checks['5.2.5'],
      checks['5.2.6'], checks['5.2.7'], checks['5.2.8'], checks['5.2.9'])

results:
  safety:
    label: 安全要求 | Safety
    clause: 5.2
    parts: [checks.5.2.*, lamps, mirrors, tilt_alarm]
  lamps:
    label: 作业照明灯数量 | Number of work lamps
    clause: 5.2.7
    when: given(fittings.lamps)
    value: fittings.lamps
    at_least: 2
  mirrors:
    label: 后视镜数量 | Number of mirrors
    clause: 5.2.8
    when: given(fittings.mirrors)
    value: fittings.mirrors
    at_least: 2
  tilt_alarm:
    label: 开始报警的倾角 | Tilt at which the alarm starts
    clause: 5.2.9
    when: given(fittings.alarm_deg)
    unit: °
    value: fittings.alarm_deg
    at_most: 13

steps:
  safety:
    title: 安全要求 | Safety
    clause: 5.2
    instruction: >-
      对照样机和说明书逐条检查。有一条不合格，本次检验即不合格。
      | Go through the machine and its manual, clause by clause. One failure fails the whole inspection.
    blocks:
      - fields: serial
        when: not type_test
      - checklist: checks.5.2.*
      - fields: safety_note
      - fields: fittings
        title: 实测值（填写后参与判定） | Measured values (judged if entered)
    results: [lamps, mirrors, tilt_alarm, safety]
