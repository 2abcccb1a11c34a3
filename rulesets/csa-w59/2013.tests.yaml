include: [../common/_csa.tests.yaml, ../common/_gusset-section.tests.yaml]
# The throats have 1,000 square mm, as has the plate, so 1 kN gives 1 MPa.
joint:
  units: {length: mm, force: kN, moment: kN*m, stress: MPa}
  type: tee
  electrode: E4918
  parts:
    attached: {steel: 350W, thickness: 10}
    support: {steel: 350W, thickness: 20}
  welds:
    - {id: a, throat: 5, from: [0, 0], to: [0, 100], side: left}
    - {id: b, throat: 5, from: [10, 0], to: [10, 100], side: right}
  loads: [{Fy: 50}]
  options: {load_factor: 1.5}

tests:
  - name: a fillet
    expect: {verdict: pass, clauses: {fillet-shear: {status: pass, utilization: 0.3401}, fusion-face: {status: pass, utilization: 0.2525}, base-shear: {status: pass, utilization: 0.3571}}}
  - name: overloaded
    joint: {loads: [{Fy: 200}]}
    expect: {clauses: {fillet-shear: fail, fusion-face: fail, base-shear: fail}}
  - name: normal stress
    joint: {parts: {attached: {section: {width: 10, depth: 100}}}, loads: [{Fz: 105}]}
    expect: {clauses: {base-normal: {status: pass, utilization: 0.5}, member-stress: {status: pass, utilization: 0.5}}}
  - name: too much of it
    joint: {parts: {attached: {section: {width: 10, depth: 100}}}, loads: [{Fz: 211}]}
    expect: {clauses: {base-normal: fail, member-stress: fail}}
  - name: a steel of 90 ksi is matched by the 620 MPa class
    joint: {electrode: E82XX, parts: {attached: {steel: A913 Gr 70}, support: {steel: A913 Gr 70}}}
    expect: {clauses: {fillet-shear: {capacity: 186 MPa}}}

formulas:
  - name: a gusset has the limit of the steel beside the welds
    given: {Fy: 250 MPa}
    expect: {F_gusset: 150 MPa}
