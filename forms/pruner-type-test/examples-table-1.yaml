# The eight columns of table 1, on the limits and just past them. All the data is made up.
# Past a limit, each run takes 0.1 s longer, one of the six frames has 199 branches, and the failure comes 0.1 h sooner.

light, one person, on the limits:
  set:
    design.pruning_class: light
    design.structure: single_handheld
    samples.1.runs.1.length_m: 25
    samples.1.runs.1.width_m: 0.8
    samples.1.runs.1.time_s: 360
    samples.1.runs.1.quadrats:
      [{total: 200, torn: 4, uncut: 2}, {total: 200, torn: 4, uncut: 2}, {total: 200, torn: 4, uncut: 2}]
    samples.1.runs.2.length_m: 25
    samples.1.runs.2.width_m: 0.8
    samples.1.runs.2.time_s: 360
    samples.1.runs.2.quadrats:
      [{total: 200, torn: 4, uncut: 2}, {total: 200, torn: 4, uncut: 2}, {total: 200, torn: 4, uncut: 2}]
    endurance.1: {hours: 150, failed: true}
  verdict: pass
  results: {1.productivity: [pass, 200], 1.tear_rate: [pass, 2], 1.miss_rate: [pass, 1], mttff: [pass, 150]}
light, one person, just past them:
  like: light, one person, on the limits
  set:
    samples.1.runs.1.time_s: 360.1
    samples.1.runs.2.time_s: 360.1
    samples.1.runs.1.quadrats.1.total: 199
    endurance.1.hours: 149.9
  verdict: fail
  results:
    1.productivity: [fail, 199.94]
    1.tear_rate: [fail, 2.0017]
    1.miss_rate: [fail, 1.0008]
    mttff: [fail, 149.9]

light, two people, on the limits:
  set:
    design.pruning_class: light
    design.structure: double_carried
    samples.1.runs.1.length_m: 25
    samples.1.runs.1.width_m: 1
    samples.1.runs.1.time_s: 90
    samples.1.runs.1.quadrats:
      [{total: 200, torn: 4, uncut: 2}, {total: 200, torn: 4, uncut: 2}, {total: 200, torn: 4, uncut: 2}]
    samples.1.runs.2.length_m: 25
    samples.1.runs.2.width_m: 1
    samples.1.runs.2.time_s: 90
    samples.1.runs.2.quadrats:
      [{total: 200, torn: 4, uncut: 2}, {total: 200, torn: 4, uncut: 2}, {total: 200, torn: 4, uncut: 2}]
    endurance.1: {hours: 150, failed: true}
  verdict: pass
  results: {1.productivity: [pass, 1000], 1.tear_rate: [pass, 2], 1.miss_rate: [pass, 1], mttff: [pass, 150]}
light, two people, just past them:
  like: light, two people, on the limits
  set:
    samples.1.runs.1.time_s: 90.1
    samples.1.runs.2.time_s: 90.1
    samples.1.runs.1.quadrats.1.total: 199
    endurance.1.hours: 149.9
  verdict: fail
  results:
    1.productivity: [fail, 998.89]
    1.tear_rate: [fail, 2.0017]
    1.miss_rate: [fail, 1.0008]
    mttff: [fail, 149.9]

light, self-propelled, on the limits:
  set:
    design.pruning_class: light
    design.structure: walk_behind
    samples.1.checks.5.2.6: na
    samples.2.checks.5.2.6: na
    samples.1.runs.1.length_m: 25
    samples.1.runs.1.width_m: 1
    samples.1.runs.1.time_s: 90
    samples.1.runs.1.quadrats:
      [{total: 200, torn: 4, uncut: 2}, {total: 200, torn: 4, uncut: 2}, {total: 200, torn: 4, uncut: 2}]
    samples.1.runs.2.length_m: 25
    samples.1.runs.2.width_m: 1
    samples.1.runs.2.time_s: 90
    samples.1.runs.2.quadrats:
      [{total: 200, torn: 4, uncut: 2}, {total: 200, torn: 4, uncut: 2}, {total: 200, torn: 4, uncut: 2}]
    endurance.1: {hours: 250, failed: true}
  verdict: pass
  results: {1.productivity: [pass, 1000], 1.tear_rate: [pass, 2], 1.miss_rate: [pass, 1], mttff: [pass, 250]}
