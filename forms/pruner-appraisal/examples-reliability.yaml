# The log has 18 h 15 min of work and a 9 min repair. All the data is made up.
exactly 18 h: {set: {log.7.end: 2026-05-08 18:00}, verdict: pass, results: {availability: [pass, 99.173554]}}
a minute short of 18 h:
  set: {log.7.end: 2026-05-08 17:59}
  verdict: incomplete
  results: {availability: incomplete, faults: incomplete}
exactly 19 h: {set: {log.7.end: 2026-05-08 19:00}, verdict: pass, results: {availability: [pass, 99.173554]}}
a minute past 19 h: {set: {log.7.end: 2026-05-08 19:01}, verdict: incomplete, results: {availability: invalid}}
work through midnight:
  set:
    log: [{kind: work, start: 2026-05-07 20:00, end: 2026-05-08 14:30}]
  verdict: pass
  results: {availability: [pass, 100]}

# 98 % allows 18 ÷ 0.98 − 18 h, which is 22 min 2.4 s.
22 min 2 s of repairs:
  set: {log.8: {kind: repair, start: "2026-05-08 12:00:00", end: "2026-05-08 12:13:02", fault: general}}
  verdict: pass
  results: {availability: [pass, 98.0007]}
22 min 3 s of repairs:
  like: 22 min 2 s of repairs
  set: {log.8.end: "2026-05-08 12:13:03"}
  verdict: fail
  results: {availability: [fail, 97.9992]}
a nineteenth hour of work does not dilute them:
  like: 22 min 3 s of repairs
  set: {log.7.end: 2026-05-08 19:00}
  verdict: fail
maintenance is not a repair: {set: {log.5.start: 2026-05-08 05:00}, verdict: pass, results: {availability: [pass, 99.173554]}}

a fault at exactly 18 h counts:
  like: exactly 18 h
  set: {log.8: {kind: repair, start: 2026-05-08 18:00, end: 2026-05-08 18:51, fault: general}}
  verdict: fail
  results: {availability: [fail, 94.736842]}  # 18 ÷ 19
a fault a minute later does not:
  set:
    log.7.end: 2026-05-08 18:01
    log.8: {kind: repair, start: 2026-05-08 18:01, end: 2026-05-08 18:52, fault: general}
  verdict: pass
  results: {availability: [pass, 99.173554]}
unless the office counts it:
  like: a fault a minute later does not
  set: {options.late_repairs: counted}
  verdict: fail
  results: {availability: [fail, 94.736842]}
a serious fault fails it however late:
  like: a fault a minute later does not
  set: {log.8.fault: serious}
  verdict: fail
  results: {faults: fail}
a fatal fault ends the test:
  set:
    log:
      - {kind: work, start: 2026-05-07 08:00, end: 2026-05-07 10:10}
      - {kind: repair, start: 2026-05-07 10:10, end: 2026-05-07 10:10, fault: fatal}
  verdict: fail
  results: {availability: incomplete, faults: fail}
a fault with no class: {set: {log.3.fault: null}, verdict: incomplete, results: {faults: incomplete}}
a spell that has not ended: {set: {log.5.end: null}, verdict: incomplete, results: {availability: incomplete}}
spells that overlap: {set: {log.3.end: 2026-05-07 16:10}, verdict: incomplete, results: {availability: invalid}}
a spell that ends before it starts: {set: {log.2.end: 2026-05-07 13:29}, refused: log.2.end}
