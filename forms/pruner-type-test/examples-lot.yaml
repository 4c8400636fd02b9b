# Bench values, the lot decision, factory inspections and sampling. All the data is made up.
bench values on their limits:
  set:
    samples.1.bench: {blade_life_h: 200, blade_hardness_hrc: 52, blade_gap_mm: 0.3, paint_um: 35, adhesion_grades: [2, 2, 2]}
    samples.2.bench.blade_hardness_hrc: 57
  verdict: pass
  results: {defects_c: [pass, 0]}
a blade life of 199.9 h: {set: {samples.1.bench.blade_life_h: 199.9}, verdict: pass, results: {1.general: fail}}
blades too soft and too hard:
  set: {samples.1.bench.blade_hardness_hrc: 51.9, samples.2.bench.blade_hardness_hrc: 57.1}
  verdict: pass
  results: {1.general: fail, 2.general: fail, defects_c: [pass, 2]}
a curved blade's gap of 0.301 mm: {set: {samples.1.bench.blade_gap_mm: 0.301}, verdict: pass, results: {1.assembly: fail}}
flat blades' gaps on and past 0.2 mm:
  set: {design.blade_shape: flat, samples.1.bench.blade_gap_mm: 0.2, samples.2.bench.blade_gap_mm: 0.201}
  verdict: pass
  results: {1.assembly: pass, 2.assembly: fail}
paint of 34.9 μm: {set: {samples.2.bench.paint_um: 34.9}, verdict: pass, results: {2.appearance: fail}}
one spot of grade 3:
  set: {samples.2.bench.adhesion_grades: [1, 1, 3]}
  verdict: pass
  results: {2.paint_adhesion: [fail, 3], 2.appearance: fail}

one class A defect rejects: {set: {samples.1.checks.5.2.5: fail}, verdict: fail, results: {defects_a: [fail, 1]}}
it rejects before the rest is done:
  like: one class A defect rejects
  set: {samples.2: null, endurance: null}
  verdict: fail
one class B defect is accepted:
  set: {samples.2.checks.5.6: fail}
  verdict: pass
  results: {2.manual: fail, defects_b: [pass, 1]}
it is not accepted while another class B item is open:
  like: one class B defect is accepted
  set: {endurance.1.hours: 100}
  verdict: incomplete
  results: {defects_b: incomplete}
the same defect on both samples counts twice:
  like: one class B defect is accepted
  set: {samples.1.checks.5.6: fail}
  verdict: fail
  results: {defects_b: [fail, 2]}
an early failure is the second class B defect:
  like: one class B defect is accepted
  set: {endurance.1: {hours: 80, failed: true}}
  verdict: fail
  results: {defects_b: [fail, 2]}
five clauses of two class C items are accepted:
  set:
    samples.2.checks.8.2.1: fail
    samples.2.checks.8.2.2: fail
    samples.2.checks.8.2.4: fail
    samples.2.checks.8.1.1: fail
    samples.2.checks.8.1.2: fail
  verdict: pass
  results: {defects_c: [pass, 2]}
a third class C item rejects:
  like: five clauses of two class C items are accepted
  set: {samples.1.checks.6.2.2.3: fail}
  verdict: fail
  results: {defects_c: [fail, 3]}
a failed item does not excuse its blank clauses:
  set: {samples.1.checks.5.1.2: fail, samples.1.checks.5.1.9: null}
  verdict: incomplete
a clause that applies cannot be waved away: {set: {samples.1.checks.5.2.2: na}, refused: samples.1.checks.5.2.2}

a factory inspection:
  set:
    inspection: factory
    sampling: null
    garden: null
    endurance: null
    samples:
      - serial: "01003"
        checks:
          {5.2.1: pass, 5.2.2: pass, 5.2.3: pass, 5.2.4: pass, 5.2.5: pass, 5.4.1: pass, 5.4.2: pass, 5.4.4: pass,
           5.4.5: pass, 5.4.6: pass, 5.5.1: pass, 5.5.2: pass, 5.5.3: pass, 6.2.2.3: pass}
        bench: {blade_gap_mm: 0.26, paint_um: 41, adhesion_grades: [1, 1, 1]}
        idle: {minutes: 10}
  verdict: pass
  results: {factory: pass, defects_c: not_applicable}
at the factory one class C item fails the machine:
  like: a factory inspection
  set: {samples.1.checks.5.5.1: fail}
  verdict: fail
at the factory a wide gap fails it: {like: a factory inspection, set: {samples.1.bench.blade_gap_mm: 0.31}, verdict: fail}
at the factory a missing guard fails it: {like: a factory inspection, set: {samples.1.checks.5.2.2: fail}, verdict: fail}
at the factory a short idle run is void:
  like: a factory inspection
  set: {samples.1.idle.minutes: 9.9}
  verdict: incomplete
  results: {1.idle_run: invalid}
a factory inspection has one machine: {set: {inspection: factory}, refused: samples.2}
the kind of inspection must be chosen: {set: {inspection: null}, verdict: incomplete}

sampling on its limits:
  set: {sampling.lot_size: 20, samples.1.made_on: 2025-05-18, samples.2.made_on: 2026-05-18}
  verdict: pass
  warned: []
sampling just past them:
  set: {sampling.lot_size: 19, samples.1.made_on: 2025-05-17, samples.2.made_on: 2026-05-19, sampling.unused: false}
  verdict: pass
  warned: [sampling.lot_size, samples.1.made_on, samples.2.made_on, sampling.unused]
a dealer's stock may be small: {set: {sampling.source: dealer, sampling.lot_size: 2}, verdict: pass, warned: []}
one machine entered twice: {set: {samples.2.serial: "00921"}, verdict: pass, warned: [samples.1.serial, samples.2.serial]}

a curved blade without its H: {set: {design.model: 3CX-1200}, verdict: pass, warned: design.model}
a model with another width: {set: {design.model: 3CXH-1100}, verdict: pass, warned: design.model}
a flat blade may have its P: {set: {design.model: 3CXP-1200, design.blade_shape: flat}, verdict: pass, warned: []}
or no letter: {set: {design.model: 3CX-1200B, design.blade_shape: flat}, verdict: pass, warned: []}
the model's name is paperwork: {set: {design.model: null}, verdict: pass}
hardness written as the standard writes it:
  set: {samples.1.bench.blade_hardness_hrc: HRC53, samples.2.bench.blade_hardness_hrc: ＨＲＣ 57.5}
  verdict: pass
  results: {1.blade_hardness: [pass, 53], 2.blade_hardness: [fail, 57.5]}