light, self-propelled, just past them:
  like: light, self-propelled, on the limits
  set:
    samples.1.runs.1.time_s: 90.1
    samples.1.runs.2.time_s: 90.1
    samples.1.runs.1.quadrats.1.total: 199
    endurance.1.hours: 249.9
  verdict: fail
  results:
    1.productivity: [fail, 998.89]
    1.tear_rate: [fail, 2.0017]
    1.miss_rate: [fail, 1.0008]
    mttff: [fail, 249.9]

deep, one person, on the limits:
  set:
    design.pruning_class: deep
    design.structure: single_backpack
    samples.1.runs.1.length_m: 26
    samples.1.runs.1.width_m: 0.5
    samples.1.runs.1.time_s: 360
    samples.1.runs.1.quadrats:
      [{total: 200, torn: 5, uncut: 4}, {total: 200, torn: 5, uncut: 4}, {total: 200, torn: 5, uncut: 4}]
    samples.1.runs.2.length_m: 26
    samples.1.runs.2.width_m: 0.5
    samples.1.runs.2.time_s: 360
    samples.1.runs.2.quadrats:
      [{total: 200, torn: 5, uncut: 4}, {total: 200, torn: 5, uncut: 4}, {total: 200, torn: 5, uncut: 4}]
    endurance.1: {hours: 150, failed: true}
  verdict: pass
  results: {1.productivity: [pass, 130], 1.tear_rate: [pass, 2.5], 1.miss_rate: [pass, 2], mttff: [pass, 150]}
deep, one person, just past them:
  like: deep, one person, on the limits
  set:
    samples.1.runs.1.time_s: 360.1
    samples.1.runs.2.time_s: 360.1
    samples.1.runs.1.quadrats.1.total: 199
    endurance.1.hours: 149.9
  verdict: fail
  results:
    1.productivity: [fail, 129.96]
    1.tear_rate: [fail, 2.5021]
    1.miss_rate: [fail, 2.0017]
    mttff: [fail, 149.9]

deep, two people, on the limits:
  set:
    design.pruning_class: deep
    design.structure: double_backpack
    samples.1.runs.1.length_m: 33.5
    samples.1.runs.1.width_m: 1
    samples.1.runs.1.time_s: 180
    samples.1.runs.1.quadrats:
      [{total: 200, torn: 5, uncut: 4}, {total: 200, torn: 5, uncut: 4}, {total: 200, torn: 5, uncut: 4}]
    samples.1.runs.2.length_m: 33.5
    samples.1.runs.2.width_m: 1
    samples.1.runs.2.time_s: 180
    samples.1.runs.2.quadrats:
      [{total: 200, torn: 5, uncut: 4}, {total: 200, torn: 5, uncut: 4}, {total: 200, torn: 5, uncut: 4}]
    endurance.1: {hours: 150, failed: true}
  verdict: pass
  results: {1.productivity: [pass, 670], 1.tear_rate: [pass, 2.5], 1.miss_rate: [pass, 2], mttff: [pass, 150]}
deep, two people, just past them:
  like: deep, two people, on the limits
  set:
    samples.1.runs.1.time_s: 180.1
    samples.1.runs.2.time_s: 180.1
    samples.1.runs.1.quadrats.1.total: 199
    endurance.1.hours: 149.9
  verdict: fail
  results:
    1.productivity: [fail, 669.63]
    1.tear_rate: [fail, 2.5021]
    1.miss_rate: [fail, 2.0017]
    mttff: [fail, 149.9]

deep, self-propelled, on the limits:
  set:
    design.pruning_class: deep
    design.structure: walk_behind
    samples.1.checks.5.2.6: na
    samples.2.checks.5.2.6: na
    samples.1.runs.1.length_m: 27.5
    samples.1.runs.1.width_m: 1
    samples.1.runs.1.time_s: 90
    samples.1.runs.1.quadrats:
      [{total: 200, torn: 5, uncut: 3}, {total: 200, torn: 5, uncut: 3}, {total: 200, torn: 5, uncut: 3}]
    samples.1.runs.2.length_m: 27.5
    samples.1.runs.2.width_m: 1
    samples.1.runs.2.time_s: 90
    samples.1.runs.2.quadrats:
      [{total: 200, torn: 5, uncut: 3}, {total: 200, torn: 5, uncut: 3}, {total: 200, torn: 5, uncut: 3}]
    endurance.1: {hours: 250, failed: true}
  verdict: pass
  results: {1.productivity: [pass, 1100], 1.tear_rate: [pass, 2.5], 1.miss_rate: [pass, 1.5], mttff: [pass, 250]}
