# Reports accepted in place of tests. All the data is made up.
a safety report on the limits:
  set:
    sources.safety: report
    safety_report: {issuer: 示例检测中心, number: 示例检字 031, date: 2026-04-02, basis: 示例企业标准, qualified: true, complete: true}
    reported: {noise_db: 93, top_speed_km_h: 10, parking_held: true, feed_distance_mm: 700}
    noise: null
    speed_times_s: null
    parking: null
    feed_distance_mm: null
  verdict: pass
  results: {noise: [pass, 93], top_speed: [pass, 10], parking: pass, feed_distance: [pass, 700]}
a safety report just past them, whatever was measured:
  set:
    sources.safety: report
    reported: {noise_db: 93.1, top_speed_km_h: 10.1, parking_held: false, feed_distance_mm: 699}
  verdict: fail
  results: {noise: [fail, 93.1], top_speed: [fail, 10.1], parking: fail, feed_distance: [fail, 699]}
a safety report with no noise in it:
  like: a safety report on the limits
  set: {reported.noise_db: null}
  verdict: incomplete
  results: {noise: incomplete}
an issuer that is not qualified holds up signing:
  like: a safety report on the limits
  set: {safety_report.qualified: false}
  verdict: pass
  warned: [safety_report.qualified]

a performance report on the limits:
  set:
    sources.performance: report
    performance_report: {issuer: 示例检测中心, number: 示例检字 032, date: 2026-04-09, basis: 示例企业标准, qualified: true, complete: true}
    reported: {spray_reach_m: 8, spray_flow_l_min: 11, weeding_percent: 80, chipping_percent: 87, chipping_diameter_mm: 54}
    spraying: null
    weeding: null
    chipping: null
  verdict: pass
  results: {spray_reach: [pass, 8], spray_flow: [pass, 11], weeding_rate: [pass, 80], chipping_rate: [pass, 87],
    chipping_diameter: [pass, 54]}
a performance report just past them:
  like: a performance report on the limits
  set:
    reported: {spray_reach_m: 7.9, spray_flow_l_min: 11.1, weeding_percent: 79.9, chipping_percent: 86.9, chipping_diameter_mm: 53.9}
  verdict: fail
  results: {spray_reach: fail, spray_flow: fail, weeding_rate: fail, chipping_rate: fail, chipping_diameter: [fail, 53.9]}
a field verification:
  like: a performance report on the limits
  set:
    sources.performance: verification
    performance_report: null
    verification:
      user_name: 用户01
      user_phone: 000-0000-0101
      bought_on: 2025-03-18
      price_yuan: 26800
      date: 2026-04-15
      place: 示例镇示例果园
      body: 示例县农业技术推广中心
      body_address: 示例县示例路 1 号
      contact: 联系人甲
      contact_phone: 000-0000-0002
      description: 发电机组和电池组供电，手扶行走，换装机具后可喷雾、除草、碎枝。
      parameters: 行走电动机 1.5 kW，除草幅宽 500 mm，药液箱 100 L。
      findings: 射程 8 m，喷雾量 11 L/min，除草率 80%，碎化率 87%，可切碎 54 mm 的枝条。运行正常。
      user_opinion: 已用一年，行间转弯方便，没有出过故障。
      body_opinion: 适合在本地果园使用。
      signature: paper
      approved_on: 2026-04-17
      number: /
      county_level: true
      season: true
      complete: true
  verdict: pass
  warned: []
a verifying user with under a season's use holds up signing:
  like: a field verification
  set: {verification.season: false}
  verdict: pass
  warned: [verification.season]
a field verification cannot stand in for safety:
  set: {sources.safety: verification}
  refused: sources.safety
