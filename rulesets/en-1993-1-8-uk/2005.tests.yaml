include: [../en-1993-1-8/_any-annex.tests.yaml]
joint:
  units: {length: mm, force: kN, moment: kN*m, stress: MPa}
  type: tee
  electrode: E70XX
  parts:
    attached: {steel: S235, thickness: 10}
    support: {steel: S235, thickness: 20}
  welds:
    - {id: a, throat: 5, from: [0, 0], to: [0, 100], side: left}
    - {id: b, throat: 5, from: [10, 0], to: [10, 100], side: right}
  loads: [{basis: factored, Fy: 100}]
  options: {end_deduction: false}

tests:
  - {name: S275 at 16 mm, joint: {parts: {attached: {steel: S275, thickness: 16}}}, expect: {clauses: {directional: {part: attached, values: {f_u: 410 MPa, beta_w: 0.85}}, base-yield: {part: attached, capacity: 275 MPa}}}}
  - {name: S275 at 16.1 mm, joint: {parts: {attached: {steel: S275, thickness: 16.1}}}, expect: {clauses: {directional: {part: attached, values: {f_u: 410 MPa}}, base-yield: {part: attached, capacity: 265 MPa}}}}
  - {name: S355 at 16 mm, joint: {parts: {attached: {steel: S355, thickness: 16}}}, expect: {clauses: {directional: {part: attached, values: {f_u: 470 MPa, beta_w: 0.9}}, base-yield: {part: attached, capacity: 355 MPa}}}}
  - {name: S355 at 16.1 mm, joint: {parts: {attached: {steel: S355, thickness: 16.1}}}, expect: {clauses: {directional: {part: attached, values: {f_u: 470 MPa}}, base-yield: {part: attached, capacity: 345 MPa}}}}
  - name: a grade with no product strengths
    joint: {parts: {attached: {steel: S460, thickness: 10}}}
    expect: {verdict: incomplete, mentions: product-standard}
