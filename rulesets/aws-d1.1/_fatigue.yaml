# Cyclic load.
charts:
  - title: Allowable stress range of the base metal
    clause: fatigue-base
    vary: n_total
    from: 2e4
    to: 1e8
    log: true
    x_label: Cycles
    y_label: Stress range
    curves: [{label: Allowable, y: F_SR}]
    marks: [{label: This joint, x: "min(n_total, 1e8)", y: sigma_detail}]

clauses:
  - id: fatigue-base
    title: Fatigue of the base metal at the weld
    reference: 4.16, Table 4.5
    limit_state: fatigue
    when: {cyclic: true}
    per: part
    demand: sigma_detail
    capacity: F_SR
    unconfirmed: This rule was not seen in a source.
  - id: fatigue-throat
    title: Fatigue of the throat, category F
    reference: 4.16, Table 4.5
    limit_state: fatigue
    when: {cyclic: true}
    demand: tau_range
    capacity: F_SR_F
    unconfirmed: This rule was not seen in a source.
  - id: fatigue-root
    title: Fatigue from the root of a pair of welds
    reference: 4.16, Table 4.5
    limit_state: fatigue
    when: {cyclic: true, kind: [fillet, pjp], type: {not: lap}, both_faces: true, part: attached}
    per: part
    demand: delta_sigma_face
    capacity: F_root
    advice: >-
      a crack from the root has no fatigue threshold, so the range that is allowed falls to zero under endless cycles.
      Give a finite `count`, or use a CJP weld, or a weld so large that the crack starts at the toe; `weldcheck size` finds it
    unconfirmed: This rule was not seen in a source.
  - id: fatigue-category
    title: A category that suits the weld
    reference: Table 4.5
    limit_state: scope
    when: {cyclic: true}
    demand: F_TH
    capacity: F_TH_best
    advice: >-
      the `category` is better than this weld can have: B at best; B' along a PJP weld; C across a fillet, a PJP weld,
      a tee or a corner; E for an intermittent weld, a plug, a slot or a lapped end connection, and E' where that
      connection's member is over 1/2 in (13 mm) thick
    unconfirmed: This is AISC's rule. That D1.1 has the same was not seen in a source.
  - id: fatigue-flare
    title: Root of a flare groove weld
    reference: Table 4.5
    limit_state: scope
    when: {cyclic: true, kind: [flare_bevel, flare_v]}
    require: delta_f_z <= 0
    advice: no category covers a flare groove weld under a cyclic load normal to it
    unconfirmed: This is AISC's rule. That D1.1 has the same was not seen in a source.
  - id: cyclic-min-size
    title: Smallest fillet under cyclic load
    reference: 4.18.3, Table 7.7 note c
    limit_state: detailing
    when: {cyclic: true, kind: fillet}
    demand: leg_cyclic
    capacity: leg_net

