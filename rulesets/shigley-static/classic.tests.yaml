include: [../common/_one-sided.tests.yaml, ../common/_gusset-section.tests.yaml]
# The throats have 1,000 square mm, as has the plate, so 1 kN gives 1 MPa.
joint:
  units: {length: mm, force: kN, moment: kN*m, stress: MPa}
  type: tee
  electrode: {fexx: 410, fy: 345}
  parts:
    attached: {steel: {fy: 250, fu: 410, elongation: 20}, thickness: 10}
    support: {steel: {fy: 250, fu: 410, elongation: 20}, thickness: 20}
  welds:
    - {id: a, throat: 5, from: [0, 0], to: [0, 100], side: left}
    - {id: b, throat: 5, from: [10, 0], to: [10, 100], side: right}
  loads: [{Fy: 50}]
  options: {design_factor: 2}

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
  - name: a fillet
    expect: {verdict: pass, clauses: {weld-safety: {status: pass, utilization: 0.5023}}}
  - name: too small a factor
    joint: {loads: [{Fz: 120}]}
    expect: {clauses: {weld-safety: {status: fail, utilization: 1.206}}}
  - name: there is no default factor
    joint: {options: ~}
    expect: {verdict: incomplete, mentions: options.design_factor}
  - name: the member
    joint: {parts: {attached: {section: {width: 10, depth: 100}}}, loads: [{Mx: 1}]}
    expect: {clauses: {member-safety: {status: pass, utilization: 0.48}}}
  - name: the member overloaded
    joint: {parts: {attached: {section: {width: 10, depth: 100}}}, loads: [{Mx: 3}]}
    expect: {clauses: {member-safety: {status: fail, utilization: 1.44}}}
  - name: cold-drawn steel counts as hot-rolled
    joint: {parts: {attached: {steel: AISI 1018 CD, section: {area: 1000}}}, loads: [{Fz: 10}]}
    expect: {clauses: {member-safety: {values: {Fy_attached: 32 ksi}}}}
  - name: spots
    joint: {type: lap, welds: [{kind: spot, diameter: 8, center: [0, 0]}, {kind: spot, diameter: 8, center: [40, 0]}], loads: [{Fy: 5}]}
    expect: {verdict: pass, clauses: {spot-safety: {status: pass, utilization: 0.6896}, spot-no-tension: pass}}
  - name: a seam
    joint: {type: lap, welds: [{kind: seam, width: 5, from: [0, 0], to: [100, 0]}]}
    expect: {clauses: {spot-safety: {status: fail, utilization: 1.386}}}
  - name: spots in tension
    joint: {type: lap, welds: [{kind: spot, diameter: 8, center: [0, 0]}, {kind: spot, diameter: 8, center: [40, 0]}], loads: [{Fz: 1}]}
    expect: {verdict: incomplete, clauses: {spot-no-tension: not_checked}}
  - name: the member in shear
    joint: {parts: {attached: {section: {width: 10, depth: 100}}}}
    expect: {clauses: {member-safety: {status: pass, utilization: 0.6932}}}
  - name: the parent metal
    expect: {clauses: {parent-safety: {status: pass, utilization: 0.6932}}}
  - name: a thin plate behind large fillets
    joint: {parts: {attached: {thickness: 4}}, welds: [{pattern: two_vertical, b: 4, d: 100, throat: 8}], loads: [{Fz: 110}]}
    expect: {verdict: fail, clauses: {weld-safety: pass, parent-safety: {status: fail, utilization: 2.2}}}
  - name: a thin sheet round its spots
    joint: {type: lap, parts: {attached: {thickness: 1}}, welds: [{kind: spot, diameter: 8, center: [0, 0]}, {kind: spot, diameter: 8, center: [40, 0]}], loads: [{Fy: 5}]}
    expect: {clauses: {spot-safety: pass, parent-safety: {status: fail, utilization: 1.379}}}
  - name: a thin sheet beside a seam
    joint: {type: lap, parts: {attached: {thickness: 1}}, welds: [{kind: seam, width: 5, from: [0, 0], to: [100, 0]}], loads: [{Fy: 30}]}
    expect: {clauses: {spot-safety: pass, parent-safety: {status: fail, utilization: 2.4}}}

units: {length: mm, force: N}
formulas:
  - name: a spot takes no tension
    given: {kind: spot}
    table:
      - [sigma_t, {expect: [spot-no-tension]}]
      - [0, pass]
      - [0.5, fail]
  - name: the stresses on the throat of a transverse fillet, and the marked peaks
    chart: Stress on a plane through the root, were the governing force all across the fillet
    given: {f_r: 1000, leg: 10}
    expect:
      from: 0
      to: 90
      phi: 45
      Normal.y: 100
      Shear.y: 100
      Von Mises.y: 200
      Design shear, 1.414 F/hl.x: 45
      Design shear, 1.414 F/hl.y: 141.4
      Peak shear, 1.207 F/hl.x: 67.5
      Peak shear, 1.207 F/hl.y: 120.7
      Peak von Mises, 2.16 F/hl.x: 62.5
      Peak von Mises, 2.16 F/hl.y: 216
  - name: a gusset has the limit of the steel beside the welds
    given: {Fy: 250 MPa, opt_design_factor: 2}
    expect: {F_gusset: 125 MPa}
