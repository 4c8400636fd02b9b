# Slips of unit and of the decimal point. Each is flagged, and is still judged as it was typed. All the data is made up.
widths in centimetres:
  set: {design.working_width_mm: 60, found.working_width_mm: 60, found.cutter_width_mm: 70.4, found.blade_length_mm: 0.75}
  verdict: fail
  warned: [design.working_width_mm, found.working_width_mm, found.cutter_width_mm, found.blade_length_mm]
a site in centimetres and a background with its point slipped:
  set: {noise.clear_radius_m: 1500, noise.background_db: 8.5, garden.row_length_m: 1800}
  verdict: pass
  warned: [noise.clear_radius_m, noise.background_db, garden.row_length_m]
a frame's total with a digit too many:
  set: {quadrats.1.total: 2000}
  verdict: pass
  warned: quadrats.1.total
a frame's total with a digit too few:
  set: {quadrats.1.total: 20}
  verdict: fail
  warned: quadrats.1.total
