include: [../common/_one-sided.tests.yaml, _butts.tests.yaml, _formulas.tests.yaml, ../common/_gusset-section.tests.yaml]
joint:
  units: {length: mm, force: kN, moment: kN*m, stress: MPa}
  type: lap
  electrode: E4303
  parts:
    attached: {steel: Q235, thickness: 12}
    support: {steel: Q235B, thickness: 12}
  welds: [{from: [0, 0], to: [112, 0], leg: 6}]
  loads: [{basis: factored, Fx: 60}]

# The fillet has an effective length of 100 mm.
tests:
  - name: "published: 67.2 kN along the weld"
    expect:
      verdict: pass
      mentions: "Direct dynamic load: taken as false"
      clauses:
        fillet-combined: {utilization: 0.8929}
        fillet-min-size: {demand: 5 mm}
        fillet-min-length: {demand: 48 mm, capacity: 100 mm}
        fillet-max-size: {capacity: 11 mm}
        base-stress: {capacity: 215 MPa}
        scope-angle: pass
        scope-steel: pass
  - {name: "published: 82.0 kN across it", joint: {loads: &across [{basis: factored, Fy: 82}]}, expect: {clauses: {fillet-combined: {utilization: 1}}}}
  - {name: "published: 60 kN needs 89.3 mm", weld: {to: [101.3, 0]}, expect: {clauses: {fillet-combined: {utilization: 1}}}}
  - {name: no increase under a dynamic load, joint: {loads: *across, inputs: {dynamic: true}}, expect: {clauses: {fillet-combined: {status: fail, utilization: 1.22}}}}
  - {name: both ways at once, joint: {loads: [{basis: factored, Fx: 40.32, Fy: 32.79}]}, expect: {clauses: {fillet-combined: {utilization: 0.7211}}}}
  - {name: overloaded, joint: {loads: [{basis: factored, Fx: 200}]}, expect: {clauses: {base-stress: fail}}}
  - {name: Q355 with E50, joint: {electrode: E5015, parts: &q355 {attached: {steel: Q355}, support: {steel: Q345}}}, expect: {clauses: {fillet-combined: {capacity: 200 MPa}}}}
  - {name: Q355 with E43, joint: {parts: *q355}, expect: {clauses: {fillet-combined: {capacity: 160 MPa}}}}
  - {name: Q355 on Q235, joint: {electrode: E50, parts: {attached: {steel: Q355}}}, expect: {clauses: {fillet-combined: {capacity: 160 MPa}}}}
  - {name: Q420 with E55, joint: {electrode: E55, parts: {attached: {steel: Q390}, support: {steel: Q420}}}, expect: {clauses: {fillet-combined: {capacity: 220 MPa}}}}
  - {name: another steel, joint: {electrode: E50, parts: {attached: {steel: S355}, support: {steel: S355}}}, expect: {clauses: {fillet-combined: {capacity: 200 MPa}, base-stress: {capacity: 295.8 MPa}}}}
  - {name: a weak filler, joint: {electrode: {fexx: 400}}, expect: {verdict: incomplete}}
  - {name: too strong a steel, joint: {parts: {support: {steel: S690}}}, expect: {clauses: {scope-steel: not_checked}}}
  - {name: a lap of 90 legs, weld: {to: [540, 0]}, expect: {clauses: {fillet-combined: {values: {alpha_f: 0.75}}}}}
  - {name: a lap of 150 legs, weld: {to: [900, 0]}, expect: {clauses: {fillet-combined: {values: {alpha_f: 0.5}}}}}
  - {name: a lap of 200 legs, weld: {to: [1200, 0]}, expect: {verdict: incomplete, mentions: end_loaded}}
  - {name: a seam of 200 legs, weld: {to: [1200, 0], end_loaded: false}, expect: {verdict: pass}}
  - {name: a root gap, weld: {root_gap: 2}, expect: {throat: 2.8 mm}}
  - {name: a skewed fillet, joint: {type: tee}, weld: {angle: 80}, expect: {clauses: {scope-angle: not_checked}}}
  - {name: a large short fillet, weld: {leg: 12}, expect: {clauses: {fillet-max-size: fail, fillet-min-length: fail}}}
  - {name: the smallest leg at 6 mm, joint: {parts: {attached: {thickness: 6}, support: {thickness: 6}}}, expect: {clauses: {fillet-min-size: {demand: 3 mm}, fillet-max-size: {capacity: 6 mm}}}}
  - {name: the smallest leg at 20 mm, joint: {parts: {support: {thickness: 20}}}, expect: {clauses: {fillet-min-size: {demand: 6 mm}}}}
  - {name: the smallest leg at 25 mm, joint: {parts: {support: {thickness: 25}}}, expect: {clauses: {fillet-min-size: {status: fail, demand: 8 mm}}}}
  - {name: by the thinner part with wire, joint: {electrode: E43, parts: {support: {thickness: 25}}}, weld: {process: GMAW}, expect: {clauses: {fillet-min-size: {demand: 5 mm}}}}
  - {name: a lap, joint: {overlap: 112}, expect: {clauses: {lap-overlap: {status: pass, demand: 60 mm}}}}
  - {name: a short lap, joint: {overlap: 50}, expect: {clauses: {lap-overlap: fail}}}
  - {name: Q235 at 50 mm, joint: {parts: {attached: {steel: Q235, thickness: 50}}}, expect: {clauses: {base-stress: {part: attached, capacity: 200 MPa}}}}
  - {name: Q355 at 63 mm, joint: {parts: {attached: {steel: Q355, thickness: 63}}}, expect: {clauses: {base-stress: {part: attached, capacity: 290 MPa}}}}
  - {name: Q345 at 80 mm, joint: {parts: {attached: {steel: Q345, thickness: 80}}}, expect: {clauses: {base-stress: {part: attached, capacity: 280 MPa}}}}
  - {name: Q355 at 100 mm, joint: {parts: {attached: {steel: Q355, thickness: 100}}}, expect: {clauses: {base-stress: {part: attached, capacity: 270 MPa}}}}
  - {name: Q390 at 16 mm, joint: {parts: {attached: {steel: Q390, thickness: 16}}}, expect: {clauses: {base-stress: {part: attached, capacity: 345 MPa}}}}
  - {name: Q390 at 40 mm, joint: {parts: {attached: {steel: Q390, thickness: 40}}}, expect: {clauses: {base-stress: {part: attached, capacity: 330 MPa}}}}
  - {name: Q420 at 63 mm, joint: {parts: {attached: {steel: Q420, thickness: 63}}}, expect: {clauses: {base-stress: {part: attached, capacity: 320 MPa}}}}
  - {name: Q420 at 100 mm, joint: {parts: {attached: {steel: Q420, thickness: 100}}}, expect: {clauses: {base-stress: {part: attached, capacity: 305 MPa}}}}
  - name: SMAW is not low-hydrogen by itself, so the thicker part sets the least fillet
    joint: {electrode: E50, parts: {attached: {thickness: 10 mm}, support: {thickness: 25 mm}}}
    weld: {process: SMAW}
    expect: {clauses: {fillet-min-size: {demand: 8 mm}}}
  - name: GMAW is, so the thinner part does
    joint: {electrode: E50, parts: {attached: {thickness: 10 mm}, support: {thickness: 25 mm}}}
    weld: {process: GMAW}
    expect: {clauses: {fillet-min-size: {demand: 5 mm}}}

formulas:
  - name: a gusset has the limit of the steel beside the welds
    given: {grade: Q235, t: 10 mm, Fy: 235 MPa}
    expect: {F_gusset: 215 MPa}
