extends: en-1993-1-8:2005
overrides: [f_y, f_u]
id: en-1993-1-8-uk
version: 1.2.0
title: EN 1993-1-8:2005 with the UK national annex

notes:
  - The throat is the exact one, 0.707 of the leg, where UK practice takes 0.7.

quantities:
  f_u:
    source: UK annex, the product standard
    rows:
      - {when: {strengths: given}, value: Fu}
      - {when: {grade: {not: &from-table [S275N, S275M, S355N, S355M, S420, S420N, S460, S460N, S460Q]}}, value: Fu}
    otherwise: &give "weldcheck has no product-standard strengths for this grade; give `steel: {name, fy, fu}`"
  f_y:
    source: UK annex, the product standard
    unconfirmed: That the UK annex takes the yield strength from the product standard was not seen in a source.
    rows:
      - {when: {strengths: given}, value: Fy}
      - {when: {grade: {not: *from-table}}, value: Fy}
    otherwise: *give
