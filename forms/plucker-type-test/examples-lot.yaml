# Reliability, the lot decision, sampling and the factory inspection. All the data is made up.
one early failure is carried by the other machine:
  set: {endurance.1: {hours: 35, failed: true}}
  verdict: pass
  results: {mttff: [pass, 235]}  # (35 + 200) ÷ 1
both fail at 200 h:
  set: {endurance: [{hours: 200, failed: true}, {hours: 200, failed: true}]}
  verdict: pass
  results: {mttff: [pass, 200]}
both fail just earlier, which is one defect:
  set: {endurance: [{hours: 199, failed: true}, {hours: 200, failed: true}]}
  verdict: pass
  results: {mttff: [fail, 199.5], defects_b: [pass, 1]}
a failure after the cut-off is a survivor:
  set: {endurance.1: {hours: 200.1, failed: true}}
  verdict: pass
  results: {mttff: [pass, null]}
a machine short of the cut-off:
  set: {endurance.2.hours: 199.9}
  verdict: incomplete
  results: {mttff: incomplete}
three machines and a longer cut-off:
  set: {cutoff_h: 300, endurance: [{hours: 120, failed: true}, {hours: 260, failed: true}, {hours: 310, failed: false}]}
  verdict: pass
  results: {mttff: [pass, 340]}  # (120 + 260 + 300) ÷ 2
a cut-off under 200 h:
  set: {cutoff_h: 199}
  refused: cutoff_h
one endurance machine is not enough:
  set: {endurance.2: null}
  verdict: incomplete
  results: {mttff: incomplete}
97% available:
  set: {service: {work_h: 194, repair_h: 6}}
  verdict: pass
  results: {availability: [pass, 97]}
just less available, which is one defect:
  set: {service: {work_h: 193.9, repair_h: 6.1}}
  verdict: pass
  results: {availability: [fail, 96.95], defects_b: [pass, 1]}

two clauses of item A1 are one defect:
  set: {samples.2.checks.5.3.2: fail, samples.2.checks.5.3.4: fail}
  verdict: fail
  results: {2.mechanical_safety: fail, defects_a: [fail, 1]}
a class A defect decides before the test is finished:
  set: {samples.1.checks.5.3.11: fail, samples.2: null}
  verdict: fail
two class B defects:
  set: {samples.1.checks.5.1.23: fail, samples.2.checks.5.1.23: fail}
  verdict: pass
  results: {defects_b: [pass, 2]}
three class B defects:
  like: two class B defects
  set: {service.repair_h: 8}
  verdict: fail
  results: {defects_b: [fail, 3]}
three class C defects beside two of class B:
  like: two class B defects
  set: {samples.1.checks.5.1.16/look: fail, samples.1.checks.5.1.16/thickness: fail, samples.2.checks.8.1: fail}
  verdict: pass
  results: {defects_c: [pass, 3]}
four class C defects:
  like: three class C defects beside two of class B
  set: {samples.1.checks.5.1.16/adhesion: fail}
  verdict: fail
  results: {defects_c: [fail, 4]}
every check of one sample fails, each in its class:
  set:
    samples.1.checks:
      {5.1.1: fail, 5.1.2: fail, 5.1.3/engine: fail, 5.1.3/fuel: fail, 5.1.4: fail, 5.1.5: fail, 5.1.6: fail, 5.1.7: fail,
      5.1.8: fail, 5.1.9: fail, 5.1.10: fail, 5.1.11: fail, 5.1.12: fail, 5.1.13: fail, 5.1.14: fail, 5.1.15: fail,
      5.1.16/look: fail, 5.1.16/thickness: fail, 5.1.16/adhesion: fail, 5.1.19: fail, 5.1.20/switches: fail,
      5.1.20/battery: fail, 5.1.21: fail, 5.1.22: fail, 5.1.23: fail, 5.1.24: fail, 5.3.1: fail, 5.3.2: fail, 5.3.3: fail,
      5.3.4: fail, 5.3.5: fail, 5.3.6: fail, 5.3.9: fail, 5.3.11: fail, 8.1: fail}
  verdict: fail
  # A1, A2, A4; B5, B7, B9 to B11; all of class C but the three ride-on items.
  results: {defects_a: [fail, 3], defects_b: [fail, 5], defects_c: [fail, 22]}
a guard cannot be marked not applicable:
  set: {samples.1.checks.5.3.2: na}
  refused: samples.1.checks.5.3.2

a lot of six, made six months ago:
  set: {sampling.lot_size: 6, samples.1.made_on: 2025-10-20}
  verdict: pass
  warned: []
a smaller, older lot holds up signing only:
  set: {sampling.lot_size: 5, samples.1.made_on: 2025-10-19}
  verdict: pass
  warned: [sampling.lot_size, samples.1.made_on]
neither rule holds at a dealer:
  like: a smaller, older lot holds up signing only
  set: {sampling.source: dealer}
  verdict: pass
  warned: []
a model that does not give the cutting width:
  set: {design.model: 4CS-1000}
  verdict: pass
  warned: [design.model]

a factory inspection:
  set: {inspection: factory, sampling: null, garden: null, samples.2: null, samples.1.runs: null, samples.1.sound_power_db: null,
    samples.1.idle.vibration: null, samples.1.checks.5.1.3/engine: null, samples.1.checks.5.1.3/fuel: null,
    samples.1.checks.5.1.16/adhesion: null, samples.1.checks.5.3.11: null, endurance: null, service: null}
  verdict: pass
  warned: []
  results: {factory: pass, 1.temperature_rise: [pass, 19], defects_a: not_applicable, 1.first_attempt: not_applicable}
one class C item fails a factory inspection:
  like: a factory inspection
  set: {samples.1.checks.5.1.15: fail}
  verdict: fail
a second machine has no place in it:
  like: a factory inspection
  set: {samples.2.serial: "00247"}
  refused: samples.2
a re-check that is not yet done:
  like: one class C item fails a factory inspection
  set: {recheck: {declared: true, repair: 更换有划痕的罩壳, date: 2026-04-22}}
  verdict: incomplete
a re-check that passes:
  like: a re-check that is not yet done
  set:
    samples.2:
      idle: {minutes: 30, temperatures: [{point: bearing, before: 20, after: 36}, {point: gearbox_oil, before: 20, after: 40}]}
      checks:
        {5.1.1: pass, 5.1.2: pass, 5.1.4: pass, 5.1.5: pass, 5.1.6: pass, 5.1.7: pass, 5.1.8: pass, 5.1.9: pass, 5.1.10: pass,
        5.1.11: pass, 5.1.12: pass, 5.1.13: pass, 5.1.14: pass, 5.1.15: pass, 5.1.16/look: pass, 5.1.16/thickness: pass,
        5.1.19: pass, 5.1.20/switches: pass, 5.1.20/battery: na, 5.1.21: pass, 5.1.22: na, 5.1.23: pass, 5.1.24: pass,
        5.3.1: pass, 5.3.2: pass, 5.3.3: pass, 5.3.4: pass, 5.3.5: pass, 5.3.6: pass, 5.3.9: pass, 8.1: pass}
  verdict: pass
  warned: []
  results: {1.first_attempt: fail, 1.checks.5.1.15: fail, 2.factory_items: pass}
a re-check that fails another item:
  like: a re-check that passes
  set: {samples.2.idle.temperatures.2.after: 46}
  verdict: fail
  results: {2.idle_run: fail}
