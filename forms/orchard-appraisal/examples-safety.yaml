# Noise, speed, parking and the safety lists. All the data is made up.
noise of exactly 93 with every attachment:
  set: {noise.spraying: [92.5, 93, 93.5], noise.weeding: [93, 93, 93], noise.chipping: [92.9, 93, 93.1]}
  verdict: pass
  results: {noise: [pass, 93]}
noise just over with every attachment:
  set: {noise.spraying: [93, 93, 93.1], noise.weeding: [93.1, 93.2, 93.3], noise.chipping: [93, 93.1, 93.2]}
  verdict: fail
  results: {noise: [fail, 93.2], noise.spraying: [fail, 93.0333], noise.chipping: [fail, 93.1]}
the same noise compared after rounding:
  like: noise just over with every attachment
  set: {options.comparison: rounded}
  verdict: pass
spreads of exactly 2 dB:
  set: {noise.spraying: [62.4, 64.4, 63.4], noise.weeding: [85, 87, 86], noise.chipping: [89.1, 91.1, 90.1]}
  verdict: pass
spreads of 2.1 dB:
  set: {noise.spraying: [62.4, 64.5, 63.4], noise.weeding: [85, 87.1, 86], noise.chipping: [89.1, 91.2, 90.1]}
  verdict: incomplete
  results: {noise: invalid, noise.spraying: invalid, noise.weeding: invalid, noise.chipping: invalid}
a void series does not hide a failure:
  set: {noise.spraying: [80, 83, 81], noise.chipping: [94, 94.5, 95]}
  verdict: fail
  results: {noise: [fail, 94.5]}
readings exactly 10 dB above the background:
  set: {noise.background_db: 72, noise.weeding: [82, 83, 83], noise.chipping: [83, 82, 83]}
  verdict: pass
readings 9.9 dB above the background:
  like: readings exactly 10 dB above the background
  set: {noise.background_db: 72.1}
  verdict: incomplete
  results: {noise.spraying: invalid, noise.weeding: invalid, noise.chipping: invalid}
the spread cannot be waived:
  like: spreads of 2.1 dB
  set: {deviations: [{condition: weeding_noise_spread, accepted_by: 审核员乙, reason: 示例}]}
  refused: deviations.1.condition
a site on its limits:
  set: {noise.clear_radius_m: 25, noise.wind_m_s: 5}
  verdict: pass
a wall at 24.9 m:
  set: {noise.clear_radius_m: 24.9}
  verdict: incomplete
  results: {noise: invalid}
that wall accepted:
  like: a wall at 24.9 m
  set: {deviations: [{condition: noise_site, accepted_by: 审核员乙, reason: 只有一段矮墙}]}
  verdict: pass
wind of 5.1 m/s:
  set: {noise.wind_m_s: 5.1}
  verdict: incomplete
  results: {noise: invalid}
rain:
  set: {noise.fair_weather: false}
  verdict: incomplete
  results: {noise: invalid}

exactly 10 km/h:
  set: {speed_times_s: [8, 7.4, 7.2]}
  verdict: pass
  results: {top_speed: [pass, 10]}
the fastest pass decides, not the mean:
  set: {speed_times_s: [8, 7.19, 8]}
  verdict: fail
  results: {top_speed: [fail, 10.0139]}  # 72 ÷ 7.19

parking on its limits:
  set: {parking.1.slope_percent: 25, parking.2.minutes: 2}
  verdict: pass
a slope of 24.9%:
  set: {parking.1.slope_percent: 24.9}
  verdict: incomplete
  results: {parking: invalid}
parked for 1.9 min:
  set: {parking.2.minutes: 1.9}
  verdict: incomplete
  results: {parking: invalid}
it rolls facing down, and the other test is void:
  set: {parking.1.minutes: 1, parking.2.held: false}
  verdict: fail
  results: {parking: fail}
both tests face uphill:
  set: {parking.2.direction: up}
  verdict: incomplete
  results: {parking: invalid}

a feed distance of 700 mm:
  set: {feed_distance_mm: 700}
  verdict: pass
a feed distance of 699 mm:
  set: {feed_distance_mm: 699}
  verdict: fail
  results: {feed_distance: [fail, 699], guards: fail}
no mark on the hose:
  set: {checks.5.3.3.2: fail}
  verdict: fail
  results: {safety_information: fail, safety: fail}
no protection against starting:
  set: {checks.5.3.4: fail}
  verdict: fail
  results: {safety: fail}
the curtain applies to every chipper:
  set: {checks.5.3.2.2: na}
  refused: checks.5.3.2.2

a void noise series while weeding leaves the weeding rate alone:
  set: {noise.weeding: [85, 87.5, 86]}
  verdict: incomplete
  results: {noise: invalid, weeding_rate: pass, performance: pass}
nor does a loud background hide a poor weeding rate:
  set: {noise.background_db: 88, weeding.before_g: [300, 300], weeding.after_g: [90, 60]}
  verdict: fail
  results: {noise: invalid, weeding_rate: [fail, 75]}
weeding is judged before any noise is measured:
  set: {noise: null}
  verdict: incomplete
  results: {noise: incomplete, performance: pass}
it rolls in one of two tests that both face uphill:
  like: both tests face uphill
  set: {parking.2.held: false}
  verdict: fail
  results: {parking: fail}
