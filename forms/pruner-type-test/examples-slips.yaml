# Slips of unit and of the decimal point. Each is flagged, and is still judged as it was typed. All the data is made up.
a run's time in minutes:
  set: {samples.1.runs.2.time_s: 1.2}
  verdict: pass
  warned: samples.1.runs.2.time_s
a run's time with a digit too many:
  set: {samples.1.runs.1.time_s: 720}
  verdict: fail
  warned: [samples.1.runs.1.time_s, samples.1.runs.2.time_s]
a worked width with its point slipped:
  set: {samples.1.runs.2.width_m: 0.09}
  verdict: fail
  warned: [samples.1.runs.2.width_m, samples.1.runs.2.time_s]
a cutting width in centimetres, which begins the model's number:
  set: {design.cutting_width_mm: 120, samples.1.runs: null, samples.2.runs: null}
  verdict: incomplete
  warned: [design.model, design.cutting_width_mm]
slips on the bench:
  set: {samples.1.bench: {blade_life_h: 1800, blade_hardness_hrc: 5.45, blade_gap_mm: 0.035, paint_um: 0.046, adhesion_grades: [1, 1, 2]}}
  verdict: pass
  warned: [samples.1.bench.blade_life_h, samples.1.bench.blade_hardness_hrc, samples.1.bench.blade_gap_mm, samples.1.bench.paint_um]
a short idle run in seconds, fuel in kilograms and hours in minutes:
  set: {samples.1.idle.minutes: 480, samples.1.runs.1.fuel_g: 0.019, endurance.1.hours: 6000}
  verdict: pass
  warned: [samples.1.idle.minutes, samples.1.runs.1.fuel_g, endurance.1.hours]
vibration in g, and an axis with its point slipped:
  set: {samples.1.idle.vibration.1: {handle: front, x: 0.8, y: 0.9, z: 1.2}, samples.1.runs.1.vibration.1.x: 0.3}
  verdict: pass
  warned: [samples.1.idle.vibration.1, samples.1.runs.1.vibration.1]
the air with its point slipped:
  set: {samples.1.idle.temperature.ambient: 2.0}
  verdict: pass
  warned: samples.1.idle.temperature.ambient

# These are no slips. The reading that is over the limit is pointed out.
idle vibration over the limit:
  set: {samples.1.idle.vibration.1.z: 27.2}
  verdict: pass
  results: {1.vibration: fail}
  warned: samples.1.idle.vibration.1
an idle bearing just over the limit and a gearbox on it:
  set: {samples.1.idle.temperature.bearing: 65.1, samples.1.idle.temperature.gearbox_upper: 65}
  verdict: pass
  results: {1.bearing_rise: fail, 1.gearbox_rise: pass}
  warned: samples.1.idle.temperature.bearing
