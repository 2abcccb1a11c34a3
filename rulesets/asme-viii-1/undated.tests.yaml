include: [../common/_one-sided.tests.yaml, ../common/_gusset-section.tests.yaml]
# The fillets' legs have 1,000 square mm, as has the plate, so 1 kN gives 1 MPa.
joint:
  units: {length: mm, force: kN, moment: kN*m, stress: MPa}
  type: tee
  electrode: E70XX
  parts:
    attached: {steel: A36, thickness: 10}
    support: {steel: A36, thickness: 20}
  welds:
    - {id: a, leg: 5, from: [0, 0], to: [0, 100], side: left}
    - {id: b, leg: 5, from: [10, 0], to: [10, 100], side: right}
  loads: [{Fz: 40}]
  options: {allowable_stress: 100}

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
  - name: a fillet on its leg
    expect: {verdict: pass, clauses: {fillet-leg: {status: pass, utilization: 0.7273}}}
  - name: a nozzle fillet
    joint: {loads: [{Fz: 50}]}
    weld: {vessel: {nozzle: true}}
    expect: {clauses: {fillet-leg: {status: fail, utilization: 1.02}}}
  - name: the allowable stress is the user's
    joint: {options: ~}
    expect: {verdict: incomplete, mentions: options.allowable_stress}
  - {name: type 1 with full radiography, joint: {type: butt, parts: {support: {thickness: 10}}, welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}]}, weld: {vessel: {joint_type: 1, radiography: full}}, expect: {clauses: {butt-efficiency: {status: pass, utilization: 0.4}, butt-no-shear: pass}}}
  - {name: type 1 with spot radiography, joint: {type: butt, parts: {support: {thickness: 10}}, welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}]}, weld: {vessel: {joint_type: 1, radiography: spot}}, expect: {clauses: {butt-efficiency: {status: pass, utilization: 0.4706}, butt-no-shear: pass}}}
  - {name: type 1 with none radiography, joint: {type: butt, parts: {support: {thickness: 10}}, welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}]}, weld: {vessel: {joint_type: 1, radiography: none}}, expect: {clauses: {butt-efficiency: {status: pass, utilization: 0.5714}, butt-no-shear: pass}}}
  - {name: type 2 with full radiography, joint: {type: butt, parts: {support: {thickness: 10}}, welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}]}, weld: {vessel: {joint_type: 2, radiography: full}}, expect: {clauses: {butt-efficiency: {status: pass, utilization: 0.4444}, butt-no-shear: pass}}}
  - {name: type 2 with spot radiography, joint: {type: butt, parts: {support: {thickness: 10}}, welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}]}, weld: {vessel: {joint_type: 2, radiography: spot}}, expect: {clauses: {butt-efficiency: {status: pass, utilization: 0.5}, butt-no-shear: pass}}}
  - {name: type 2 with none radiography, joint: {type: butt, parts: {support: {thickness: 10}}, welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}]}, weld: {vessel: {joint_type: 2, radiography: none}}, expect: {clauses: {butt-efficiency: {status: pass, utilization: 0.6154}, butt-no-shear: pass}}}
  - {name: type 3 with none radiography, joint: {type: butt, parts: {support: {thickness: 10}}, welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}]}, weld: {vessel: {joint_type: 3, radiography: none}}, expect: {clauses: {butt-efficiency: {status: pass, utilization: 0.6667}, butt-no-shear: pass}}}
  - name: no radiography is assumed
    joint: {type: butt, parts: {support: {thickness: 10}}, welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}], loads: [{Fz: 80}]}
    weld: {vessel: {joint_type: 1}}
    expect: {mentions: not radiographed, clauses: {butt-efficiency: {status: fail, utilization: 1.143}}}
  - name: no joint type
    joint: {type: butt, parts: {support: {thickness: 10}}, welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}]}
    expect: {verdict: incomplete, mentions: vessel.joint_type}
  - name: shear in a butt joint
    joint: {type: butt, parts: {support: {thickness: 10}}, welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}], loads: [{Fy: 1}]}
    weld: {vessel: {joint_type: 1}}
    expect: {clauses: {butt-no-shear: not_checked}}
  - {name: type 4, joint: {type: lap, loads: [{Fx: 20}], parts: {support: {thickness: 10}}}, weld: {leg: 10, vessel: {joint_type: 4}}, expect: {clauses: {lap-efficiency: {status: pass, utilization: 0.3636}, lap-full-fillet: pass}}}
  - {name: type 5, joint: {type: lap, loads: [{Fx: 10}], parts: {support: {thickness: 10}}, welds: [{from: [0, 0], to: [0, 100]}]}, weld: {leg: 10, vessel: {joint_type: 5}}, expect: {clauses: {lap-efficiency: {status: pass, utilization: 0.2}, lap-full-fillet: pass}}}
  - {name: type 6, joint: {type: lap, loads: [{Fx: 10}], parts: {support: {thickness: 10}}, welds: [{from: [0, 0], to: [0, 100]}]}, weld: {leg: 10, vessel: {joint_type: 6}}, expect: {clauses: {lap-efficiency: {status: pass, utilization: 0.2222}, lap-full-fillet: pass}}}
  - name: a lap that is overloaded and not full
    joint: {type: lap, loads: [{Fx: 60}]}
    weld: {vessel: {joint_type: 4}}
    expect: {clauses: {lap-efficiency: fail, lap-full-fillet: fail}}
  - {name: type 3 in category B at 16 mm, joint: {parts: {attached: {thickness: 16}, support: {thickness: 16}}, welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}]}, weld: {vessel: {joint_type: 3, category: B, seam: girth}}, expect: {clauses: {type-thickness: pass}}}
  - {name: type 3 in category B at 16.1 mm, joint: {parts: {attached: {thickness: 16.1}, support: {thickness: 16.1}}, welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}]}, weld: {vessel: {joint_type: 3, category: B, seam: girth}}, expect: {clauses: {type-thickness: fail}}}
  - {name: type 4 in category A at 10 mm, joint: {parts: {attached: {thickness: 10}, support: {thickness: 10}}}, weld: {vessel: {joint_type: 4, category: A, seam: longitudinal}}, expect: {clauses: {type-thickness: pass}}}
  - {name: type 4 in category A at 10.1 mm, joint: {parts: {attached: {thickness: 10.1}, support: {thickness: 10.1}}}, weld: {vessel: {joint_type: 4, category: A, seam: longitudinal}}, expect: {clauses: {type-thickness: fail}}}
  - {name: type 4 in category C at 16 mm, joint: {parts: {attached: {thickness: 16}, support: {thickness: 16}}}, weld: {vessel: {joint_type: 4, category: C, seam: girth}}, expect: {clauses: {type-thickness: pass}}}
  - {name: type 4 in category C at 16.1 mm, joint: {parts: {attached: {thickness: 16.1}, support: {thickness: 16.1}}}, weld: {vessel: {joint_type: 4, category: C, seam: girth}}, expect: {clauses: {type-thickness: fail}}}
  - {name: type 5 in category B at 13 mm, joint: {parts: {attached: {thickness: 13}, support: {thickness: 13}}}, weld: {vessel: {joint_type: 5, category: B, seam: girth}}, expect: {clauses: {type-thickness: pass}}}
  - {name: type 5 in category B at 13.1 mm, joint: {parts: {attached: {thickness: 13.1}, support: {thickness: 13.1}}}, weld: {vessel: {joint_type: 5, category: B, seam: girth}}, expect: {clauses: {type-thickness: fail}}}
  - {name: type 5 in category C at 16 mm, joint: {parts: {attached: {thickness: 16}, support: {thickness: 16}}}, weld: {vessel: {joint_type: 5, category: C, seam: girth}}, expect: {clauses: {type-thickness: pass}}}
  - {name: type 5 in category C at 16.1 mm, joint: {parts: {attached: {thickness: 16.1}, support: {thickness: 16.1}}}, weld: {vessel: {joint_type: 5, category: C, seam: girth}}, expect: {clauses: {type-thickness: fail}}}
  - {name: type 6 in category A at 16 mm, joint: {parts: {attached: {thickness: 16}, support: {thickness: 16}}}, weld: {vessel: {joint_type: 6, category: A, seam: girth}}, expect: {clauses: {type-thickness: pass}}}
  - {name: type 6 in category A at 16.1 mm, joint: {parts: {attached: {thickness: 16.1}, support: {thickness: 16.1}}}, weld: {vessel: {joint_type: 6, category: A, seam: girth}}, expect: {clauses: {type-thickness: fail}}}
  - {name: type 3 is not for a longitudinal seam of category A, joint: {parts: {attached: {thickness: 6}, support: {thickness: 6}}}, weld: {vessel: {joint_type: 3, category: A, seam: longitudinal}}, expect: {clauses: {type-thickness: fail}}}
  - {name: type 3 is not for a girth seam of category D, joint: {parts: {attached: {thickness: 6}, support: {thickness: 6}}}, weld: {vessel: {joint_type: 3, category: D, seam: girth}}, expect: {clauses: {type-thickness: fail}}}
  - {name: type 4 is not for a girth seam of category A, joint: {parts: {attached: {thickness: 6}, support: {thickness: 6}}}, weld: {vessel: {joint_type: 4, category: A, seam: girth}}, expect: {clauses: {type-thickness: fail}}}
  - {name: type 5 is not for a girth seam of category A, joint: {parts: {attached: {thickness: 6}, support: {thickness: 6}}}, weld: {vessel: {joint_type: 5, category: A, seam: girth}}, expect: {clauses: {type-thickness: fail}}}
  - {name: type 6 is not for a girth seam of category C, joint: {parts: {attached: {thickness: 6}, support: {thickness: 6}}}, weld: {vessel: {joint_type: 6, category: C, seam: girth}}, expect: {clauses: {type-thickness: fail}}}
  - {name: type 3 on a diameter of 600 mm, joint: {type: butt, parts: {support: {thickness: 10}}, welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}]}, weld: {vessel: {joint_type: 3, diameter: 600}}, expect: {clauses: {type-diameter: pass}}}
  - {name: type 3 on a diameter of 601 mm, joint: {type: butt, parts: {support: {thickness: 10}}, welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}]}, weld: {vessel: {joint_type: 3, diameter: 601}}, expect: {clauses: {type-diameter: fail}}}
  - name: a nozzle groove
    joint: {type: butt, parts: {support: {thickness: 10}}, welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}], loads: [{Fz: 40, Fy: 30}]}
    weld: {vessel: {nozzle: true, joint_type: 1}}
    expect: {clauses: {nozzle-groove-tension: {status: pass, utilization: 0.5405}, nozzle-groove-shear: {status: pass, utilization: 0.5}, nozzle-groove-combined: {status: pass, utilization: 0.7363}, nozzle-efficiency: {status: pass, utilization: 0.5714}}}
  - name: overloaded
    joint: {type: butt, parts: {support: {thickness: 10}}, welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}], loads: [{Fz: 75, Fy: 61}]}
    weld: {vessel: {nozzle: true, joint_type: 1}}
    expect: {clauses: {nozzle-groove-tension: fail, nozzle-groove-shear: fail, nozzle-groove-combined: fail, nozzle-efficiency: fail}}
  - name: a lapped seam needs its type
    joint: {type: lap, loads: [{Fx: 20}]}
    weld: {vessel: {category: A}}
    expect: {verdict: incomplete}
  - name: type 6 has one line
    joint: {type: lap, loads: [{Fx: 20}], parts: {support: {thickness: 10}}}
    weld: {leg: 10, vessel: {joint_type: 6, category: B}}
    expect: {verdict: incomplete, mentions: one line of fillet}
  - name: and is never longitudinal
    joint: {parts: {attached: {thickness: 6}, support: {thickness: 6}}}
    weld: {vessel: {joint_type: 6, category: A, seam: longitudinal}}
    expect: {clauses: {type-thickness: fail}}
  - name: category D is a nozzle
    joint: {type: butt, parts: {support: {thickness: 10}}, welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}]}
    weld: {vessel: {joint_type: 1, category: D}}
    expect: {clauses: {nozzle-groove-tension: {status: pass, utilization: 0.5405}}}
  - name: an allowable stress above yield
    joint: {options: {allowable_stress: 1380}}
    expect: {verdict: incomplete}
  - name: the plate in tension and shear
    joint: {loads: [{Fz: 40, Fy: 18}]}
    expect: {clauses: {base-stress: {status: pass, utilization: 0.5}}}
  - name: a thin plate behind large fillets
    joint: {parts: {attached: {thickness: 4}}, welds: [{pattern: two_vertical, b: 4, d: 100, leg: 12}], loads: [{Fz: 110}]}
    expect: {verdict: fail, clauses: {fillet-leg: pass, base-stress: {status: fail, utilization: 2.75}}}

