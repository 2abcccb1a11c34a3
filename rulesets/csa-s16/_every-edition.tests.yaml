include: [../common/_csa.tests.yaml, _members.tests.yaml, ../common/_gusset-section.tests.yaml, _shear-lag.tests.yaml]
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
    expect: {verdict: pass, clauses: {fillet-shear: {status: pass, utilization: 0.341}, base-yield: {status: pass, utilization: 0.4124}}}
  - name: overloaded
    joint: {loads: [{Fy: 150}]}
    expect: {clauses: {fillet-shear: {status: fail, utilization: 1.023}, base-yield: {status: fail, utilization: 1.237}}}
  - name: no increase by the elastic method
    joint: {loads: [{Fz: 50}]}
    expect: {clauses: {fillet-shear: {status: pass, utilization: 0.341}}}
  - name: 1.5 by the inelastic
    joint: {loads: [{Fz: 50}], options: {method: inelastic}}
    expect: {clauses: {fillet-shear: {status: pass, utilization: 0.2273}}}
  - name: an eccentric load stays elastic
    joint: {loads: [{Fy: 10, Mz: 1}], options: {method: inelastic}}
    expect: {mentions: stay elastic}
  - name: a PJP
    joint: {loads: [{Fy: 50, Fz: 50}]}
    weld: {kind: pjp}
    expect: {clauses: {groove-shear: {status: pass, utilization: 0.3713}, pjp-normal: {status: pass, utilization: 0.4469}}}
  - name: a PJP overloaded
    joint: {loads: [{Fy: 150}]}
    weld: {kind: pjp}
    expect: {clauses: {groove-shear: fail, pjp-normal: fail}}
  - name: a CJP weld
    joint: {welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}], loads: [{Fz: 200}]}
    expect: {clauses: {cjp-normal: {status: pass, utilization: 0.9524}, cjp-filler: pass}}
  - name: overloaded and undermatched
    joint: {welds: [{id: a, kind: cjp, from: [0, 0], to: [0, 100]}], loads: [{Fz: 220}], electrode: E43XX}
    expect: {clauses: {cjp-normal: fail, cjp-filler: fail}}
  - name: a plug
    joint: {type: lap, welds: [{kind: plug, diameter: 20, center: [0, 0]}], loads: [{Fy: 10}]}
    expect: {clauses: {plug-no-tension: pass, plug-base: pass}}
  - name: a plug overloaded and pulled
    joint: {type: lap, welds: [{kind: plug, diameter: 20, center: [0, 0]}], loads: [{Fy: 100, Fz: 1}]}
    expect: {clauses: {plug-no-tension: not_checked, plug-base: fail}}
  - name: the member
    joint: {parts: {attached: {section: {width: 10, depth: 100}}}, loads: [{Mx: 1}]}
    expect: {clauses: {member-yield: {status: pass, utilization: 0.2857}}}
  - name: the member overloaded
    joint: {parts: {attached: {section: {width: 10, depth: 100}}}, loads: [{Mx: 4}]}
    expect: {clauses: {member-yield: fail}}

units: {length: mm, force: N}
formulas:
  - name: the directional increase
    source: 13.13.2.2
    given: {theta: 30}
    expect: {k_theta: 1 + 0.5 * 0.5**1.5, phi: 0.90}
  - name: von Mises' stress in the steel
    given: {sigma_cjp_t: 10, sigma_cjp_c: 0, tau_cjp: 40, sigma_b: 10, tau_b: 40, sigma_m: 10, tau_m: 40, n_shared: 1,
            f_n: 300, f_t: 400, t: 10}
    expect: {cjp-normal.demand: 70, base-yield.demand: 70, member-yield.demand: 70, plug-base.demand: 50 * sqrt(3)}
  - name: a plug takes no tension
    given: {kind: plug}
    table:
      - [sigma_t, {expect: [plug-no-tension]}]
      - [0, pass]
      - [0.5, fail]
  - name: a section of class 1 or 2, with Fy at 400 MPa
    source: Table 2, 170 for a flange, 525 for a tube's wall and 18000 for a round tube
    given: {Fy_attached: 400, tf_m: 10, tw_m: 10, web_limit: 85}
    table:
      - [form, b_m, d_m, M_weak, {expect: [compact]}]
      - [I, 170, 870, 0, 1]
      - [I, 171, 870, 0, 0]
      - [I, 170, 870.5, 0, 0]
      - [rectangular_hss, 302.5, 302.5, 0.5, 1]
      - [rectangular_hss, 302.5, 303, 0.5, 0]
      - [rectangular_hss, 302.5, 890, 0, 1]
      - [rectangular_hss, 303, 890, 0, 0]
      - [rectangular_hss, 302.5, 891, 0, 0]
      - [round_hss, 450, 450, 0, 1]
      - [round_hss, 451, 451, 0, 0]
  - name: a web's limit falls with the normal force
    source: Table 2
    given: {form: I, Fy_attached: 400}
    table:
      - [M_weak, u_axial, {expect: [web_limit]}]
      - [0, 0.2, 85 * (1 - 0.122)]
      - [0.5, 0.2, 85 * (1 - 0.346)]
      - [0.5, 0.9, 525 / 20]
  - name: shear lag counts against rupture
    given: {A_m: 1000, Fy_attached: 350}
    table:
      - [A_lag, Fu_attached, {expect: [A_eff]}]
      - [600, 450, 600 * 0.75 * 450 / (0.9 * 350)]
      - [1000, 400, 1000]
  - name: an angle's eccentricity is neglected
    table:
      - [form, {expect: [static_angle]}]
      - [[angle, double_angle], 1]
      - [channel, 0]
  - name: a gusset has the limit of the steel beside the welds
    given: {Fy: 250 MPa}
    expect: {F_gusset: 225 MPa}
