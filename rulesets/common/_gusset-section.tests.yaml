# The gusset has 200 x 10 = 2,000 square mm, so 2 kN gives 1 MPa. Each ruleset tests its own `F_gusset`.
joint:
  units: {length: mm, force: kN, stress: MPa}
  type: lap
  electrode: E7018
  parts:
    attached: {steel: {fy: 250, fu: 410, elongation: 20}, section: {width: 100, depth: 40}}
    support: {steel: {fy: 250, fu: 410, elongation: 20}, section: {width: 200, depth: 10}}
  welds: [{along: sides, leg: 10, length: 600}]
  options: {load_factor: 1, allowable_stress: 150, design_factor: 1.5}

tests:
  - name: a gusset at a fifth of yield
    joint: {loads: [{Fx: 100}]}
    expect: {clauses: {gusset-section: {status: pass, demand: 50 MPa}}}
  - name: a gusset past yield
    joint: {loads: [{Fx: 520}]}
    expect: {verdict: fail, clauses: {gusset-section: {status: fail, demand: 260 MPa}}}
  - name: a gusset that is pushed past yield
    joint: {loads: [{Fx: -520}]}
    expect: {clauses: {gusset-section: fail}}
  - name: a gusset of no known width
    joint: {parts: {support: {section: ~, thickness: 10}}, loads: [{Fx: 100}]}
    expect: {clauses: {gusset-section: not_applicable}}

units: {length: mm, force: N}
formulas:
  - name: any force in the plane of a gusset is checked, and both faces' forces add
    given: {type: lap, B_plate: 200, t: 10, n_shared: 2, F_gusset: 100}
    table:
      - [gusset, F_block, {expect: [gusset-section, gusset-section.demand]}]
      - [1, 0.5, pass, 0.0005]
      - [1, 0, not_applicable, ~]
      - [0, 1000, not_applicable, ~]
