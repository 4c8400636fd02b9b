# Unlike the type test, the outline has a weather condition for noise.
fields:
  noise:
    fields:
      fair_weather: {type: yesno, label: 天气良好 | Fair weather}

conditions:
  noise_weather:
    label: 测量时天气良好 | Fair weather during the readings
    clause: 5.2.1.2.1
    holds: noise.fair_weather
