checks:
  5.1.11:
    label: 减振装置 | Dampers
    hint: 把手、发动机和风机的安装处都有减振。 | The handles, the engine and the fan are all mounted on dampers.
  5.1.12:
    label: 操纵件和调节机构 | Controls and adjusters
    hint: >-
      轻便可靠，松紧合适，能调到图样规定的两端；自动复位件松手即回，其余能停在原位。
      | Light, sure and able to reach both ends of their range. Self-returning ones return, and the others stay put.
  5.1.13:
    label: 操纵件、仪表布置及操纵符号 | Layout and symbols
    hint: 布置合理，指示准确；操作位置旁有符合 GB/T 4269.1、4269.2 的符号。 | Controls and gauges are well placed and true, with symbols to GB/T 4269.1 and 4269.2 nearby.
  5.1.19:
    label: 电气装置及线路连接 | Electrical connections
    hint: >-
      接线正确、完好，避开发热件、运动件和锐边；受振不松脱，无短路、断路。
      | Correct, undamaged and clear of hot, moving and sharp parts. Nothing shakes loose, shorts or breaks.
  5.1.20/switches:
    label: 开关、按钮 | Switches and buttons
    hint: 操作方便、可靠，受振不会自行通断。 | Handy and reliable. Vibration turns none on or off.
  5.1.20/battery:
    label: 蓄电池组 | Battery pack
    hint: 符合 GB/T 30426，安装牢靠，极柱和裸露的带电件有防护。 | To GB/T 30426 and firmly fixed, with its terminals and bare parts covered.
    may_lack: engine
  5.1.21:
    label: 电线 | Wiring
    hint: 成束、整齐、卡紧；接头牢固且绝缘，穿孔处有护套。 | Bundled, tidy and clipped. Joints are firm and sleeved, and holes have grommets.
  5.1.22:
    label: 信号装置 | Signal devices
    hint: 一条线路出故障，其他线路照常工作。 | A fault in one circuit leaves the others working.
    may_lack: true
  5.1.3/engine:
    label: 配套发动机 | Engine
    hint: 按 GB/T 1147.2、JB/T 5135.2 试验，符合 GB/T 1147.1、JB/T 5135.1。 | Tested by GB/T 1147.2 and JB/T 5135.2, it meets GB/T 1147.1 and JB/T 5135.1.
    when: type_test and engine
  5.1.3/fuel:
    label: 发动机燃油消耗率 | Engine's fuel consumption
    hint: 汽油机符合 GB/T 37692，柴油机符合 GB/T 28239。 | Within GB/T 37692 for petrol, or GB/T 28239 for diesel.
    when: type_test and engine
  5.1.3/motor:
    label: 配套直流电动机 | DC motor
    hint: 符合 JB/T 5276。 | It meets JB/T 5276.
    when: type_test and electric
  5.1.3/efficiency:
    label: 电动机效率 | Motor's efficiency
    hint: 达到 JB/T 5276—2017 的 IE3 名义效率。 | At least the nominal IE3 figure of JB/T 5276—2017.
    when: type_test and electric

fields:
  controls_note:
    type: text
    label: 减振和操纵不合格情况 | What was wrong (dampers and controls)
    paperwork: true
    optional: true
    when: "'fail' in known(checks['5.1.11'], checks['5.1.12'], checks['5.1.13'])"
  electrics_note:
    type: text
    label: 电气不合格情况 | What was wrong (electrics)
    paperwork: true
    optional: true
    when: >-
      'fail' in known(checks['5.1.19'], checks['5.1.20/switches'], checks['5.1.20/battery'], checks['5.1.21'],
      checks['5.1.22'])
  power_note:
    type: text
    label: 配套动力不合格情况 | What was wrong (power unit)
    paperwork: true
    optional: true
    when: >-
      'fail' in known(checks['5.1.3/engine'], checks['5.1.3/fuel'], checks['5.1.3/motor'], checks['5.1.3/efficiency'])

steps:
  equipment:
    title: 操纵、电气和动力 | Controls, wiring and power
    clause: 6.2.2, 6.2.3, 6.2.8
    instruction: >-
      动手试每个操纵件，顺着线路查一遍。机动机型没有蓄电池的，或没有信号装置的，选“不适用”。
      | Try every control and follow the wiring. Choose “not applicable” if there is no signal device, or an
      engine-driven machine has no battery.
    blocks:
      - checklist: [checks.5.1.11, checks.5.1.12, checks.5.1.13]
        title: 减振和操纵 | Dampers and controls
      - fields: controls_note
      - checklist: [checks.5.1.19, checks.5.1.20/*, checks.5.1.21, checks.5.1.22]
        title: 电气 | Electrics
      - fields: electrics_note
      - checklist: checks.5.1.3/*
        title: 配套动力 | Power unit
      - fields: power_note
    results: [checks.5.1.11, checks.5.1.12, checks.5.1.13, checks.5.1.19, checks.5.1.20/*, checks.5.1.21, checks.5.1.22, checks.5.1.3/*]