deep, self-propelled, just past them:
  like: deep, self-propelled, on the limits
  set:
    samples.1.runs.1.time_s: 90.1
    samples.1.runs.2.time_s: 90.1
    samples.1.runs.1.quadrats.1.total: 199
    endurance.1.hours: 249.9
  verdict: fail
  results:
    1.productivity: [fail, 1098.78]
    1.tear_rate: [fail, 2.5021]
    1.miss_rate: [fail, 1.5013]
    mttff: [fail, 249.9]

heavy, two people, on the limits:
  set:
    design.pruning_class: heavy
    design.structure: double_carried
    samples.1.runs.1.length_m: 33.5
    samples.1.runs.1.width_m: 1
    samples.1.runs.1.time_s: 180
    samples.1.runs.1.quadrats:
      [{total: 200, torn: 20, uncut: 8}, {total: 200, torn: 20, uncut: 8}, {total: 200, torn: 20, uncut: 8}]
    samples.1.runs.2.length_m: 33.5
    samples.1.runs.2.width_m: 1
    samples.1.runs.2.time_s: 180
    samples.1.runs.2.quadrats:
      [{total: 200, torn: 20, uncut: 8}, {total: 200, torn: 20, uncut: 8}, {total: 200, torn: 20, uncut: 8}]
    endurance.1: {hours: 100, failed: true}
  verdict: pass
  results: {1.productivity: [pass, 670], 1.tear_rate: [pass, 10], 1.miss_rate: [pass, 4], mttff: [pass, 100]}
heavy, two people, just past them:
  like: heavy, two people, on the limits
  set:
    samples.1.runs.1.time_s: 180.1
    samples.1.runs.2.time_s: 180.1
    samples.1.runs.1.quadrats.1.total: 199
    endurance.1.hours: 99.9
  verdict: fail
  results:
    1.productivity: [fail, 669.63]
    1.tear_rate: [fail, 10.0084]
    1.miss_rate: [fail, 4.0034]
    mttff: [fail, 99.9]

heavy, self-propelled, on the limits:
  set:
    design.pruning_class: heavy
    design.structure: walk_behind
    samples.1.checks.5.2.6: na
    samples.2.checks.5.2.6: na
    samples.1.runs.1.length_m: 25
    samples.1.runs.1.width_m: 1
    samples.1.runs.1.time_s: 90
    samples.1.runs.1.quadrats:
      [{total: 200, torn: 20, uncut: 6}, {total: 200, torn: 20, uncut: 6}, {total: 200, torn: 20, uncut: 6}]
    samples.1.runs.2.length_m: 25
    samples.1.runs.2.width_m: 1
    samples.1.runs.2.time_s: 90
    samples.1.runs.2.quadrats:
      [{total: 200, torn: 20, uncut: 6}, {total: 200, torn: 20, uncut: 6}, {total: 200, torn: 20, uncut: 6}]
    endurance.1: {hours: 250, failed: true}
  verdict: pass
  results: {1.productivity: [pass, 1000], 1.tear_rate: [pass, 10], 1.miss_rate: [pass, 3], mttff: [pass, 250]}
heavy, self-propelled, just past them:
  like: heavy, self-propelled, on the limits
  set:
    samples.1.runs.1.time_s: 90.1
    samples.1.runs.2.time_s: 90.1
    samples.1.runs.1.quadrats.1.total: 199
    endurance.1.hours: 249.9
  verdict: fail
  results:
    1.productivity: [fail, 998.89]
    1.tear_rate: [fail, 10.0084]
    1.miss_rate: [fail, 3.0025]
    mttff: [fail, 249.9]

table 1 has no one-person heavy pruner:
  set: {design.pruning_class: heavy, design.structure: single_backpack}
  refused: design.pruning_class
