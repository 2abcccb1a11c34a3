# No published example of a weld was found, so these values are worked out from the formulas.
include: [../common/_one-sided.tests.yaml, ../common/_gusset-section.tests.yaml]
joint:
  units: {length: in, force: kip, moment: kip*in, stress: ksi}
  type: tee
  electrode: E70XX
  parts:
    attached: {steel: A36, thickness: 1}
    support: {steel: A36, thickness: 1}
  welds: [{pattern: two_vertical, b: 1, d: 5, throat: 0.25, side: outside}]
  loads: [{Fz: 25}]

tests:
  - name: category B by default
    expect:
      verdict: pass
      mentions: taken as B
      clauses: {weld-shear: {demand: 10 ksi, capacity: 11.67 ksi}, base-normal: {status: pass, capacity: 12 ksi}, base-shear: {capacity: 6.928 ksi}, scope-length: pass, scope-plain-fillet: pass}
  - {name: category A, joint: {inputs: {design_category: A}}, expect: {mentions: pin hole, clauses: {weld-shear: {capacity: 17.5 ksi}, base-normal: {capacity: 18 ksi}}}}
  - {name: category C, joint: {inputs: {design_category: C}}, expect: {clauses: {weld-shear: {status: fail, capacity: 5.833 ksi}}}}
  - {name: overloaded, joint: {loads: [{Fy: 40, Fz: 40}]}, expect: {clauses: {base-shear: fail, base-normal: fail}}}
  - {name: rupture governs a strong steel, joint: {parts: {attached: {steel: A514}}}, expect: {clauses: {base-normal: {part: attached, capacity: 30.56 ksi}}}}
  - {name: a filler far above matching, joint: {electrode: E110XX}, expect: {clauses: {weld-shear: {capacity: 13.33 ksi}}}}
  - {name: a skewed fillet, weld: {angle: 80}, expect: {clauses: {scope-plain-fillet: not_checked}}}
  - {name: a short fillet, weld: {d: 1}, expect: {clauses: {scope-length: not_checked}}}
  - {name: a long lap, joint: {type: lap, loads: [{Fy: 25}]}, weld: {d: 40}, expect: {clauses: {scope-length: not_checked}}}
  - {name: a long weld that is end-loaded, weld: {d: 40, end_loaded: true}, expect: {clauses: {scope-length: not_checked}}}
  - {name: PJP welds, weld: {kind: pjp}, expect: {clauses: {weld-shear: {utilization: 0.8571}}}}
  - name: a CJP weld
    joint: {welds: &cjp [{kind: cjp, from: [0, 0], to: [0, 5]}]}
    expect: {clauses: {cjp-stress: {status: pass, utilization: 0.4167}, cjp-filler: pass}}
  - {name: an overloaded CJP weld with a weak filler, joint: {welds: *cjp, electrode: {fexx: 50}, loads: [{Fz: 70}]}, expect: {clauses: {cjp-stress: fail, cjp-filler: not_checked}}}
  - {name: a member, joint: {parts: {attached: {section: {area: 5}}}}, expect: {clauses: {member-stress: {status: pass, utilization: 0.4167}}}}
  - {name: a small member, joint: {parts: {attached: {section: {area: 2}}}}, expect: {clauses: {member-stress: fail}}}

units: {length: mm, force: N}
formulas:
  - name: the filler counts up to 80 ksi, or to 10 ksi over the steel
    source: weldcheck's choice, as in AISC 360
    table:
      - [Fu_min, FEXX, {expect: [E_xx]}]
      - [58 ksi, 79 ksi, 79 ksi]
      - [58 ksi, 81 ksi, 80 ksi]
      - [90 ksi, 99.8 ksi, 99.8 ksi]
      - [90 ksi, 100.2 ksi, 100 ksi]
  - name: von Mises' stress in the steel
    given: {sigma_cjp_t: 10, sigma_cjp_c: 0, tau_cjp: 40, sigma_b: 10, tau_b: 40, sigma_m: 10, tau_m: 40}
    expect: {cjp-stress.demand: 70, base-normal.demand: 70, member-stress.demand: 70}
  - name: any normal stress counts
    given: {kind: fillet, tau_b: 1, F_t: 100}
    table:
      - [sigma_b, {expect: [base-normal]}]
      - [0, not_applicable]
      - [0.5, pass]
  - name: a fillet is at least 4 legs long, and at most 100 if it is end-loaded
    given: {kind: fillet, leg: 10, closed: false}
    table:
      - [type, end_loaded, L_run, L_line, {expect: [L_lap, scope-length]}]
      - [tee, unstated, 40, 40, 0, pass]
      - [tee, unstated, 39, 39, 0, fail]
      - [lap, [true, unstated], 1000, 1000, 1000, pass]
      - [lap, [true, unstated], 1001, 1001, 1001, fail]
  - name: a filler of just 80 ksi counts in full, with no assumption
    given: {FEXX: 80 ksi, Fu_min: 58 ksi}
    expect: {row of E_xx: 1}
  - name: a gusset has the limit of the steel beside the welds
    given: {design_category: A, Fy: 250 MPa, Fu: 410 MPa}
    expect: {F_gusset: 125 MPa}
