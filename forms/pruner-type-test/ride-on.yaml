# Rows 5 to 7 of table 1 have no test method and no class, so they are reported and never counted.
fields:
  driving:
    type: group
    label: 乘坐自走式性能 | Ride-on performance
    when: type_test and ridden
    paperwork: true
    fields:
      forward_km_h: {type: number, label: 最高前进速度 | Top speed forwards, unit: km/h, least: 0, most: 100}
      reverse_km_h: {type: number, label: 最高后退速度 | Top speed in reverse, unit: km/h, least: 0, most: 100}
      speed_judgement:
        type: choice
        label: 无级变速的判定 | Judgement of the speed range
        choices: {pass: 合格 | Pass, fail: 不合格 | Fail}
      climbing_deg: {type: number, label: 安全爬坡角度 | Safe climbing angle, unit: °, least: 0, most: 90}
      climbing_judgement:
        type: choice
        label: 爬坡角度的判定 | Judgement of the climbing angle
        choices: {pass: 合格 | Pass, fail: 不合格 | Fail}
      working_deg: {type: number, label: 安全作业角度 | Safe working angle, unit: °, least: 0, most: 90}
      working_judgement:
        type: choice
        label: 作业角度的判定 | Judgement of the working angle
        choices: {pass: 合格 | Pass, fail: 不合格 | Fail}

results:
  driving:
    label: 乘坐自走式性能（不计入不合格数） | Ride-on performance (not counted)
    clause: 5.3.1
    when: type_test and ridden
    members: [speed_range, climbing_angle, working_angle]
    notes:
      say: 标准未规定试验方法和项目分类，由检验员判定。 | The standard gives these no method and no class. The inspector judged them.
  speed_range:
    label: 前后进无级变速 | Stepless speed, both ways
    clause: 5.3.1
    unit: km/h
    requirement: 0～4.9 km/h | 0–4.9 km/h
    value: max(driving.forward_km_h, driving.reverse_km_h)
    passes: driving.speed_judgement == 'pass'
  climbing_angle:
    label: 安全爬坡角度 | Safe climbing angle
    clause: 5.3.1
    unit: °
    requirement: 15° | 15°
    value: driving.climbing_deg
    passes: driving.climbing_judgement == 'pass'
  working_angle:
    label: 安全作业角度 | Safe working angle
    clause: 5.3.1
    unit: °
    requirement: ≤10° | ≤10°
    value: driving.working_deg
    passes: driving.working_judgement == 'pass'

steps:
  driving:
    title: 乘坐自走式性能 | Ride-on performance
    clause: 5.3.1
    when: type_test and ridden
    instruction: >-
      标准对这三项没有规定试验方法。记下实测值并自行判定；报告会列出，但不计入不合格数。
      | The standard gives no method for these three. Record each value and judge it yourself. The report lists them, but
      they count as no defect.
    blocks:
      - fields: [driving.forward_km_h, driving.reverse_km_h, driving.speed_judgement]
        title: 前后进无级变速：0～4.9 km/h | Stepless speed both ways, 0–4.9 km/h
      - fields: [driving.climbing_deg, driving.climbing_judgement]
        title: 安全爬坡角度：15° | Safe climbing angle, 15°
      - fields: [driving.working_deg, driving.working_judgement]
        title: 安全作业角度：≤10° | Safe working angle, ≤10°
    results: [speed_range, climbing_angle, working_angle]
    instruments:
      - {measures: angle}
