# Slips of unit and of the decimal point. Each is flagged, and is still judged as it was typed. All the data is made up.
sizes in metres and centimetres:
  set: {design.length_mm: 1.6, found.height_mm: 100, design.wheel_track_mm: 60, design.mower_width_mm: 50}
  verdict: fail
  warned: [design.length_mm, found.height_mm, design.wheel_track_mm, design.mower_width_mm]
declared figures that are too easy to meet:
  set: {design.spray_reach_m: 0.8, design.mower_speed_max_m_s: 3.6, design.chipper_diameter_mm: 6, spraying.cards: null,
    chipping.branches: [{diameter_mm: 55, length_m: 2, chipped: true}]}
  verdict: incomplete
  warned: [design.spray_reach_m, design.mower_speed_max_m_s, design.chipper_diameter_mm, chipping.branches.1.diameter_mm]
a declared flow in cubic metres an hour:
  set: {design.spray_flow_l_min: 0.6}
  verdict: fail
  warned: [design.spray_flow_l_min, spraying.weighings.1.minutes, spraying.weighings.2.minutes, spraying.weighings.3.minutes]
slips in the safety tests:
  set: {feed_distance_mm: 6500, speed_times_s.2: 70, parking.1.minutes: 90, parking.2.slope_percent: 200,
    noise.clear_radius_m: 2000, noise.background_db: 8.0}
  verdict: pass
  warned: [feed_distance_mm, speed_times_s.2, parking.1.minutes, parking.2.slope_percent, noise.clear_radius_m, noise.background_db]
a pass timed in minutes: {set: {speed_times_s.2: 0.2}, verdict: fail, warned: speed_times_s.2}
a card at 85 m for 8.5 m: {set: {spraying.cards.3.distance_m: 85}, verdict: pass, warned: spraying.cards.3.distance_m}
a card at 0.85 m for 8.5 m: {set: {spraying.cards.3.distance_m: 0.85}, verdict: pass, warned: spraying.cards.3.distance_m}
drops with a digit too many: {set: {spraying.cards.4.drops_per_cm2: 140}, verdict: pass, warned: spraying.cards.4.drops_per_cm2}
uncut weeds in kilograms: {set: {weeding.after_g.1: 0.036}, verdict: pass, warned: weeding.after_g.1}
uncut weeds with a digit too many: {set: {weeding.after_g.1: 360}, verdict: fail, warned: weeding.after_g.1}
weeds before with a digit too many: {set: {weeding.before_g.1: 4200}, verdict: pass, warned: weeding.before_g.1}
a plot in the wrong units:
  set: {weeding.plot_width_m: 180, weeding.run_up_m: 150, weeding.heights_cm.1: 400, weeding.densities_kg_m2.1: 300}
  verdict: pass
  warned: [weeding.plot_width_m, weeding.run_up_m, weeding.heights_cm.1, weeding.densities_kg_m2.1]
chips in grams: {set: {chipping.collected_kg: 8500}, verdict: pass, warned: chipping.collected_kg}
slips in copying a report:
  set:
    sources: {safety: report, performance: report}
    reported:
      {noise_db: 90, top_speed_km_h: 1.1, parking_held: true, feed_distance_mm: 6500, spray_reach_m: 75, spray_flow_l_min: 0.6,
      weeding_percent: 0.9, chipping_percent: 92, chipping_diameter_mm: 500}
  verdict: fail
  warned: [
    reported.top_speed_km_h, reported.feed_distance_mm, reported.spray_reach_m, reported.spray_flow_l_min,
    reported.weeding_percent, reported.chipping_diameter_mm]
