# Spraying, weeding and chipping. All the data is made up.
25 drops at the declared reach:
  set: {spraying.cards.2.drops_per_cm2: 25, spraying.cards.3.drops_per_cm2: 24}
  verdict: pass
  results: {spray_reach: [pass, 8]}
24 drops at the declared reach:
  set: {spraying.cards.2.drops_per_cm2: 24, spraying.cards.3.drops_per_cm2: 18}
  verdict: fail
  results: {spray_reach: [fail, 7.5]}
the farthest wet card counts, past a dry one:
  set: {spraying.cards.2.drops_per_cm2: 20}
  verdict: pass
  results: {spray_reach: [pass, 8.5]}
no card is wet enough:
  set: {spraying.cards: [{distance_m: 8, drops_per_cm2: 19}, {distance_m: 8.5, drops_per_cm2: 6}]}
  verdict: fail
  results: {spray_reach: [fail, null]}
no card is counted yet:
  set: {spraying.cards: null}
  verdict: incomplete
  results: {spray_reach: incomplete}
a lower bound that is enough:
  set: {spraying.cards: [{distance_m: 7.5, drops_per_cm2: 50}, {distance_m: 8, drops_per_cm2: 37}]}
  verdict: pass
  results: {spray_reach: [pass, 8]}
a lower bound that is not enough:
  like: a lower bound that is enough
  set: {design.spray_reach_m: 8.1}
  verdict: incomplete
  results: {spray_reach: invalid}

a swath as declared:
  set:
    design.spray_pattern: radial
    design.spray_reach_m: 5.4
    spraying.cards:
      - {side: left, distance_m: 2.6, drops_per_cm2: 33}
      - {side: left, distance_m: 2.8, drops_per_cm2: 17}
      - {side: right, distance_m: 2.6, drops_per_cm2: 45}
      - {side: right, distance_m: 2.8, drops_per_cm2: 25}
      - {side: right, distance_m: 3.0, drops_per_cm2: 9}
  verdict: pass
  results: {spray_reach: [pass, 5.4]}  # 2.6 + 2.8
a swath too narrow:
  like: a swath as declared
  set: {spraying.cards.4.drops_per_cm2: 24}
  verdict: fail
  results: {spray_reach: [fail, 5.2]}
a narrow swath whose left edge was not reached:
  like: a swath too narrow
  set: {spraying.cards.2.drops_per_cm2: 30, design.spray_reach_m: 5.5}
  verdict: incomplete
  results: {spray_reach: invalid}
a swath with one side dry:
  like: a swath as declared
  set: {spraying.cards.1.drops_per_cm2: 12, spraying.cards.2.drops_per_cm2: 3}
  verdict: fail
a swath with cards on one side only:
  like: a swath as declared
  set: {spraying.cards.1.side: right, spraying.cards.2.side: right}
  verdict: incomplete
  results: {spray_reach: incomplete}
swath cards 0.1 m apart:
  like: a swath as declared
  set: {spraying.spacing_m: 0.1}
  verdict: pass
swath cards 0.5 m apart:
  like: a swath as declared
  set: {spraying.spacing_m: 0.5}
  verdict: pass
swath cards 0.09 m apart:
  like: a swath as declared
  set: {spraying.spacing_m: 0.09}
  verdict: incomplete
swath cards 0.51 m apart:
  like: a swath as declared
  set: {spraying.spacing_m: 0.51}
  verdict: incomplete

spraying on its limits:
  set: {spraying.wind_m_s: 5, spraying.water_c: 40, spraying.spacing_m: 0.5, spraying.time_s: 5}
  verdict: pass
water at 0 ℃:
  set: {spraying.water_c: 0}
  verdict: pass
water below 0 ℃:
  set: {spraying.water_c: -0.1}
  verdict: incomplete
water above 40 ℃:
  set: {spraying.water_c: 40.1}
  verdict: incomplete
  results: {spray_reach: invalid, spray_flow: invalid}
spraying in a wind of 5.1 m/s:
  set: {spraying.wind_m_s: 5.1}
  verdict: incomplete
  results: {spray_reach: invalid, spray_flow: invalid, noise: pass}
reach cards 0.6 m apart:
  set: {spraying.spacing_m: 0.6}
  verdict: incomplete
  results: {spray_reach: invalid, spray_flow: pass}
cards sprayed for 5.1 s:
  set: {spraying.time_s: 5.1}
  verdict: incomplete
  results: {spray_reach: invalid}

flow 10% over, weighed after 1 to 3 min:
  set:
    spraying.weighings:
      - {before_kg: 80, after_kg: 69, minutes: 1}
      - {before_kg: 80, after_kg: 58, minutes: 2}
      - {before_kg: 80, after_kg: 47, minutes: 3}
  verdict: pass
  results: {spray_flow: [pass, 11]}
