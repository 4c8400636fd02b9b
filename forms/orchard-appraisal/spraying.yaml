fields:
  spraying:
    type: group
    label: 喷雾作业性能 | Spraying
    when: spray_tested
    fields:
      wind_m_s: {type: number, label: 风速 | Wind speed, unit: m/s, least: 0, most: 60}
      water_c: {type: number, label: 水温 | Water temperature, unit: ℃, least: -10, most: 100}
      spacing_m: {type: number, label: 纸卡间距 | Card spacing, unit: m, above: 0, optional: true}
      time_s: {type: number, label: 有效喷雾时间 | Spraying time, unit: s, above: 0, optional: true}
      cards:
        type: group
        label: 水敏纸 | Water-sensitive cards
        rows: 1
        more: true
        row_label: "纸卡 {row} | Card {row}"
        fields:
          distance_m:
            type: number
            label: 距离 | Distance
            unit: m
            least: 0
            warn:
              when: >-
                this > 4 * design.spray_reach_m or len(known(cards.distance_m)) > 2 and count(abs(this - other) <= 3 for other
                in known(cards.distance_m)) == 1
              say: >-
                这张纸卡远得少见，或离其他纸卡很远。请核对小数点，单位是 m。
                | This card is unusually far out, or far from the others. Check its decimal point, and that it is in m.
          drops_per_cm2:
            type: number
            label: 每平方厘米雾滴数 | Drops per cm²
            least: 0
            warn:
              when: >-
                wet and any(this > 4 * card.drops_per_cm2 for card in cards if card.side == side and 0 < distance_m -
                card.distance_m <= 0.5)
              say: >-
                比近处相邻的纸卡多得多。请核对这两张，按每平方厘米填写。
                | This is far more than on the next card in. Check that both counts are per cm².
          side: {type: choice, label: 所在一侧 | Side, choices: {left: 左 | Left, right: 右 | Right}, when: radial}
        values:
          wet: drops_per_cm2 >= 25
      weighings:
        type: group
        label: 药箱称量 | Tank weighings
        rows: 3
        row_label: "第 {row} 次 | Weighing {row}"
        fields:
          before_kg: {type: number, label: 喷雾前 | Before, unit: kg, above: 0}
          after_kg:
            type: number
            label: 喷雾后 | After
            unit: kg
            least: 0
            refuse:
              when: after_kg > before_kg
              say: 喷雾后比喷雾前还重。请核对这两个数。 | It is heavier after spraying than before. Check both masses.
          minutes:
            type: number
            label: 喷雾时间 | Time
            unit: min
            above: 0
            warn:
              when: not 0.4 < flow / design.spray_flow_l_min < 2.5
              say: >-
                这次的喷雾量与企业明示值相差很大。请核对质量（kg）和时间（min）。
                | This flow is far from the declared one. Check the masses (kg) and the time (min).
        values:
          flow: {value: (before_kg - after_kg) / minutes, label: 喷雾量 | Flow, unit: L/min}

values:
  spray_tested: sprayer and not performance_accepted
  left_cards: (card for card in spraying.cards if card.side == 'left')
  right_cards: (card for card in spraying.cards if card.side == 'right')
  left_edge: {value: max(card.distance_m for card in left_cards if card.wet), label: 左侧边界 | Left edge, unit: m}
  right_edge: {value: max(card.distance_m for card in right_cards if card.wet), label: 右侧边界 | Right edge, unit: m}
  reach: left_edge + right_edge if radial else max(card.distance_m for card in spraying.cards if card.wet)
  edge_found: any(left_cards.wet) and any(right_cards.wet) if radial else any(spraying.cards.wet)
  # The spray may carry beyond a last card that is still wet enough.
  beyond_cards: >-
    left_edge == max(left_cards.distance_m) or right_edge == max(right_cards.distance_m) if radial
    else reach == max(spraying.cards.distance_m)

conditions:
  spray_wind:
    label: 喷雾时风速不大于 5 m/s | Wind at most 5 m/s while spraying
    clause: 5.4.2.1.1
    when: spray_tested
    holds: spraying.wind_m_s <= 5
  spray_water:
    label: 水温 0～40 ℃ | Water at 0–40 ℃
    clause: 5.4.2.1.1
    when: spray_tested
    holds: 0 <= spraying.water_c <= 40
  cards_spacing:
    label: 纸卡间距 0.5 m（测喷幅时 0.1～0.5 m） | Cards 0.5 m apart (0.1–0.5 m for swath)
    clause: 5.4.2.1.2
    when: given(spraying.spacing_m)
    holds: 0.1 <= spraying.spacing_m <= 0.5 if radial else spraying.spacing_m == 0.5
  cards_time:
    label: 有效喷雾时间 5 s | Sprayed for 5 s
    clause: 5.4.2.1.2
    when: given(spraying.time_s)
    holds: spraying.time_s == 5
  flow_time:
    label: 每次喷雾 1～3 min | Each weighing after 1–3 min of spraying
    clause: 5.4.2.1.3
    when: spray_tested
    holds: all(1 <= weighing.minutes <= 3 for weighing in spraying.weighings)

