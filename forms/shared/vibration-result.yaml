# Judges the readings of shared/vibration.yaml. Use it with the sample as its scope.
# Parameters: limit, clause, when, and idle_needs, load_needs and site_needs (a condition or a pattern each, or empty).
values:
  handles: unique(known(idle.vibration.handle, runs.vibration.handle))
  idle_vibration:
    value: max(mean(each.combined for each in idle.vibration if each.handle == name) for name in unique(idle.vibration.handle))
    label: 空载振动 | Vibration unloaded
    unit: m/s²
  loaded_vibration:
    value: >-
      max(mean(mean(each.combined for each in run.vibration if each.handle == name) for run in runs)
      for name in unique(runs.vibration.handle))
    label: 负载振动 | Vibration under load
    unit: m/s²

results:
  vibration:
    label: 把手振动 | Handle vibration
    clause: ${clause}
    when: ${when}
    unit: m/s²
    value: max(idle_vibration, loaded_vibration)
    at_most: ${limit}
    needs: ["${idle_needs}", "${load_needs}", "${site_needs}"]
    outcomes:
      - when: >-
          any(name not in idle.vibration.handle or any(name not in run.vibration.handle for run in runs) for name in handles)
        status: incomplete
        say: 每个把手在空运转和每次负载试验中都要测量。 | Every handle must be measured in the idle run and in each load run.
