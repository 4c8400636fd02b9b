# Slips of unit and of the decimal point. Each is flagged, and is still judged as it was typed. All the data is made up.
a cutting width in centimetres, which begins the model's number:
  set: {design.cutting_width_mm: 120, samples.1.runs.2: null, samples.2.runs: null}
  verdict: incomplete
  warned: [design.model, design.cutting_width_mm, samples.1.runs.1.harvested_kg]
a plucking time in minutes:
  set: {samples.1.runs.2.time_s: 1.2}
  verdict: pass
  warned: [samples.1.runs.2.time_s, samples.1.runs.2.harvested_kg]
spilled leaf in grams:
  set: {samples.1.runs.1.spilled_kg: 28}
  verdict: pass
  results: {1.loss_rate: fail}
  warned: samples.1.runs.1.spilled_kg
a harvest in grams:
  set: {samples.1.runs.1.harvested_kg: 6930}
  verdict: pass
  warned: [samples.1.runs.1.harvested_kg, samples.1.runs.1.spilled_kg, samples.1.runs.1.unplucked_kg]
intact shoots in kilograms:
  set: {samples.1.runs.1.intact_g: 0.332}
  verdict: fail
  warned: samples.1.runs.1.intact_g
a short idle run in seconds, and a cold start with its point slipped:
  set: {samples.1.idle.minutes: 1200, samples.1.idle.temperatures.1.before: 1.9}
  verdict: pass
  warned: [samples.1.idle.minutes, samples.1.idle.temperatures.1.before]
repairs in minutes:
  set: {service.repair_h: 180}
  verdict: pass
  results: {availability: fail}
  warned: service.repair_h
hours of work with a digit too many: {set: {service.work_h: 1970}, verdict: pass, warned: service.work_h}
entered rates as fractions:
  set:
    entered_results: [intact_rate, miss_rate, productivity, vibration, mttff, availability]
    samples.1.entered: {intact_rate: 0.82, miss_rate: 0.012, productivity: 2500, vibration: 1.7}
    entered_reliability: {mttff_h: 1800, availability: 0.98}
  verdict: fail
  warned: [
    samples.1.entered.intact_rate, samples.1.entered.miss_rate, samples.1.entered.productivity, samples.1.entered.vibration,
    entered_reliability.mttff_h, entered_reliability.availability]
slips on the track and the slope:
  set:
    design.structure: ride_on
    design.running_gear: tracked
    samples.1.road: {length_m: 6000, width_m: 600, slope_along_percent: 0.02, slope_across_percent: 0.5, wind_m_s: 2}
    samples.1.speed_times_s: [200]
    samples.1.drifts_m: [0.6, 60, 0.5]
    samples.1.tracks: {mass_kg: 1.2, contact_length_mm: 120, width_mm: 23}
    samples.1.parking.1: {direction: up, slope_percent: 200, minutes: 180, held: true}
    samples.1.tilt.slope_deg: 26
  verdict: incomplete
  warned: [
    samples.1.road.length_m, samples.1.road.width_m, samples.1.road.slope_along_percent, samples.1.speed_times_s.1,
    samples.1.drifts_m.2, samples.1.tracks.mass_kg, samples.1.tracks.contact_length_mm, samples.1.tracks.width_mm,
    samples.1.parking.1.slope_percent, samples.1.parking.1.minutes, samples.1.tilt.slope_deg]

# This is no slip. The reading that is over the limit is pointed out.
idle vibration over the limit:
  set: {samples.1.idle.vibration.1.z: 23}
  verdict: pass
  results: {1.vibration: fail}
  warned: samples.1.idle.vibration.1
