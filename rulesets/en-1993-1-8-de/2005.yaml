extends: en-1993-1-8:2005
overrides: [f_u, beta_high]
id: en-1993-1-8-de
version: 1.2.0
title: EN 1993-1-8:2005 with the German national annex

quantities:
  beta_high:
    source: German annex
    rows:
      - {when: {grade: [S420, S420N, S420MH]}, value: 0.88}
      - {value: 0.85}
  f_u:
    source: German annex, the value up to 40 mm at any thickness
    rows:
      - table:
          - [strengths, grade,         value]
          - [named,     S235,          360 MPa]
          - [named,     S275,          430 MPa]
          - [named,     S275N,         390 MPa]
          - [named,     S275M,         370 MPa]
          - [named,     [S355, S355N], 490 MPa]
          - [named,     S355M,         470 MPa]
          - [named,     [S420, S420N], 520 MPa]
          - [named,     S450,          550 MPa]
          - [named,     [S460, S460N], 540 MPa]
          - [named,     S460Q,         570 MPa]
      - {value: Fu}
  a_min:
    meaning: smallest throat for the thicker part
    source: German annex, NA.1
    rows:
      - {if: t_max < 30 mm, value: (sqrt(t_max / (1 mm)) - 0.5) * 1 mm}
      - {value: 5 mm}

clauses:
  - id: min-throat-thickness
    title: Smallest throat for the thickness
    reference: German annex, NA.1
    limit_state: detailing
    when: {kind: fillet, shape: {not: [rectangular_hss, round_hss]}}
    applies: t_max >= 3 mm
    otherwise: the parts are thinner than 3 mm
    demand: a_min
    capacity: throat
    note: Suitable welding conditions may waive this limit.
