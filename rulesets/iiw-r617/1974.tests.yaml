include: [../common/_gusset-section.tests.yaml]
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
    expect: {verdict: incomplete, mentions: iiw-fatigue}
  - name: shear along the weld
    expect: {verdict: pass, clauses: {fillet-combined: {status: pass, utilization: 0.4929}, fillet-normal: pass, scope-strength: pass, scope-elongation: pass}}
  - name: a transverse load
    joint: {loads: [{Fz: 150}]}
    expect: {clauses: {fillet-combined: {status: fail, utilization: 1.207}, fillet-normal: {status: pass, utilization: 0.8623}}}
  - name: normal stress alone takes the larger utilization
    joint: {parts: {attached: {thickness: 20}}, loads: ~, stresses: [{weld: a, sigma_perp: -130}, {weld: b, sigma_perp: 10}]}
    expect: {verdict: fail, governing: fillet-normal, clauses: {fillet-combined: {status: pass, utilization: 0.7398}, fillet-normal: {status: fail, utilization: 1.057}}}
  - {name: beta at 500 MPa, joint: {parts: {support: {steel: {fu: 500}}}}, expect: {clauses: {fillet-combined: {part: support, values: {beta: 0.7}}}}}
  - {name: beta at 501 MPa, joint: {parts: {support: {steel: {fu: 501}}}}, expect: {clauses: {fillet-combined: {part: support, values: {beta: 0.85}}}}}
  - {name: beta at 600 MPa, joint: {parts: {support: {steel: {fu: 600}}}}, expect: {clauses: {fillet-combined: {part: support, values: {beta: 0.85}}}}}
  - name: steel that is too strong
    joint: {parts: {support: {steel: {fu: 601}}}}
    expect: {verdict: incomplete, clauses: {scope-strength: not_checked}}
  - name: 12 % elongation
    joint: {parts: {support: {steel: {elongation: 12}}}}
    expect: {verdict: pass}
  - name: less
    joint: {parts: {support: {steel: {elongation: 11.9}}}}
    expect: {verdict: incomplete, clauses: {scope-elongation: not_checked}}
  - name: none given
    joint: {parts: {support: {steel: {elongation: ~}}}}
    expect: {verdict: incomplete, mentions: elongation}
  - name: a low yield strength sets the allowable
    joint: {parts: {support: {steel: {fy: 150}}}}
    expect: {clauses: {fillet-combined: {capacity: 100.5 MPa}}}
  - name: the user's allowable
    joint: {options: {allowable_stress: 160}}
    expect: {clauses: {fillet-combined: {capacity: 160 MPa}}}
  - name: the member
    joint: {parts: {attached: {section: {width: 10, depth: 100}}}, loads: [{Mx: 1}]}
    expect: {clauses: {member-stress: {status: pass, utilization: 0.4878}}}
  - name: the member overloaded
    joint: {parts: {attached: {section: {width: 10, depth: 100}}}, loads: [{Mx: 3}]}
    expect: {clauses: {member-stress: {status: fail, utilization: 1.463}}}
  - name: a groove weld is not covered
    joint: {welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}]}
    expect: {verdict: incomplete, mentions: does not cover cjp}
  - name: an allowable stress above yield
    joint: {options: {allowable_stress: 251}}
    expect: {verdict: incomplete}
  - name: the plate in shear
    expect: {clauses: {base-stress: {status: pass, utilization: 0.7041}}}
  - name: a thin plate behind large fillets
    joint: {parts: {attached: {thickness: 4}}, welds: [{pattern: two_vertical, b: 4, d: 100, throat: 8}], loads: [{Fz: 110}]}
    expect: {verdict: fail, clauses: {fillet-combined: pass, base-stress: {status: fail, utilization: 2.236}}}
  - name: a yield ratio of 0.8
    joint: {parts: {support: {steel: {fy: 328}}}}
    expect: {verdict: pass, clauses: {scope-yield-ratio: pass}}
  - name: a higher one
    joint: {parts: {support: {steel: {fy: 329}}}}
    expect: {verdict: incomplete, clauses: {scope-yield-ratio: not_checked}}
  - name: S355 with E70
    joint: {electrode: E70XX, parts: {attached: {steel: S355}, support: {steel: S355}}}
    expect: {verdict: pass, clauses: {scope-filler: pass, fillet-combined: {capacity: 141 MPa, values: {beta: 0.70}}}}
  - name: S355 with the customary allowable
    joint: {electrode: E70XX, parts: {attached: {steel: S355}, support: {steel: S355}}, inputs: {allowable: yield}}
    expect: {clauses: {fillet-combined: {part: attached, capacity: 236.7 MPa, values: {beta: 0.85}}}}
  - name: an allowable that is given takes the place of the customary one
    joint: {inputs: {allowable: yield}, options: {allowable_stress: 140}}
    expect: {mentions: takes the place, clauses: {fillet-combined: {capacity: 140 MPa}}}
  - name: S355 with E60
    joint: {electrode: E60XX, parts: {attached: {steel: S355}, support: {steel: S355}}}
    expect: {verdict: incomplete, clauses: {scope-filler: not_checked}}
  - name: E70 on a steel of 510 MPa
    joint: {electrode: E70XX, parts: {attached: {steel: {fy: 355, fu: 510}}, support: {steel: {fy: 355, fu: 510}}}}
    expect: {clauses: {scope-filler: pass}}
  - name: thick S355 keeps its beta
    joint: {parts: {attached: {steel: S355, thickness: 110}, support: {steel: S355, thickness: 110}}, inputs: {allowable: yield}}
    expect: {clauses: {fillet-combined: {values: {beta: 0.85}}}}
  - name: Grade 50 is of its kin
    joint: {parts: {attached: {steel: A572 Gr 50}, support: {steel: A572 Gr 50}}, options: {allowable_stress: 200}}
    expect: {clauses: {fillet-combined: {values: {beta: 0.85}}}}
  - name: S275 is not
    joint: {parts: {attached: {steel: S275}, support: {steel: S275}}, inputs: {allowable: yield}}
    expect: {clauses: {fillet-combined: {values: {beta: 0.7}}}}
  - name: a one-sided weld in shear
    joint: {welds: [{throat: 5, from: [0, 0], to: [0, 100]}], loads: [{Fy: 10}]}
    expect: {verdict: pass, clauses: {scope-one-sided: pass}}
  - name: and in tension
    joint: {welds: [{throat: 5, from: [0, 0], to: [0, 100]}], loads: [{Fz: 10}]}
    expect: {verdict: incomplete, clauses: {scope-one-sided: {status: not_checked, reason: parts.attached.restrained}}}
  - name: unless the part is held
    joint: {welds: [{throat: 5, from: [0, 0], to: [0, 100]}], loads: [{Fz: 10}], parts: {attached: {restrained: true}}}
    expect: {verdict: pass}
  - name: weathering S355 has the same beta
    joint: {parts: {attached: {steel: S355J2W, thickness: 70}}, inputs: {allowable: yield}}
    expect: {clauses: {fillet-combined: {part: attached, values: {beta: 0.85}}}}