quantities:
  n_total:
    meaning: cycles in the whole spectrum
    rows:
      - {if: n_blocks == 1, value: n}
      - value: total(n)
        assume: This standard has no rule for a spectrum, so each range is checked for the sum of all the counts.
  F_TH:
    meaning: threshold stress range of the category
    source: Table 4.5
    table:
      - [category, {tables: [inch,    metric]}]
      - [A,                  24 ksi,  170 MPa]
      - [B,                  16 ksi,  110 MPa]
      - [B',                 12 ksi,  83 MPa]
      - [C,                  10 ksi,  69 MPa]
      - [D,                  7 ksi,   48 MPa]
      - [E,                  4.5 ksi, 31 MPa]
      - [[E', F],            2.6 ksi, 18 MPa]
    otherwise: "give each weld the `category` of the base metal beside it: B, B', C, D, E or E'"
  F_root:
    meaning: allowable range in the plate for a crack from the root
    source: 4.16, Table 4.5
    rows:
      - {if: R_root < 1, value: R_root * F_C}
      - {when: {tables: inch}, value: "max(F_C, 10 ksi)"}
      - {value: "max(F_C, 69 MPa)"}
  R_root:
    meaning: reduction for a crack from the root
    source: AISC 360-22 Eq. A-3-4, A-3-6
    rows:
      - {when: {kind: fillet, tables: inch}, value: "min((0.06 + 0.72 * leg_net / t) / (t / (1 in))**0.167, 1)"}
      - {when: {kind: fillet}, value: "min((0.103 + 1.24 * leg_net / t) / (t / (1 mm))**0.167, 1)"}
      - when: {tables: inch}
        value: min((0.65 - 0.59 * root_face / t + 0.72 * leg_root / t) / (t / (1 in))**0.167, 1)
      - {value: "min((1.12 - 1.01 * root_face / t + 1.24 * leg_root / t) / (t / (1 mm))**0.167, 1)"}
  root_face:
    meaning: unwelded root face, 2a
    source: AISC 360-22 Eq. A-3-4, A-3-6
    value: max(t - 2 * a_groove, 0)
  leg_root:
    meaning: leg of the reinforcing fillet
    rows:
      - {when: {type: butt}, value: 0}
      - {value: leg_reinforcing}
  tau_range:
    meaning: range of shear stress on the throat
    rows:
      - {when: {kind: [pjp, flare_bevel, flare_v], both_faces: true, type: {not: lap}}, value: delta_tau_w}
      - when: {kind: cjp}
        value: delta_tau_w
        note: no category is given for a CJP weld in shear, so it takes F, which is safe
      - {value: delta_tau_r}
  F_TH_best:
    meaning: threshold of the best category that such a weld can have
    source: AISC 360-22 Table A-3.1
    rows:
      - {when: {kind: [plug, slot]}, value: 4.5 ksi, note: category E}
      - when: {type: lap, end_loaded: {not: false}, tables: inch}
        if: delta_f_t > 0 and t_attached > 1/2 in
        value: 18 MPa
        note: category E'
      - when: {type: lap, end_loaded: {not: false}, tables: metric}
        if: delta_f_t > 0 and t_attached > 13 mm
        value: 18 MPa
        note: category E'
      - {when: {intermittent: true}, value: 4.5 ksi, note: category E}
      - {when: {type: lap, end_loaded: {not: false}}, if: delta_f_t > 0, value: 4.5 ksi, note: category E}
      - {when: {kind: {not: cjp}}, if: delta_f_n > 0 or delta_f_z > 0, value: 69 MPa, note: category C}
      - {when: {type: [tee, corner]}, if: delta_f_n > 0 or delta_f_z > 0, value: 69 MPa, note: category C}
      - {when: {kind: [pjp, flare_bevel, flare_v]}, value: 83 MPa, note: category B'}
      - {value: 16 ksi, note: category B}
  leg_cyclic:
    meaning: smallest leg under cyclic load
    source: 4.18.3, Table 7.7 note c
    rows:
      - {when: {tables: inch}, value: 3/16 in}
      - {value: 5 mm}
  C_f:
    meaning: fatigue constant of the category
    source: Table 4.5
    rows:
      - table:
          - [category, value]
          - [A,        250e8]
          - [B,        120e8]
          - [B',       61e8]
          - [C,        44e8]
          - [D,        22e8]
          - [E,        11e8]
          - [E',       3.9e8]
      - when: {category: F}
        value: 3.9e8
        assume: Category F is that of the throat, so the base metal takes the lowest, E'; `category` gives its own.
    otherwise: "give each weld the `category` of the base metal beside it: B, B', C, D, E or E'"
  F_SR:
    meaning: allowable stress range
    source: 4.16, Table 4.5
    rows:
      - {when: {tables: inch}, value: "max(1 ksi * (C_f / n_total)**0.333, F_TH)"}
      - {value: "max(1 MPa * (329 * C_f / n_total)**0.333, F_TH)"}
  F_SR_F:
    meaning: allowable stress range of category F
    source: 4.16, Table 4.5
    rows:
      - {when: {tables: inch}, value: "max(1 ksi * (150e10 / n_total)**0.167, 8 ksi)"}
      - {value: "max(1 MPa * (11e4 * 150e10 / n_total)**0.167, 55 MPa)"}
  F_C:
    meaning: category C's range, with no threshold
    source: 4.16, Table 4.5
    rows:
      - {when: {tables: inch}, value: 1 ksi * (44e8 / n_total)**0.333}
      - {value: 1 MPa * (329 * 44e8 / n_total)**0.333}
