# Fatigue: Appendix 3.
overrides: [fatigue-one-sided]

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
  - id: fatigue-one-sided
    title: Root of a one-sided weld
    reference: Limit of this ruleset
    limit_state: scope
    when: {cyclic: true, kind: [fillet, pjp], type: {not: lap}, both_faces: false}
    applies: n_total > 20000
    otherwise: no check is needed up to 20,000 cycles
    require: delta_f_z <= 0
    advice: >-
      this ruleset has no category for a weld on one face of a plate under a cyclic load across it. en-1993-1-9 has
      one for a tube that is welded all round, given its `shape`
  - id: fatigue-base
    title: Fatigue of the base metal at the weld
    reference: Appendix 3, Eq. A-3-1
    limit_state: fatigue
    when: {cyclic: true}
    per: part
    applies: n_total > 20000
    otherwise: no check is needed up to 20,000 cycles
    demand: sigma_detail
    capacity: F_SR
  - id: fatigue-throat
    title: Fatigue of the throat, category F
    reference: Appendix 3, Eq. A-3-2
    limit_state: fatigue
    when: {cyclic: true}
    applies: n_total > 20000
    otherwise: no check is needed up to 20,000 cycles
    demand: tau_range
    capacity: F_SR_F
  - id: fatigue-root
    title: Fatigue from the root of a pair of welds
    reference: Appendix 3, Eq. A-3-3 to A-3-6
    limit_state: fatigue
    when: {cyclic: true, kind: [fillet, pjp], type: {not: lap}, both_faces: true, part: attached}
    per: part
    applies: n_total > 20000
    otherwise: no check is needed up to 20,000 cycles
    demand: delta_sigma_face
    capacity: F_root
    advice: >-
      a crack from the root has no fatigue threshold, so the range that is allowed falls to zero under endless cycles.
      Give a finite `count`, or use a CJP weld, or a weld so large that the crack starts at the toe; `weldcheck size` finds it
  - id: fatigue-category
    title: A category that suits the weld
    reference: Table A-3.1
    limit_state: scope
    when: {cyclic: true}
    applies: n_total > 20000
    otherwise: no check is needed up to 20,000 cycles
    demand: F_TH
    capacity: F_TH_best
    advice: >-
      the `category` is better than this weld can have: B at best; B' along a PJP weld; C across a fillet, a PJP weld,
      a tee or a corner; E for an intermittent weld, a plug, a slot or a lapped end connection, and E' where that
      connection's member is over 1/2 in (13 mm) thick
  - id: fatigue-flare
    title: Root of a flare groove weld
    reference: Table A-3.1
    limit_state: scope
    when: {cyclic: true, kind: [flare_bevel, flare_v]}
    applies: n_total > 20000
    otherwise: no check is needed up to 20,000 cycles
    require: delta_f_z <= 0
    advice: no category covers a flare groove weld under a cyclic load normal to it
  - id: fatigue-peak
    title: Greatest stress in a cycle
    reference: Appendix 3
    limit_state: fatigue
    when: {cyclic: true}
    per: part
    demand: peak_sigma_face
    capacity: 0.66 * Fy
    note: This limit is applied whatever the count and the range, which is safe.
  - id: fatigue-peak-member
    title: Greatest stress in the member in a cycle
    reference: Appendix 3
    limit_state: fatigue
    when: {cyclic: true, section: true}
    demand: peak_sigma_nominal
    capacity: 0.66 * Fy_attached
  - id: cyclic-reinforcing-fillet
    title: Fillet over a transverse CJP tee or corner
    reference: Appendix 3.5
    limit_state: detailing
    when: {cyclic: true, kind: cjp, type: [tee, corner]}
    applies: n_total > 20000 and delta_sigma_perp > 0
    otherwise: no range acts across the weld for more than 20,000 cycles
    demand: leg_cyclic
    capacity: leg_reinforcing
    advice: give the weld a `reinforcing_leg`
  - id: cyclic-end-return
    title: End returns under cyclic load
    reference: Appendix 3.5
    limit_state: detailing
    when: {cyclic: true, kind: fillet}
    applies: given(end_return)
    otherwise: left to the designer; `end_return` checks it
    require: 2 * leg <= end_return <= 4 * leg
    advice: an end return is two to four legs long

quantities:
  n_total:
    meaning: cycles in the whole spectrum
    rows:
      - {if: n_blocks == 1, value: n}
      - value: total(n)
        assume: This standard has no rule for a spectrum, so each range is checked for the sum of all the counts.
  F_TH:
    meaning: threshold stress range of the category
    source: Table A-3.1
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
    source: Eq. A-3-3 to A-3-6
    rows:
      - {if: R_root < 1, value: R_root * F_C}
      - {when: {tables: inch}, value: "max(F_C, 10 ksi)"}
      - {value: "max(F_C, 69 MPa)"}
  R_root:
    meaning: reduction for a crack from the root
    source: Eq. A-3-4, A-3-6
    rows:
      - {when: {kind: fillet, tables: inch}, value: "min((0.06 + 0.72 * leg_net / t) / (t / (1 in))**0.167, 1)"}
      - {when: {kind: fillet}, value: "min((0.103 + 1.24 * leg_net / t) / (t / (1 mm))**0.167, 1)"}
      - when: {tables: inch}
        value: min((0.65 - 0.59 * root_face / t + 0.72 * leg_root / t) / (t / (1 in))**0.167, 1)
      - {value: "min((1.12 - 1.01 * root_face / t + 1.24 * leg_root / t) / (t / (1 mm))**0.167, 1)"}
  root_face:
    meaning: unwelded root face, 2a
    source: Eq. A-3-4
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
    source: Table A-3.1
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
    meaning: smallest fillet over a CJP weld under cyclic load
    source: Appendix 3.5
    rows:
      - {when: {tables: inch}, value: 1/4 in}
      - {value: 6 mm}
  C_f:
    meaning: fatigue constant of the category
    source: Table A-3.1
    rows:
      - table:
          - [category, value]
          - [A,        25]
          - [B,        12]
          - [B',       6.1]
          - [C,        4.4]
          - [D,        2.2]
          - [E,        1.1]
          - [E',       0.39]
      - when: {category: F}
        value: 0.39
        assume: Category F is that of the throat, so the base metal takes the lowest, E'; `category` gives its own.
    otherwise: "give each weld the `category` of the base metal beside it: B, B', C, D, E or E'"
  F_SR:
    meaning: allowable stress range
    source: Eq. A-3-1
    rows:
      - {when: {tables: inch}, value: "max(1000 ksi * (C_f / n_total)**0.333, F_TH)"}
      - {value: "max(6900 MPa * (C_f / n_total)**0.333, F_TH)"}
  F_SR_F:
    meaning: allowable stress range of category F
    source: Eq. A-3-2
    rows:
      - {when: {tables: inch}, value: "max(100 ksi * (1.5 / n_total)**0.167, 8 ksi)"}
      - {value: "max(690 MPa * (1.5 / n_total)**0.167, 55 MPa)"}
  F_C:
    meaning: category C's range, with no threshold
    source: Eq. A-3-3, A-3-5
    rows:
      - {when: {tables: inch}, value: 1000 ksi * (4.4 / n_total)**0.333}
      - {value: 6900 MPa * (4.4 / n_total)**0.333}
