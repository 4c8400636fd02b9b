# Temperatures at the end of one run, idle or loaded. The limit on their rise is judged in runs.yaml.
fields:
  temperature:
    type: group
    label: 温度 | Temperatures
    when: type_test
    fields:
      ambient:
        type: number
        label: 环境温度 | Air
        unit: ℃
        least: -40
        most: 60
        warn:
          when: count(abs(this - other) > 15 for other in known(idle.temperature.ambient, runs.temperature.ambient)) == 2
          say: 与另外两次的环境温度相差很大。请核对小数点。 | This is far from the air in the other two runs. Check its decimal point.
      bearing:
        type: number
        label: 轴承外壳 | Bearing housing
        unit: ℃
        least: -40
        most: 300
        warn:
          - when: this < ambient
            say: 比环境温度还低。这里填温度，不是温升。 | This is colder than the air. Enter the temperature, not the rise.
          - when: this - ambient > 45
            say: >-
              温升 {this - ambient} ℃，高于 45 ℃ 的限值（5.3.4）。
              | It rose by {this - ambient} ℃, over the limit of 45 ℃ (5.3.4).
      gearbox_upper:
        type: number
        label: 传动箱上壳体 | Gearbox, upper shell
        unit: ℃
        least: -40
        most: 300
        warn:
          - when: this < ambient
            say: 比环境温度还低。这里填温度，不是温升。 | This is colder than the air. Enter the temperature, not the rise.
          - when: this - ambient > 45
            say: >-
              温升 {this - ambient} ℃，高于 45 ℃ 的限值（5.3.4）。
              | It rose by {this - ambient} ℃, over the limit of 45 ℃ (5.3.4).
      gearbox_lower:
        type: number
        label: 传动箱下壳体 | Gearbox, lower shell
        unit: ℃
        least: -40
        most: 300
        warn:
          - when: this < ambient
            say: 比环境温度还低。这里填温度，不是温升。 | This is colder than the air. Enter the temperature, not the rise.
          - when: this - ambient > 45
            say: >-
              温升 {this - ambient} ℃，高于 45 ℃ 的限值（5.3.4）。
              | It rose by {this - ambient} ℃, over the limit of 45 ℃ (5.3.4).

values:
  bearing_rise: {value: temperature.bearing - temperature.ambient, label: 轴承温升 | Bearing rise, unit: ℃, digits: 1}
  gearbox_rise:
    value: max(temperature.gearbox_upper, temperature.gearbox_lower) - temperature.ambient
    label: 传动箱温升 | Gearbox rise
    unit: ℃
    digits: 1
