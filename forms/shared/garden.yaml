# The tea garden in which a pruner is tried. Parameters: clause, row_m (the row must be longer), when.
fields:
  garden:
    type: group
    label: 试验茶园 | Test garden
    when: ${when}
    fields:
      slope_deg: {type: number, label: 坡度 | Slope, unit: °, least: 0, most: 90}
      row_length_m:
        type: number
        label: 茶行长度 | Row length
        unit: m
        above: 0
        warn:
          when: this > 1000
          say: 大得少见。请核对，单位是 m，不是 cm。 | This is unusually large. Check that it is in m, not cm.
      aisle_cm: {type: number, label: 行间作业道宽 | Aisle width, unit: cm, least: 0}
      canopy_suitable: {type: yesno, label: 长势好、蓬面齐、不缺株断行 | Vigorous and even with no gaps}

conditions:
  garden_slope:
    label: 坡度小于 15° | Slope under 15°
    clause: ${clause}
    when: ${when}
    holds: garden.slope_deg < 15
  garden_row:
    label: 茶行长度大于 ${row_m} m | Row longer than ${row_m} m
    clause: ${clause}
    when: ${when}
    holds: garden.row_length_m > ${row_m}
  garden_aisle:
    label: 作业道宽 15～30 cm | Aisle 15–30 cm wide
    clause: ${clause}
    when: ${when}
    holds: 15 <= garden.aisle_cm <= 30
  garden_canopy:
    label: 茶树长势好、蓬面齐、不缺株断行 | Bushes vigorous and even, with no gaps
    clause: ${clause}
    when: ${when}
    holds: garden.canopy_suitable
