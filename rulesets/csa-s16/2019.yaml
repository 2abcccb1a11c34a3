extends: csa-s16:2014
overrides: [X_u, M_w]
id: csa-s16
edition: "2019"
version: 1.2.0
title: CSA S16:19, clause 13.13, limit states

remove: [fusion-face]

inelastic:
  mixed: k_mixed
  plates: true
  unless:
    - when: {type: {not: lap}, both_faces: false}
      text: &one-sided Single-sided fillets take no directional increase, so they stay elastic.
    - {when: {type: lap, arrangement: single}, text: *one-sided}
    - when: {shape: rectangular_hss}
      text: Fillets on a rectangular HSS take no directional increase, so they stay elastic.

quantities:
  X_u:
    meaning: electrode strength, at most that of the matching electrode
    value: min(FEXX, X_match)
    unconfirmed: That S16:19 caps an over-matched electrode was not seen in a source. W59-13 does.
  M_w:
    source: 13.13.2.2
    unconfirmed: The general rule is inferred from one worked example.
    rows:
      - {if: theta >= theta_max, value: 1.0}
      - {value: 0.85}
