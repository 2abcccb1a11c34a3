include: [../common/_one-sided.tests.yaml, _formulas.tests.yaml, ../common/_gusset-section.tests.yaml]
joint:
  units: {length: mm, force: kN, moment: kN*m, stress: MPa}
  type: tee
  electrode: E49XX
  parts:
    attached: {steel: AS/NZS 3678-350, thickness: 12}
    support: {steel: AS/NZS 3678-350, thickness: 20}
  welds: [{pattern: two_vertical, b: 12, d: 100, leg: 6, side: outside}]
  loads: [{basis: factored, Fy: 100}]

# The two fillets have 0.5 kN/mm each, so a utilization is 0.5 over the capacity in kN/mm.
tests:
  - {name: "published, SP, leg 5: 0.82 kN/mm", tolerance: 0.01, joint: &sp {electrode: E48XX, inputs: {quality: SP}}, weld: {leg: 5}, expect: {clauses: {fillet-shear: {utilization: 0.6098}, fillet-min-size: fail}}}
  - {name: "published, SP, leg 6: 0.98 kN/mm", joint: *sp, expect: {clauses: {fillet-shear: {utilization: 0.5102}}}}
  - {name: "published, SP, leg 8: 1.30 kN/mm", joint: *sp, weld: {leg: 8}, expect: {clauses: {fillet-shear: {utilization: 0.3846}}}}
  - {name: "published, SP, leg 10: 1.63 kN/mm", joint: *sp, weld: {leg: 10}, expect: {clauses: {fillet-shear: {utilization: 0.3067}}}}
  - {name: "published, SP, leg 12: 1.96 kN/mm", joint: *sp, weld: {leg: 12}, expect: {clauses: {fillet-shear: {utilization: 0.2551}}}}
  - name: "published, GP, 690 MPa, leg 6: 1.043 kN/mm on a throat of 0.7 legs"
    tolerance: 0.011
    joint: {electrode: {fexx: 690}, parts: {attached: {steel: S690}, support: {steel: S690}}}
    expect: {clauses: {fillet-shear: {utilization: 0.4794}}}
  - name: GP by default, 0.748 kN/mm
    expect:
      verdict: pass
      mentions: taken as GP
      clauses: {fillet-shear: {utilization: 0.6681}, base-yield: {part: attached, capacity: 324 MPa}, fillet-min-size: {demand: 6 mm}, scope-angle: pass, scope-steel: pass}
  - {name: no increase across the weld, joint: {loads: [{basis: factored, Fz: 100}]}, weld: {inputs: {quality: SP}}, expect: {clauses: {fillet-shear: {utilization: 0.5011}}}}
  - {name: overloaded, joint: {loads: [{basis: factored, Fy: 300}]}, expect: {clauses: {fillet-shear: fail, base-yield: fail}}}
  - {name: a filler for quenched steel on another, joint: {electrode: E82XX}, expect: {clauses: {fillet-shear: {capacity: 198 MPa}}}}
  - name: along a thin RHS
    joint: {inputs: {quality: SP}, parts: {attached: {steel: C450, shape: rectangular_hss, thickness: 2.5}}}
    expect: {clauses: {fillet-shear: {values: {phi_w: 0.70}}, base-yield: {part: attached, capacity: 382.5 MPa}}}
  - {name: a root gap comes off the leg, weld: {leg: 8, root_gap: 2}, expect: {throat: 4.243 mm}}
  - {name: a steep skew, weld: {angle: 50}, expect: {clauses: {scope-angle: not_checked}}}
  - {name: too strong a steel, joint: {parts: {support: {steel: {fy: 900, fu: 950}}}}, expect: {clauses: {scope-steel: not_checked}}}

  - {name: a lap of 1.7 m, joint: {type: lap}, weld: {d: 1700}, expect: {clauses: {fillet-shear: {values: {k_r: 1}}, fillet-max-size: {status: pass, capacity: 11 mm}}}}
  - {name: a lap of 3 m, joint: {type: lap}, weld: {d: 3000}, expect: {clauses: {fillet-shear: {values: {k_r: 0.92}}}}}
  - {name: a lap of 9 m, joint: {type: lap}, weld: {d: 9000}, expect: {clauses: {fillet-shear: {values: {k_r: 0.62}}}}}
  - {name: as large as the edge, joint: {type: lap}, weld: {leg: 12}, expect: {clauses: {fillet-max-size: fail}}}
  - {name: built out, joint: {type: lap}, weld: {leg: 12, built_out: true}, expect: {clauses: {fillet-max-size: pass}}}
  - {name: a thin edge, joint: {type: lap, parts: {attached: {thickness: 5}}}, weld: {leg: 5}, expect: {clauses: {fillet-max-size: {capacity: 5 mm}, fillet-min-size: {demand: 5 mm}}}}
  - {name: the smallest leg at 7 mm, joint: {parts: {attached: {thickness: 7}, support: {thickness: 7}}}, expect: {clauses: {fillet-min-size: {demand: 3 mm}}}}
  - {name: the smallest leg at 10 mm, joint: {parts: {attached: {thickness: 7}, support: {thickness: 10}}}, expect: {clauses: {fillet-min-size: {demand: 4 mm}}}}
  - {name: the smallest leg at 15 mm, joint: {parts: {support: {thickness: 15}}}, expect: {clauses: {fillet-min-size: {demand: 5 mm}}}}
  - {name: a short fillet, joint: {loads: [{basis: factored, Fy: 5}]}, weld: {d: 18}, expect: {clauses: {fillet-min-length: {status: pass, capacity: 132.3 MPa}}}}
  - {name: a short fillet overloaded, weld: {d: 18}, expect: {clauses: {fillet-min-length: fail}}}
  - {name: stitches, weld: {d: 900, intermittent: {length: 50, pitch: 200}}, expect: {clauses: {fillet-intermittent: {status: pass, demand: 40 mm}, stitch-gap: {status: pass, capacity: 192 mm}}}}
  - {name: poor stitches, weld: {d: 900, intermittent: {length: 30, pitch: 280}, inputs: {stitched_part: compression}}, expect: {clauses: {fillet-intermittent: fail, stitch-gap: fail}}}
  - {name: stitches in tension, weld: {d: 900, intermittent: {length: 50, pitch: 300}, inputs: {stitched_part: tension}}, expect: {clauses: {stitch-gap: {capacity: 288 mm}}}}

  - name: a GP butt weld
    joint: {type: butt, welds: &butt [{kind: cjp, from: [0, 0], to: [100, 0]}], loads: &pull [{basis: factored, Fz: 300}]}
    expect: {clauses: {butt-complete: {status: fail, demand: 250 MPa, capacity: 210 MPa}, butt-filler: pass}}
  - name: an SP butt weld with a weak filler
    joint: {type: butt, electrode: W40X, inputs: {quality: SP}, welds: *butt, loads: *pull}
    expect: {clauses: {butt-complete: {status: pass, capacity: 315 MPa}, butt-filler: not_checked}}
  - {name: a narrow groove, weld: {kind: pjp, leg: ~, groove: V, depth: 6, groove_angle: 60}, expect: {throat: 3 mm, clauses: {butt-incomplete: {status: pass, utilization: 0.9448}}}}
  - {name: a wide groove, weld: {kind: pjp, leg: ~, groove: V, depth: 5, groove_angle: 70}, expect: {throat: 5 mm}}
  - {name: a small groove weld, weld: {kind: pjp, leg: ~, throat: 2}, expect: {clauses: {butt-incomplete: fail}}}
  - name: a plug
    joint: {type: lap, welds: &plug [{kind: plug, center: [0, 0], diameter: 20}], loads: [{basis: factored, Fx: 40}]}
    expect: {clauses: {plug-shear: {status: pass, utilization: 0.7218}, plug-no-tension: pass, plug-base: pass}}
  - name: a plug that is overloaded and pulled
    joint: {type: lap, welds: *plug, loads: [{basis: factored, Fx: 200, Fz: 1}]}
    expect: {clauses: {plug-shear: fail, plug-no-tension: not_checked, plug-base: fail}}
  - {name: a member, joint: {parts: {attached: {section: {area: 1200}}}, loads: *pull}, expect: {clauses: {member-yield: {status: pass, utilization: 0.7716}}}}
  - {name: a small member, joint: {parts: {attached: {section: {area: 900}}}, loads: *pull}, expect: {clauses: {member-yield: fail}}}

formulas:
  - name: a gusset has the limit of the steel beside the welds
    given: {Fy: 250 MPa, Fu: 410 MPa}
    expect: {F_gusset: 225 MPa}
