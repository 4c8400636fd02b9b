# Three 0.1 m² frames on a pruned row. The rates are averaged; the counts are never pooled.
fields:
  quadrats:
    type: group
    label: 测框计数 | Quadrat counts
    rows: 3
    row_label: "测框 {row} | Frame {row}"
    fields:
      total:
        type: count
        label: 枝条总数 | All branches
        least: 1
        most: 100000
        warn:
          when: >-
            count(this > 7 * other for other in known(quadrats.total)) == 2 or count(7 * this < other for other in
            known(quadrats.total)) == 2
          say: 与另外两个测框相差很大。请核对是否多了或少了一位数。 | This is far from the other two frames. Check for a digit too many or too few.
      torn:
        type: count
        label: 撕裂枝条 | Torn
        refuse:
          when: torn > total
          say: 撕裂枝条比枝条总数还多。请核对这两个数。 | There are more torn branches than branches. Check both counts.
      uncut:
        type: count
        label: 未剪下枝条 | Uncut
        refuse:
          when: uncut > total or torn <= total < torn + uncut
          say: 撕裂的和未剪下的加起来比枝条总数还多。请核对。 | Torn and uncut come to more than all the branches. Check the counts.
    values:
      tear: {value: torn / total * 100, label: 撕裂率 | Tear rate, unit: "%"}
      miss: {value: uncut / total * 100, label: 漏剪率 | Miss rate, unit: "%"}
