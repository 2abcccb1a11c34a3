include: [../common/_us.tests.yaml, _formulas.tests.yaml, _gusset.tests.yaml]
joint:
  units: {length: in, force: kip, moment: kip*in, stress: ksi}
  type: tee
  electrode: E7018
  parts:
    attached: {steel: A572 Gr 50, thickness: 0.5}
    support: {steel: A572 Gr 50, thickness: 1}
  welds:
    - {id: a, leg: 5/16, from: [0, 0], to: [0, 10], side: left}
    - {id: b, leg: 5/16, from: [0.5, 0], to: [0.5, 10], side: right}
  loads: [{Fy: 40}]
  options: {load_factor: 1.5}

tests:
  - {name: smallest leg at 0.25 in, joint: {parts: {attached: {thickness: 0.25 in}, support: {thickness: 2 in}}}, expect: {clauses: {fillet-min-size: {values: {leg_min: 1/8 in}}}}}
  - {name: smallest leg at 0.251 in, joint: {parts: {attached: {thickness: 0.251 in}, support: {thickness: 2 in}}}, expect: {clauses: {fillet-min-size: {values: {leg_min: 3/16 in}}}}}
  - {name: smallest leg at 0.5 in, joint: {parts: {attached: {thickness: 0.5 in}, support: {thickness: 2 in}}}, expect: {clauses: {fillet-min-size: {values: {leg_min: 3/16 in}}}}}
  - {name: smallest leg at 0.501 in, joint: {parts: {attached: {thickness: 0.501 in}, support: {thickness: 2 in}}}, expect: {clauses: {fillet-min-size: {values: {leg_min: 1/4 in}}}}}
  - {name: smallest leg at 0.75 in, joint: {parts: {attached: {thickness: 0.75 in}, support: {thickness: 2 in}}}, expect: {clauses: {fillet-min-size: {values: {leg_min: 1/4 in}}}}}
  - {name: smallest leg at 0.751 in, joint: {parts: {attached: {thickness: 0.751 in}, support: {thickness: 2 in}}}, expect: {clauses: {fillet-min-size: {values: {leg_min: 5/16 in}}}}}
  - {name: smallest leg at 6 mm, joint: {parts: {attached: {thickness: 6 mm}, support: {thickness: 2 in}}, working_units: {length: mm}}, expect: {clauses: {fillet-min-size: {values: {leg_min: 3 mm}}}}}
  - {name: smallest leg at 6.1 mm, joint: {parts: {attached: {thickness: 6.1 mm}, support: {thickness: 2 in}}, working_units: {length: mm}}, expect: {clauses: {fillet-min-size: {values: {leg_min: 5 mm}}}}}
  - {name: smallest leg at 12 mm, joint: {parts: {attached: {thickness: 12 mm}, support: {thickness: 2 in}}, working_units: {length: mm}}, expect: {clauses: {fillet-min-size: {values: {leg_min: 5 mm}}}}}
  - {name: smallest leg at 12.1 mm, joint: {parts: {attached: {thickness: 12.1 mm}, support: {thickness: 2 in}}, working_units: {length: mm}}, expect: {clauses: {fillet-min-size: {values: {leg_min: 6 mm}}}}}
  - {name: smallest leg at 20 mm, joint: {parts: {attached: {thickness: 20 mm}, support: {thickness: 2 in}}, working_units: {length: mm}}, expect: {clauses: {fillet-min-size: {values: {leg_min: 6 mm}}}}}
  - {name: smallest leg at 20.1 mm, joint: {parts: {attached: {thickness: 20.1 mm}, support: {thickness: 2 in}}, working_units: {length: mm}}, expect: {clauses: {fillet-min-size: {values: {leg_min: 8 mm}}}}}
  - name: the thicker part sets it unless the process is low-hydrogen
    joint: {electrode: E70XX}
    expect: {mentions: low-hydrogen, clauses: {fillet-min-size: {demand: 5/16 in}}}
  - name: as with a cellulosic electrode
    joint: {electrode: E6010}
    expect: {clauses: {fillet-min-size: {demand: 5/16 in}}}
  - name: a wire process is low-hydrogen
    joint: {electrode: E70XX}
    weld: {process: GMAW}
    expect: {clauses: {fillet-min-size: {demand: 3/16 in}}}
  - name: it need not exceed the thinner part
    joint: {electrode: E70XX, parts: {attached: {thickness: 1/4}}}
    expect: {clauses: {fillet-min-size: {demand: 1/4 in}}}
  - name: two fillets share the plate
    expect: {clauses: {base-shear: {status: pass, utilization: 0.4}, base-normal: pass}}
  - name: the plate overloaded
    joint: {loads: [{Fy: 105}, {Fz: 160}]}
    expect: {clauses: {base-shear: {status: fail, utilization: 1.05}, base-normal: {status: fail, utilization: 1.067}}}
  - name: an allowable stress above yield
    joint: {options: {allowable_stress: 51}}
    expect: {verdict: incomplete, mentions: above the steel's yield}
  - name: the user's allowable stress
    joint: {loads: [{Fz: 40}], options: {allowable_stress: 20}}
    expect: {clauses: {base-normal: {status: pass, utilization: 0.4}}}
  - name: the member
    joint: {parts: {attached: {section: {width: 0.5, depth: 10}}}, loads: [{Fz: 20, Mx: 100, Fy: 10}]}
    expect: {clauses: {member-stress: {status: pass, utilization: 0.5333}, member-shear: {status: pass, utilization: 0.1}}}
  - name: the member overloaded
    joint: {parts: {attached: {section: {width: 0.5, depth: 10}}}, loads: [{Fz: 200, Fy: 110}]}
    expect: {clauses: {member-stress: fail, member-shear: fail}}
  - name: PJP tension and compression
    joint: {loads: [{Fz: 40}, {Fz: -40}]}
    weld: {kind: pjp, leg: ~, throat: 3/16}
    expect: {clauses: {pjp-tension: {capacity: 21 ksi}, pjp-compression: {capacity: 52.5 ksi}}}
  - name: a PJP that bears is no weaker than one that does not
    joint: {loads: [{Fz: -40}]}
    weld: {kind: pjp, leg: ~, throat: 3/16, bearing: true}
    expect: {clauses: {pjp-bearing: {status: pass, capacity: 52.5 ksi}}}
  - name: bearing adds strength on a strong steel
    joint: {loads: [{Fz: -40}], parts: {attached: {steel: {fy: 65, fu: 80}}, support: {steel: {fy: 65, fu: 80}}}}
    weld: {kind: pjp, leg: ~, throat: 3/16, bearing: true}
    expect: {clauses: {pjp-bearing: {capacity: 58.5 ksi}}}
  - name: and is overloaded
    joint: {loads: [{Fz: -200}]}
    weld: {kind: pjp, leg: ~, throat: 3/16, bearing: true}
    expect: {clauses: {pjp-bearing: fail}}
  - name: a CJP weld in shear may be undermatched
    joint: {welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 10]}], electrode: E60XX}
    expect: {verdict: pass, clauses: {cjp-shear: {capacity: 18 ksi}}}
  - name: the base metal limits it otherwise
    joint: {welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 10]}]}
    expect: {clauses: {cjp-shear: {capacity: 20 ksi}}}
  - name: a concentric mixed group
    joint: {type: lap, options: {method: inelastic}, welds: [{id: t, leg: 1/4, from: [0, 0], to: [6, 0]}, {id: l, leg: 1/4, from: [0, 0], to: [0, 10]}, {id: r, leg: 1/4, from: [6, 0], to: [6, 10]}]}
    expect: {clauses: {fillet-shear: {status: pass, utilization: 0.4225}}}
  - name: with lines at 30 and 60 degrees
    joint: {type: lap, options: {method: inelastic}, welds: [{id: t, leg: 1/4, from: [0, 0], to: [6, 0]}, {id: l, leg: 1/4, from: [0, 0], to: [0, 10]}, {id: r, leg: 1/4, from: [6, 0], to: [6, 10]}], loads: [{Fx: 20, Fy: 34.6410161514}]}
    expect: {clauses: {fillet-shear: {status: pass, utilization: 0.3373}}}
  - name: side fillets as long as the bar is wide
    joint: {type: lap, parts: {attached: {shape: plate}}, welds: [{pattern: two_vertical, b: 10, d: 10, leg: 1/4}]}
    expect: {clauses: {lap-flat-bar: pass}}
  - name: and shorter
    joint: {type: lap, parts: {attached: {shape: plate}}, welds: [{pattern: two_vertical, b: 10.1, d: 10, leg: 1/4}]}
    expect: {clauses: {lap-flat-bar: fail}}
  - name: the smallest cyclic fillet
    joint: {loads: [{id: lo, Fy: 0}, {id: hi, Fz: 1}], cycles: [{between: [lo, hi], count: 2e6}]}
    weld: {leg: 3/16}
    expect: {clauses: {cyclic-min-size: pass}}
  - name: and a smaller
    joint: {loads: [{id: lo, Fy: 0}, {id: hi, Fz: 1}], cycles: [{between: [lo, hi], count: 2e6}]}
    weld: {leg: 0.18}
    expect: {clauses: {cyclic-min-size: fail}}
  - name: in metric
    joint: {loads: [{id: lo, Fy: 0}, {id: hi, Fz: 1}], cycles: [{between: [lo, hi], count: 2e6}], working_units: {length: mm}}
    weld: {leg: 3/16}
    expect: {clauses: {cyclic-min-size: {status: fail, demand: 5 mm}}}
  - {name: A at a million cycles, joint: {loads: [{id: lo, Fy: 0}, {id: hi, Fz: 10}], cycles: [{between: [lo, hi], count: 1e6}]}, weld: {category: A}, expect: {clauses: {fatigue-base: {capacity: 29.14 ksi}, fatigue-throat: {capacity: 10.75 ksi}}}}
  - {name: B at a million cycles, joint: {loads: [{id: lo, Fy: 0}, {id: hi, Fz: 10}], cycles: [{between: [lo, hi], count: 1e6}]}, weld: {category: B}, expect: {clauses: {fatigue-base: {capacity: 22.82 ksi}, fatigue-throat: {capacity: 10.75 ksi}}}}
  - {name: B' at a million cycles, joint: {loads: [{id: lo, Fy: 0}, {id: hi, Fz: 10}], cycles: [{between: [lo, hi], count: 1e6}]}, weld: {category: B'}, expect: {clauses: {fatigue-base: {capacity: 18.22 ksi}, fatigue-throat: {capacity: 10.75 ksi}}}}
  - {name: C at a million cycles, joint: {loads: [{id: lo, Fy: 0}, {id: hi, Fz: 10}], cycles: [{between: [lo, hi], count: 1e6}]}, weld: {category: C}, expect: {clauses: {fatigue-base: {capacity: 16.34 ksi}, fatigue-throat: {capacity: 10.75 ksi}}}}
  - {name: D at a million cycles, joint: {loads: [{id: lo, Fy: 0}, {id: hi, Fz: 10}], cycles: [{between: [lo, hi], count: 1e6}]}, weld: {category: D}, expect: {clauses: {fatigue-base: {capacity: 12.97 ksi}, fatigue-throat: {capacity: 10.75 ksi}}}}
  - {name: E at a million cycles, joint: {loads: [{id: lo, Fy: 0}, {id: hi, Fz: 10}], cycles: [{between: [lo, hi], count: 1e6}]}, weld: {category: E}, expect: {clauses: {fatigue-base: {capacity: 10.3 ksi}, fatigue-throat: {capacity: 10.75 ksi}}}}
  - {name: E' at a million cycles, joint: {loads: [{id: lo, Fy: 0}, {id: hi, Fz: 10}], cycles: [{between: [lo, hi], count: 1e6}]}, weld: {category: E'}, expect: {clauses: {fatigue-base: {capacity: 7.292 ksi}, fatigue-throat: {capacity: 10.75 ksi}}}}
  - {name: C in metric, joint: {loads: [{id: lo, Fy: 0}, {id: hi, Fz: 10}], cycles: [{between: [lo, hi], count: 1e6}], working_units: {length: mm}}, weld: {category: C}, expect: {clauses: {fatigue-base: {capacity: 112.6 MPa}, fatigue-throat: {capacity: 74.7 MPa}, fatigue-root: {capacity: 64.66 MPa}}}}
  - name: SMAW is not low-hydrogen by itself, so the thicker part sets the least fillet
    joint: {electrode: E70XX, parts: {attached: {thickness: 1/2 in}, support: {thickness: 1 in}}}
    weld: {process: SMAW}
    expect: {clauses: {fillet-min-size: {demand: 5/16 in}}}
  - name: GMAW is, so the thinner part does
    joint: {electrode: E70XX, parts: {attached: {thickness: 1/2 in}, support: {thickness: 1 in}}}
    weld: {process: GMAW}
    expect: {clauses: {fillet-min-size: {demand: 3/16 in}}}