flow just more, which rounding does not excuse:
  like: flow 10% over, weighed after 1 to 3 min
  set: {spraying.weighings.1.after_kg: 68.97, options.comparison: rounded}
  verdict: fail
  results: {spray_flow: [fail, 11.01]}
flow 10% under:
  set: {spraying.weighings.1.after_kg: 67}
  verdict: pass
  results: {spray_flow: [pass, 9]}  # (6.5 + 10.2 + 10.3) ÷ 3
flow just less:
  set: {spraying.weighings.1.after_kg: 67.06}
  verdict: fail
  results: {spray_flow: [fail, 8.99]}
a weighing after 0.9 min:
  set: {spraying.weighings.1.minutes: 0.9}
  verdict: incomplete
  results: {spray_flow: invalid}
a weighing after 3.1 min:
  set: {spraying.weighings.3.minutes: 3.1}
  verdict: incomplete
  results: {spray_flow: invalid}
a tank that gains weight:
  set: {spraying.weighings.2.after_kg: 80.1}
  refused: spraying.weighings.2.after_kg

80% of the mean mass, though the spots' own rates average 70%:
  set: {weeding.before_g: [600, 200], weeding.after_g: [60, 100]}
  verdict: pass
  results: {weeding_rate: [pass, 80]}
a weeding rate just under:
  set: {weeding.after_g: [80, 81]}
  verdict: fail
  results: {weeding_rate: [fail, 79.875]}
a plot on its limits, mown at the lowest speed:
  set: {weeding.plot_length_m: 10, weeding.plot_width_m: 2, weeding.run_up_m: 2, weeding.heights_cm: [40, 60, 45, 55, 50],
    weeding.densities_kg_m2: [0.3, 0.5, 0.4, 0.35, 0.45]}
  verdict: pass
a plot 9.9 m long:
  set: {weeding.plot_length_m: 9.9, weeding.time_s: 13}
  verdict: incomplete
  results: {weeding_rate: invalid}
a plot 1.99 m wide:
  set: {weeding.plot_width_m: 1.99}
  verdict: incomplete
  results: {weeding_rate: invalid}
a run-up of 1.9 m:
  set: {weeding.run_up_m: 1.9}
  verdict: incomplete
  results: {weeding_rate: invalid}
weeds just too short:
  set: {weeding.heights_cm: [40, 60, 45, 55, 49]}
  verdict: incomplete
  results: {weeding_rate: invalid}
weeds just too thin:
  set: {weeding.densities_kg_m2: [0.3, 0.5, 0.4, 0.35, 0.44]}
  verdict: incomplete
  results: {weeding_rate: invalid}
mown at the highest speed:
  set: {weeding.time_s: 15}
  verdict: pass
mown just faster:
  set: {weeding.time_s: 14.9}
  verdict: incomplete
  results: {weeding_rate: invalid}
mown just too slowly:
  set: {weeding.time_s: 30.1}
  verdict: incomplete
  results: {weeding_rate: invalid}

87% of exactly 10 kg:
  set: {chipping.collected_kg: 10, chipping.oversize_kg: 1.3}
  verdict: pass
  results: {chipping_rate: [pass, 87]}
a chipping rate just under:
  set: {chipping.collected_kg: 10, chipping.oversize_kg: 1.31}
  verdict: fail
  results: {chipping_rate: [fail, 86.9]}
9.9 kg of chips:
  set: {chipping.collected_kg: 9.9}
  verdict: incomplete
  results: {chipping_rate: invalid}
more overlong chips than chips:
  set: {chipping.oversize_kg: 12.6}
  refused: chipping.oversize_kg
branches on their limits:
  set: {chipping.branches.1.diameter_mm: 54, chipping.branches.2.length_m: 1, chipping.branches.3.length_m: 3}
  verdict: pass
  results: {chipping_diameter: [pass, 54]}
branches just past them:
  set: {chipping.branches.1.diameter_mm: 53.9, chipping.branches.2.length_m: 0.99, chipping.branches.3.length_m: 3.01}
  verdict: incomplete
  results: {chipping_diameter: invalid, 1.branch: invalid, 2.branch: invalid, 3.branch: invalid}
one branch jams and another is too thin:
  set: {chipping.branches.1.diameter_mm: 50, chipping.branches.2.chipped: false}
  verdict: fail
  results: {chipping_diameter: fail}

one bare spot before weeding:
  set: {weeding.before_g: [0, 640], weeding.after_g: [30, 34]}
  verdict: pass
  results: {weeding_rate: [pass, 90]}
two bare spots give no rate:
  set: {weeding.before_g: [0, 0], weeding.after_g: [0, 0]}
  verdict: incomplete
  results: {weeding_rate: incomplete}
