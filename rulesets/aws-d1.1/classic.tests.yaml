include: [../common/_one-sided.tests.yaml, ../common/_gusset-section.tests.yaml]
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
    expect: {verdict: incomplete, mentions: aws-d1.1}
  - name: the base metal limits the throat
    expect: {verdict: pass, clauses: {fillet-resultant: {status: pass, utilization: 0.5}, throat-shear: {status: pass, utilization: 0.5}, throat-tension: pass, throat-compression: pass}}
  - name: the electrode limits it
    joint: {parts: {attached: {steel: {fy: 355, fu: 490}}, support: {steel: {fy: 355, fu: 490}}}}
    expect: {clauses: {fillet-resultant: {capacity: 123 MPa}, throat-tension: {capacity: 123 MPa}, throat-compression: {capacity: 205 MPa}}}
  - name: overloaded every way
    joint: {loads: [{Fy: 110}, {Fz: 250}, {Fz: -250}]}
    expect: {clauses: {fillet-resultant: {status: fail, utilization: 2.5}, throat-shear: {status: fail, utilization: 1.1}, throat-tension: {status: fail, utilization: 1.768}, throat-compression: {status: fail, utilization: 1.179}}}
  - name: a PJP
    joint: {loads: [{Fx: 30, Fz: 40}]}
    weld: {kind: pjp}
    expect: {clauses: {pjp-resultant: {status: pass, utilization: 0.5}}}
  - name: a PJP sheared across
    joint: {loads: [{Fx: 110}]}
    weld: {kind: pjp}
    expect: {clauses: {pjp-resultant: {status: fail, utilization: 1.1}}}
  - name: a wide groove
    weld: {kind: pjp, throat: ~, depth: 5, groove: V, groove_angle: 60}
    expect: {throat: 5 mm}
  - name: a narrow groove
    weld: {kind: pjp, throat: ~, depth: 5, groove: V, groove_angle: 59}
    expect: {verdict: incomplete}
  - name: a CJP weld
    joint: {welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}], loads: [{Fz: -75, Fy: 50}]}
    expect: {clauses: {cjp-normal: {status: pass, utilization: 0.5}, cjp-shear: {status: pass, utilization: 0.5}}}
  - name: overloaded
    joint: {welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}], loads: [{Fz: 151, Fy: 101}]}
    expect: {clauses: {cjp-normal: fail, cjp-shear: fail}}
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
  - name: a J or U groove counts to its depth
    given: {kind: pjp, groove: [J, U], depth: 8, underfill: 1}
    expect: {throat: 7}
  - name: a gusset has the limit of the steel beside the welds
    given: {Fy: 250 MPa}
    expect: {F_gusset: 150 MPa}