units: {length: mm, force: N}
formulas:
  - name: the allowable stress is at most the yield strength
    given: {Fy_min: 250}
    table:
      - [opt_allowable_stress, {expect: [S]}]
      - [250, 250]
      - [251, none]
  - name: joint efficiencies
    source: Table UW-12
    table:
      - [kind, vessel_type, radiography, {expect: [E]}]
      - [cjp, 1, full, 1.00]
      - [cjp, 1, spot, 0.85]
      - [cjp, 1, [none, unstated], 0.70]
      - [cjp, 2, full, 0.90]
      - [cjp, 2, spot, 0.80]
      - [cjp, 2, [none, unstated], 0.65]
      - [cjp, 3, none, 0.60]
      - [fillet, 4, none, 0.55]
      - [fillet, 5, none, 0.50]
      - [fillet, 6, none, 0.45]
  - name: the limits of each type, where 0 is a use that is not allowed
    source: Table UW-12
    table:
      - [vessel_type, vessel_seam, vessel_category, {expect: [t_limit, D_limit]}]
      - [3, girth, [A, B, C], 16, 600]
      - [3, longitudinal, A, 0, 600]
      - [4, longitudinal, A, 10, none]
      - [4, girth, [B, C], 16, none]
      - [5, girth, B, 13, 600]
      - [5, girth, C, 16, none]
      - [5, girth, A, 0, none]
      - [6, girth, [A, B], 16, none]
      - [[5, 6], longitudinal, B, 0, ~]
      - [[3, 4], unstated, D, 0, ~]
  - name: the fillets of a lap, and whether it is a seam of the shell
    table:
      - [vessel_type, nozzle, type, vessel_category, vessel_seam, arrangement, spacing, {expect: [n_lap, in_shell]}]
      - [4, unstated, lap, A, girth, parallel, 50, 2, 1]
      - [6, unstated, lap, A, girth, single, 50, 1, 1]
      - [unstated, true, lap, A, girth, curved, ~, 1, 0]
      - [unstated, unstated, lap, [A, B, C], unstated, single, ~, 1, 1]
      - [unstated, unstated, lap, unstated, girth, single, ~, 1, 1]
      - [unstated, unstated, tee, unstated, unstated, single, ~, 1, 0]
  - name: tension and shear combine in a nozzle's groove weld where both act
    source: UW-15(c)
    given: {kind: cjp, at_nozzle: 1, S: 100}
    table:
      - [sigma_perp, tau_w, {expect: [nozzle-groove-combined, nozzle-groove-combined.demand]}]
      - [0.74 * 30, 0.60 * 40, pass, 50]
      - [0.5, 0.5, pass, ~]
      - [0, 5, not_applicable, ~]
      - [5, 0, not_applicable, ~]
  - name: a vessel has a diameter
    table:
      - [D_vessel, {expect: [accepts D_vessel]}]
      - [1, true]
      - [0.99, false]
  - name: underfill comes off a PJP weld's given throat
    given: {kind: pjp, throat_drawn: 6, underfill: 1}
    expect: {throat: 5}
  - name: a gusset has the limit of the steel beside the welds
    given: {opt_allowable_stress: 138 MPa, Fy_min: 250 MPa}
    expect: {F_gusset: 138 MPa}
