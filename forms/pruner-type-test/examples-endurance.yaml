# Hours typed or logged. The cut-off is 150 h. All the data is made up.
still running at 149.9 h: {set: {endurance.1.hours: 149.9}, verdict: incomplete, results: {mttff: incomplete}}
a failure after the cut-off is a survivor:
  set: {endurance.1: {hours: 150.1, failed: true}}
  verdict: pass
  results: {mttff: [pass, null]}
a failure at 95 h is one class B defect:
  set: {endurance.1: {hours: 95, failed: true}}
  verdict: pass
  results: {mttff: [fail, 95], defects_b: [pass, 1]}
hours with no word on failure: {set: {endurance.1.failed: null}, verdict: incomplete, results: {mttff: incomplete}}
a failure with no hours: {set: {endurance.1: {failed: true}}, verdict: incomplete, results: {mttff: incomplete}}
hours marked as not applicable: {set: {endurance.1.hours: /}, verdict: incomplete, results: {mttff: incomplete}}
failure marked as not applicable: {set: {endurance.1.failed: /}, refused: endurance.1.failed}

150 h in the log:
  set:
    endurance.1:
      log:
        - {kind: work, start: 2026-06-01 06:00, end: 2026-06-04 06:00}
        - {kind: maintenance, start: 2026-06-04 06:00, end: 2026-06-04 08:00}
        - {kind: work, start: 2026-06-15 06:00, end: 2026-06-18 12:00}
  verdict: pass
  results: {mttff: [pass, null]}
a minute short: {like: 150 h in the log, set: {endurance.1.log.3.end: 2026-06-18 11:59}, verdict: incomplete}
a spell that has not ended: {like: 150 h in the log, set: {endurance.1.log.2.end: null}, verdict: incomplete}
work after the first failure does not count:
  like: 150 h in the log
  set: {endurance.1.log.2.kind: repair}
  verdict: pass
  results: {mttff: [fail, 72]}
a logged failure after the cut-off:
  like: 150 h in the log
  set:
    endurance.1.log.3.end: 2026-06-18 12:01
    endurance.1.log.4: {kind: repair, start: 2026-06-18 12:01, end: 2026-06-18 12:30}
  verdict: pass
  results: {mttff: [pass, null]}
spells that overlap:
  like: 150 h in the log
  set: {endurance.1.log.2.start: 2026-06-04 05:59}
  verdict: incomplete
  results: {mttff: invalid}
a spell that ends before it starts:
  like: 150 h in the log
  set: {endurance.1.log.2.end: 2026-06-04 05:00}
  refused: endurance.1.log.2.end
typed hours that agree with the log:
  like: 150 h in the log
  set: {endurance.1.hours: 150.05, endurance.1.failed: false}
  verdict: pass
typed hours that do not:
  like: 150 h in the log
  set: {endurance.1.hours: 150.06}
  verdict: incomplete
  results: {mttff: invalid}
a logged failure that the answer denies:
  like: work after the first failure does not count
  set: {endurance.1.failed: false}
  verdict: incomplete
  results: {mttff: invalid}