units: {length: mm, force: N}
formulas:
  - name: with the default allowable, beta goes by the tensile strength alone
    given: {allowable: [tensile, unstated], grade: [S355, unstated], Fy: 355}
    table:
      - [Fu, {expect: [beta]}]
      - [[470, 500], 0.70]
      - [[501, 600], 0.85]
      - [601, none]
  - name: with any other allowable, S355 and its like count as Fe 510
    given: {allowable: yield}
    table:
      - [grade, Fy, Fu, {expect: [beta]}]
      - [unstated, 329, 500, 0.70]
      - [unstated, 330, [450, 500], 0.85]
      - [unstated, 300, [501, 600], 0.85]
      - [S355, 300, [470, 600], 0.85]
      - [[S355, unstated], 400, 601, none]
  - name: a given allowable is at most the yield strength
    given: {Fy_min: 250}
    table:
      - [opt_allowable_stress, {expect: [sigma_a]}]
      - [250, 250]
      - [251, none]
  - name: the scope; the margin on the filler is weldcheck's choice
    given: {Fu_min: 500}
    expect: {scope-strength.capacity: 600, scope-elongation.demand: 12, scope-filler.demand: 470}
  - name: beta is marked as in doubt where it rests on the grade or the yield strength
    given: {Fy: 355}
    table:
      - [grade, Fu, {expect: [row of beta_grade]}]
      - [S355, 600, 1]
      - [unstated, 500, 2]
      - [unstated, 501, 3]
  - name: a gusset has the limit of the steel beside the welds
    given: {Fy: 250 MPa, Fu: 410 MPa}
    expect: {F_gusset: 123 MPa}
