# A 120 x 12 bar of 350W with side welds of 160 mm: Ane = 0.50 x 120 x 12 + 0.25 x 160 x 12 = 1,200 square mm, and
# Tr = 0.75 x 1,200 x 450 = 405 kN.
joint:
  units: {length: mm, force: kN}
  type: lap
  electrode: E49XX
  parts:
    attached: {steel: 350W, section: {shape: flat_bar, d: 120, bf: 12}}
    support: {steel: 350W, thickness: 12}
  welds: [{along: sides, leg: 10, length: 160}]

tests:
  - name: a flat bar under 400 kN
    joint: {loads: [{basis: factored, Fx: 400}]}
    expect: {verdict: pass, clauses: {member-rupture: {status: pass, capacity: 405 kN}}}
  - name: a flat bar under 410 kN
    joint: {loads: [{basis: factored, Fx: 410}]}
    expect: {verdict: fail, clauses: {member-rupture: {status: fail, utilization: 1.012}}}
  - name: a push cannot tear the bar
    joint: {loads: [{basis: factored, Fx: -410}]}
    expect: {verdict: pass, clauses: {member-rupture: not_applicable}}
  - name: with a weld across its end the bar counts in full
    joint: {welds: [{along: sides, leg: 10, length: 160}, {along: end, leg: 10}], loads: [{basis: factored, Fx: 410}]}
    expect: {verdict: pass, clauses: {member-rupture: not_applicable}}

units: {length: mm, force: N}
formulas:
  - name: a 60 x 10 bar with welds of 90 mm
    source: N. M. Holtz, Steel Design I, example T30
    given: {A_m: 600, w_lap: 60, l_lap: 90, Fu_attached: 450}
    expect: {A_ne: 525, member-rupture.capacity: 177.2 kN}
  - name: both ends of each band, for a 100 x 10 bar
    source: 12.3.3.3(b) and (c)
    given: {A_m: 1000, t_attached: 10}
    table:
      - [w_lap, l_lap, {expect: [A_ne, row of A_ne]}]
      - [100, [200, 300], 1000, 3]
      - [100, 199, 997.5, 4]
      - [100, 100, 750, 4]
      - [100, 99, 742.5, 5]
      - [0.5, 200, 1000, 3]
      - [0, 200, 750, 1]
      - [0, 100, 500, 1]
      - [0, 99, 495, 2]
  - name: any tension is checked, unless the joint gives its own shear lag
    given: {section: true, type: lap, shape: plate, end_welded: 0, A_ne: 1000, Fu_attached: 450}
    table:
      - [T_m, shear_lag, {expect: [member-rupture]}]
      - [0.5, ~, pass]
      - [0, ~, not_applicable]
      - [1000, 0.8, not_applicable]
