# Temperatures at the end of one run, idle or loaded.
fields:
  temperature:
    type: group
    label: 温度 | Temperatures
    when: type_test
    fields:
      ambient: {type: number, label: 环境温度 | Air, unit: ℃, least: -40, most: 60}
      bearing:
        type: number
        label: 轴承外壳 | Bearing housing
        unit: ℃
        least: -40
        most: 300
        warn:
          when: this < ambient
          say: 比环境温度还低。这里填温度，不是温升。 | This is colder than the air. Enter the temperature, not the rise.
      gearbox_upper:
        type: number
        label: 传动箱上壳体 | Gearbox, upper shell
        unit: ℃
        least: -40
        most: 300
        warn:
          when: this < ambient
          say: 比环境温度还低。这里填温度，不是温升。 | This is colder than the air. Enter the temperature, not the rise.
      gearbox_lower:
        type: number
        label: 传动箱下壳体 | Gearbox, lower shell
        unit: ℃
        least: -40
        most: 300
        warn:
          when: this < ambient
          say: 比环境温度还低。这里填温度，不是温升。 | This is colder than the air. Enter the temperature, not the rise.

values:
  bearing_rise: {value: temperature.bearing - temperature.ambient, label: 轴承温升 | Bearing rise, unit: ℃, digits: 1}
  gearbox_rise:
    value: max(temperature.gearbox_upper, temperature.gearbox_lower) - temperature.ambient
    label: 传动箱温升 | Gearbox rise
    unit: ℃
    digits: 1
