# The garden, the quadrats and the users. All the data is made up.
light, on the limits:
  set:
    design.pruning_class: light
    found.pruning_class: light
    quadrats: [{total: 200, torn: 4, uncut: 2}, {total: 200, torn: 4, uncut: 2}, {total: 200, torn: 4, uncut: 2}]
  verdict: pass
  results: {tear_rate: [pass, 2], miss_rate: [pass, 1]}
light, just past them:
  like: light, on the limits
  set: {quadrats.2.total: 199}
  verdict: fail
  results: {tear_rate: [fail, 2.0034], miss_rate: [fail, 1.0017]}
deep, on the limits:
  set:
    design.pruning_class: deep
    found.pruning_class: deep
    quadrats: [{total: 200, torn: 5, uncut: 4}, {total: 200, torn: 5, uncut: 4}, {total: 200, torn: 5, uncut: 4}]
  verdict: pass
  results: {tear_rate: [pass, 2.5], miss_rate: [pass, 2]}
deep, just past them:
  like: deep, on the limits
  set: {quadrats.2.total: 199}
  verdict: fail
  results: {tear_rate: [fail, 2.5042], miss_rate: [fail, 2.0034]}
heavy, on the limits:
  set:
    design.pruning_class: heavy
    found.pruning_class: heavy
    quadrats: [{total: 200, torn: 20, uncut: 8}, {total: 200, torn: 20, uncut: 8}, {total: 200, torn: 20, uncut: 8}]
  verdict: pass
  results: {tear_rate: [pass, 10], miss_rate: [pass, 4]}
heavy, just past them:
  like: heavy, on the limits
  set: {quadrats.2.total: 199}
  verdict: fail
  results: {tear_rate: [fail, 10.0168], miss_rate: [fail, 4.0067]}
just past them, but rounded: {like: "light, just past them", set: {options.comparison: rounded}, verdict: pass}
rates are averaged, not pooled:
  set:
    quadrats: [{total: 40, torn: 3, uncut: 0}, {total: 250, torn: 0, uncut: 0}, {total: 250, torn: 0, uncut: 0}]
  verdict: fail
  results: {tear_rate: [fail, 2.5], miss_rate: [pass, 0]}
a blank count is not zero:
  set: {quadrats.3.torn: null}
  verdict: incomplete
  results: {tear_rate: incomplete, miss_rate: pass}
more torn branches than branches: {set: {quadrats.1.torn: 201}, refused: quadrats.1.torn}
a negative count: {set: {quadrats.1.uncut: -1}, refused: quadrats.1.uncut}

a garden at the ends of its ranges:
  set: {garden.slope_deg: 14.9, garden.row_length_m: 20.1, garden.aisle_cm: 15}
  verdict: pass
the widest aisle: {set: {garden.aisle_cm: 30}, verdict: pass}
a slope of 15 degrees: {set: {garden.slope_deg: 15}, verdict: incomplete, results: {tear_rate: invalid, miss_rate: invalid}}
a steep garden, accepted:
  like: a slope of 15 degrees
  set:
    deviations: [{condition: garden_slope, accepted_by: 审核员乙, reason: 当地茶园均为坡地}]
  verdict: pass
a row of 20 m: {set: {garden.row_length_m: 20}, verdict: incomplete, results: {tear_rate: invalid}}
an aisle too narrow: {set: {garden.aisle_cm: 14.9}, verdict: incomplete, results: {tear_rate: invalid}}
an aisle too wide: {set: {garden.aisle_cm: 30.1}, verdict: incomplete, results: {tear_rate: invalid}}
gaps in the rows: {set: {garden.canopy_suitable: false}, verdict: incomplete, results: {tear_rate: invalid}}

eight poor answers of forty:
  set:
    survey.1.variety: poor
    survey.2.variety: poor
    survey.1.effect: poor
    survey.2.effect: poor
    survey.1.power: poor
    survey.2.power: poor
  verdict: pass
  results: {survey_share: [pass, 80]}
nine poor answers:
  like: eight poor answers of forty
  set: {survey.3.power: poor}
  verdict: fail
  results: {survey_share: [fail, 77.5]}
two poor answers to one question, item by item:
  set: {options.survey_share: each_item}
  verdict: pass
  results: {survey_share: [pass, 80]}
three, item by item:
  set: {options.survey_share: each_item, survey.5.garden: poor}
  verdict: fail
  results: {survey_share: [fail, 70]}
satisfaction of 80: {set: {survey.3.satisfaction: 1}, verdict: pass, results: {satisfaction: [pass, 80]}}
satisfaction of 78:
  set: {survey.3.satisfaction: 1, survey.6.satisfaction: 2}
  verdict: fail
  results: {satisfaction: [fail, 78]}
nine users:
  set: {survey.10: null}
  verdict: incomplete
  results: {survey_share: incomplete, satisfaction: incomplete, faults: incomplete}
two regions:
  set: {survey.3.region: 云南, survey.6.region: 云南, survey.9.region: 云南}
  verdict: incomplete
  results: {survey_share: invalid, satisfaction: invalid, faults: pass}
a user's serious fault: {set: {survey.7.serious_fault: true}, verdict: fail, results: {faults: fail}}
a user's fatal fault fails it before the survey ends:
  like: nine users
  set: {survey.2.fatal_fault: true}
  verdict: fail
  results: {faults: fail}
