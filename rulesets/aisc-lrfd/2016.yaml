extends: aisc-lrfd:2022
overrides: [u_n]
id: aisc-lrfd
edition: "2016"
version: 1.2.0
title: AISC 360-16, Section J2, by load and resistance factor design

notes:
  - >-
    This is the 2022 ruleset with the differences that are known. A clause says so where it is unconfirmed that 360-16
    has the same rule. Some rules count as confirmed because an earlier edition and 360-22 agree on them.
  - >-
    360-16 may not bar the directional increase at the end of a rectangular HSS in J2.4, though K5 excludes it from its
    own checks. The bar is kept, which is safe.
  - Columns that bear by J1.4(a) need no check of the PJP weld. They are checked here like other members, which is safe.

remove: [pjp-bearing]

# As in 2022, but for the last statement.
inelastic:
  mixed: k_mixed
  rings: true
  plates: true
  center: {strength: k_ic, peak: Delta_m, fracture: Delta_u}
  unless:
    - when: {shape: rectangular_hss}
      if: f_z > 0
      text: &tube Fillets at the end of a rectangular HSS in tension take no directional increase, so they stay elastic.
    - {when: {shape: rectangular_hss, type: lap}, text: *tube}
    - when: {support: tube_face, flexible: true}
      if: given(t_cross)
      text: >-
        The fillets of a branch or a plate across a rectangular chord come under K5. In 360-16 they take no directional
        increase, so they stay elastic.

quantities:
  leg_max: {source: J2.2b}
  L_segment: {source: J2.2b}
  L_lap: {source: J2.2b}
  k_theta: {source: "J2.4(b), Eq. J2-5"}
  k_mixed: {source: "J2.4(b)(2), Eq. J2-6a, J2-6b"}
  k_ic: {unconfirmed: &same That 360-16 has the rule of 360-22 here was not seen in a source.}
  F_over: {unconfirmed: *same}
  a_combined: {unconfirmed: *same}
  U_lap: {unconfirmed: *same}
  may_be_unbalanced: {unconfirmed: *same}
  U_slotted: {unconfirmed: "This is the rule of 360-22. That of 360-16 has other formulas, which were not seen in a source."}
  B_branch: {unconfirmed: *same}
  R_flange: {unconfirmed: *same}
  R_yield_line: {unconfirmed: *same}
  R_yield_whole: {unconfirmed: *same}
  G_web: {unconfirmed: *same}
  pitch_max: {unconfirmed: *same}
  u_n:
    rows:
      - {when: {bearing: true}, value: abs(sigma_perp) / F_t}
      - {value: sigma_t / F_t + sigma_c / F_c}

clauses:
  - {id: fillet-shear, reference: "J2.4, Table J2.5"}
  - {id: fillet-max-size, reference: J2.2b}
  - {id: fillet-terminations, reference: J2.2b, unconfirmed: *same}
  - {id: fillet-min-size, reference: "J2.2b, Table J2.4", note: A single pass is needed whatever the electrode (unconfirmed).}
  - id: pjp-bearing
    title: PJP, compression, designed to bear
    reference: Table J2.5
    limit_state: weld_metal
    when: {kind: [pjp, flare_bevel, flare_v], bearing: true}
    demand: sigma_c
    capacity: F_t
    note: The nominal stress and its factor are those of tension.
    unconfirmed: This row of 360-16 was seen only in part.
  - {id: fillet-min-length, reference: J2.2b, unconfirmed: *same}
  - {id: fillet-intermittent, reference: J2.2b}
  - {id: lap-overlap, reference: J2.2b}
  - {id: pjp-shear, unconfirmed: *same}
  - {id: pjp-combined, unconfirmed: *same}
  - {id: cjp-low-hydrogen, unconfirmed: *same}
  - {id: plug-shear, unconfirmed: *same}
  - {id: plug-no-tension, unconfirmed: *same}
  - {id: plug-min-diameter, unconfirmed: *same}
  - {id: plug-max-diameter, unconfirmed: *same}
  - {id: plug-spacing, unconfirmed: *same}
  - {id: slot-max-length, unconfirmed: *same}
  - {id: slot-min-width, unconfirmed: *same}
  - {id: slot-max-width, unconfirmed: *same}
  - {id: slot-line-spacing, unconfirmed: *same}
  - {id: slot-spacing, unconfirmed: *same}
  - {id: plug-fill, unconfirmed: *same}
  - {id: fatigue-base, unconfirmed: *same}
  - {id: fatigue-throat, unconfirmed: *same}
  - {id: fatigue-root, unconfirmed: *same}
  - {id: fatigue-peak, unconfirmed: *same}
  - {id: fatigue-peak-member, unconfirmed: *same}
  - {id: cyclic-reinforcing-fillet, unconfirmed: *same}
  - {id: cyclic-end-return, unconfirmed: *same}
  - {id: parallel-stress, unconfirmed: *same}
  - {id: flare-fillet, unconfirmed: *same}
  - {id: fatigue-flare, unconfirmed: *same}
  - {id: fatigue-category, unconfirmed: *same}
