extends: aws-d1.1:2020
id: aws-d1.1
edition: "2015"
version: 1.2.0
title: AWS D1.1:2015, Structural Welding Code - Steel, allowable stresses

notes:
  - This is the 2020 ruleset with the clause numbers of 2015. No difference in its rules is known, and none is ruled out.

quantities:
  F_w: {source: Table 2.3}
  F_t: {source: Table 2.3}
  F_c: {source: Table 2.3}
  F_bear: {source: Table 2.3}
  Z_worst: {source: Table 2.2}
  k_ds: {source: 2.6.4}
  leg_max: {source: 2.4.2.9}
  L_segment: {source: 2.4.2.4}
  leg_cyclic: {source: 2.18.3}
  F_root: {source: "2.16, Table 2.5"}
  F_SR: {source: "2.16, Table 2.5"}
  F_SR_F: {source: "2.16, Table 2.5"}
  F_C: {source: "2.16, Table 2.5"}
  Z: {source: Table 2.2}
  k_flare: {source: Table 2.1}
  beta: {source: 2.4.2.5}
  beta_long: {source: 2.4.2.5}
  k_theta: {source: 2.6.4.2}
  k_ic: {source: 2.6.4.3}
  k_mixed: {source: "2.6.4.4, Table 2.4"}
  T: {source: "Table 5.7, note a"}
  leg_table: {source: Table 5.7}
  leg_min: {source: "Table 5.7, note b"}
  C_f: {source: Table 2.5}
  F_TH: {source: Table 2.5}

clauses:
  - {id: fillet-min-length, reference: 2.4.2.3}
  - {id: fillet-min-size, reference: "2.4.2.8, Table 5.7"}
  - {id: fillet-max-size, reference: 2.4.2.9}
  - {id: fillet-intermittent, reference: 2.4.2.4}
  - {id: scope-skew, reference: 2.4.3}
  - {id: cyclic-min-size, reference: 2.18.3, unconfirmed: &other This rule was seen only for another edition.}
  - {id: fatigue-base, reference: "2.16, Table 2.5"}
  - {id: fatigue-throat, reference: "2.16, Table 2.5"}
  - {id: fatigue-root, reference: "2.16, Table 2.5"}
  - {id: fatigue-category, reference: Table 2.5}
  - {id: scope-thickness, unconfirmed: *other}
  - {id: scope-yield, unconfirmed: *other}
  - {id: fatigue-flare, reference: Table 2.5}
  - {id: fillet-shear, reference: Table 2.3}
  - {id: pjp-tension, reference: Table 2.3}
  - {id: pjp-compression, reference: Table 2.3}
  - {id: pjp-bearing, reference: Table 2.3}
  - {id: pjp-shear, reference: Table 2.3}
  - {id: pjp-combined, reference: Table 2.3}
  - {id: pjp-min-throat, reference: Table 3.5}
  - {id: cjp-tension, reference: Table 2.3}
  - {id: cjp-compression, reference: Table 2.3}
  - {id: cjp-shear, reference: Table 2.3}
  - {id: cjp-filler, reference: Table 2.3}
  - {id: cjp-low-hydrogen, reference: Matching filler metal}
  - {id: cjp-filler-compression, reference: Table 2.3}
  - {id: parallel-stress, reference: Table 2.3}
  - {id: plug-shear, reference: Table 2.3}
  - {id: plug-no-tension, reference: Table 2.3}
  - {id: plug-base, reference: Table 2.3}
  - {id: base-shear, reference: Table 2.3}
  - {id: member-shear, reference: Table 2.3}