results:
  spray_reach:
    label: 水平射程或喷幅 | Reach or swath
    clause: 5.4.2.1.2
    when: sprayer
    unit: m
    value: reported.spray_reach_m if performance_accepted else reach
    at_least: design.spray_reach_m
    needs: [spray_*, cards_*]
    outcomes:
      - when: spray_tested and radial and (len(left_cards) == 0 or len(right_cards) == 0)
        status: incomplete
        say: 左右两侧都要有纸卡。 | There must be cards on both sides.
      - when: spray_tested and not edge_found
        status: fail
        say: 找不到雾滴达到 25 滴/cm² 的边界纸卡。 | No card with 25 drops/cm² marks the spray's edge.
      - when: spray_tested and beyond_cards and reach < design.spray_reach_m
        status: invalid
        say: 最远的纸卡仍达到 25 滴/cm²，还没有测到边界。请把纸卡布得更远后重测。 | The farthest card still has 25 drops/cm². Lay cards farther out and spray again.
    notes:
      - when: spray_tested and beyond_cards
        say: 最远的纸卡仍达到 25 滴/cm²，实际值不小于此值。 | The farthest card still qualifies, so this is a lower bound.
      - {when: performance_accepted, say: 采信值，非本次实测。 | Accepted from a report and not measured here., mark: accepted}
  spray_flow:
    label: 喷雾量 | Spray flow
    clause: 5.4.2.1.3
    when: sprayer
    unit: L/min
    value: reported.spray_flow_l_min if performance_accepted else mean(spraying.weighings.flow)
    at_least: 0.9 * design.spray_flow_l_min
    at_most: 1.1 * design.spray_flow_l_min
    needs: [spray_*, flow_time]
    notes: {when: performance_accepted, say: 采信值，非本次实测。 | Accepted from a report and not measured here., mark: accepted}

steps:
  spray_reach:
    title: 水平射程或喷幅 | Reach or swath
    clause: 5.4.2.1.1, 5.4.2.1.2
    when: spray_tested
    instruction: >-
      在空旷平地上喷清水，前方不能有高大障碍物。在预计的边界前后摆好水敏纸，喷 5 s，再数每张纸上的雾滴。
      达到 25 滴/cm² 的最远一张就是边界。
      | Spray clean water on open, level ground with nothing tall ahead. Lay cards on either side of the expected edge,
      spray for 5 s and count the drops. The farthest card with 25 drops/cm² is the edge.
    blocks:
      - fields: [spraying.wind_m_s, spraying.water_c, spraying.spacing_m, spraying.time_s]
        say: 风速不大于 5 m/s，水温 0～40 ℃。 | The wind must be at most 5 m/s, and the water at 0–40 ℃.
      - note: 测水平射程：沿喷射方向每隔 0.5 m 放一张，距离从喷口量起。 | For reach, lay one every 0.5 m along the jet, measuring from the nozzle.
        when: not radial
      - note: 测喷幅：左右两侧每隔 0.1～0.5 m 放一张，距离从机具中心线量起。 | For swath, lay one every 0.1–0.5 m on both sides, measuring from the centre line.
        when: radial
      - table: spraying.cards
        title: 水敏纸 | Water-sensitive cards
    results: spray_reach
    instruments:
      - {measures: length}
      - {measures: wind}
      - {measures: temperature}
  spray_flow:
    title: 喷雾量 | Spray flow
    clause: 5.4.2.1.3
    when: spray_tested
    instruction: >-
      装上试验用药箱，在额定工作压力下喷 1～3 min，喷前喷后各称一次，共做三次。1 kg 水按 1 L 计。
      | Fit a test tank and spray at rated pressure for 1–3 min, weighing it before and after. Do this three times.
      1 kg of water counts as 1 L.
    blocks:
      - table: spraying.weighings
        say: 时间按 min 填，如 1 分 30 秒填 1.5。 | Time is in minutes, so 1 min 30 s is 1.5.
        figures: flow
    results: spray_flow
    instruments:
      - {measures: mass}
      - {measures: time}
