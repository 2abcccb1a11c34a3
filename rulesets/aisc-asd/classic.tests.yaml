include: [../common/_one-sided.tests.yaml, ../common/_steel.tests.yaml, ../common/_gusset-section.tests.yaml]
# The throats have 1,000 square mm, as has the plate, so 1 kN gives 1 MPa.
joint:
  units: {length: mm, force: kN, moment: kN*m, stress: MPa}
  type: tee
  electrode: {fexx: 410}
  parts:
    attached: {steel: {fy: 250, fu: 410, elongation: 20}, thickness: 10}
    support: {steel: {fy: 250, fu: 410, elongation: 20}, thickness: 20}
  welds:
    - {id: a, throat: 5, from: [0, 0], to: [0, 100], side: left}
    - {id: b, throat: 5, from: [10, 0], to: [10, 100], side: right}
  loads: [{Fy: 50}]

tests:
  - name: a right angle
    expect: {clauses: {scope-plain-fillet: pass}}
  - name: a skewed fillet
    weld: {angle: 80}
    expect: {verdict: incomplete, clauses: {scope-plain-fillet: not_checked}}
  - name: a root gap
    weld: {root_gap: 2}
    expect: {clauses: {scope-plain-fillet: not_checked}}
  - name: cycles are not for this ruleset
    joint: {loads: [{id: lo, Fy: 0}, {id: hi, Fy: 1}], cycles: [{between: [lo, hi], count: 2e6}]}
    expect: {verdict: incomplete, mentions: shigley-fatigue}
  - name: fillets
    expect: {verdict: pass, clauses: {weld-shear: {status: pass, utilization: 0.4065}, fusion-face: {status: pass, utilization: 0.3536}}}
  - name: overloaded
    joint: {loads: [{Fz: 150}]}
    expect: {clauses: {weld-shear: {status: fail, utilization: 1.22}, fusion-face: {status: fail, utilization: 1.061}}}
  - name: a butt weld
    joint: {welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}], loads: [{Fz: -75}, {Fz: 75}, {Fy: 50}]}
    expect: {clauses: {butt-tension: {status: pass, utilization: 0.5}, butt-compression: {status: pass, utilization: 0.5}, butt-shear: {status: pass, utilization: 0.4065}, butt-base-shear: {status: pass, utilization: 0.5}}}
  - name: a butt weld overloaded
    joint: {welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}], loads: [{Fz: -151}, {Fz: 151}, {Fy: 124}]}
    expect: {clauses: {butt-tension: fail, butt-compression: fail, butt-shear: fail, butt-base-shear: fail}}
  - name: bearing
    joint: {welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}], loads: [{Fz: -200}]}
    weld: {bearing: true}
    expect: {verdict: pass, clauses: {butt-bearing: {status: pass, utilization: 0.8889}}}
  - name: too much bearing
    joint: {welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}], loads: [{Fz: -226}]}
    weld: {bearing: true}
    expect: {clauses: {butt-bearing: fail}}
  - name: the member
    joint: {parts: {attached: {section: {width: 10, depth: 100}}}, loads: [{Mx: 1}]}
    expect: {clauses: {member-stress: {status: pass, utilization: 0.4}}}
  - name: the member overloaded
    joint: {parts: {attached: {section: {width: 10, depth: 100}}}, loads: [{Mx: 3}]}
    expect: {clauses: {member-stress: {status: fail, utilization: 1.2}}}
  - name: the plate in shear and tension
    joint: {loads: [{Fy: 50, Fz: 60}]}
    expect: {clauses: {base-shear: {status: pass, utilization: 0.5}, base-normal: {status: pass, utilization: 0.4}}}
  - name: a thin plate in shear
    joint: {parts: {attached: {thickness: 4}}, welds: [{pattern: two_vertical, b: 4, d: 100, throat: 8}]}
    expect: {verdict: fail, clauses: {base-shear: {status: fail, utilization: 1.25}}}
  - name: a thin plate in tension
    joint: {parts: {attached: {thickness: 4}}, welds: [{pattern: two_vertical, b: 4, d: 100, throat: 8}], loads: [{Fz: 110}]}
    expect: {verdict: fail, clauses: {base-normal: {status: fail, utilization: 1.833}}}

units: {length: mm, force: N}
formulas:
  - name: the steel at a butt weld may bear at 0.90 Fy, in compression alone
    given: {kind: cjp, bearing: true, Fy: 100}
    table:
      - [sigma_perp, {expect: [F_base]}]
      - [-0.5, 90]
      - [[0, 5], 60]
  - name: a gusset has the limit of the steel beside the welds
    given: {Fy: 250 MPa}
    expect: {F_gusset: 150 MPa}
