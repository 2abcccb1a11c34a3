include: [_every-edition.tests.yaml]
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
  - name: a PJP that bears
    joint: {loads: [{Fz: -40}]}
    weld: {kind: pjp, leg: ~, throat: 3/16, bearing: true}
    expect: {clauses: {pjp-bearing: {status: pass, utilization: 0.4775}}}
  - name: and is overloaded
    joint: {loads: [{Fz: -100}]}
    weld: {kind: pjp, leg: ~, throat: 3/16, bearing: true}
    expect: {clauses: {pjp-bearing: fail}}
  # Be = 10 x 0.465/10 x 0.465/0.5 x 8 = 3.46 in, so 48 kip gives 48 / (2 x 3.46 x 0.1768) = 39.24 ksi on the throats.
  - name: a plate across a rectangular chord takes no directional increase
    joint:
      parts: {attached: {thickness: ~, section: {shape: flat_bar, d: 1/2, bf: 8}}, support: {thickness: ~, steel: A500 Gr C, section: HSS10x10x1/2}}
      welds: [{along: faces, leg: 1/4}]
      loads: [{basis: factored, Fz: 48}]
      options: {method: inelastic}
    expect: {verdict: fail, mentions: K5, clauses: {fillet-shear: {values: {k_ds: 1}}}}
  - name: nor does a branch that pushes on it
    joint:
      parts: {attached: {thickness: ~, section: HSS4x4x1/4}, support: {thickness: ~, steel: A500 Gr C, section: HSS6x6x1/2}}
      welds: [{along: all, leg: 1/4}]
      loads: [{basis: factored, Fz: -48}]
      options: {method: inelastic}
    expect: {clauses: {fillet-shear: {values: {k_ds: 1}}}}
  - name: a stiffened chord does not come under K5
    joint:
      parts: {attached: {thickness: ~, section: {shape: flat_bar, d: 1/2, bf: 8}}, support: {thickness: ~, steel: A500 Gr C, section: HSS10x10x1/2, stiffened: true}}
      welds: [{along: faces, leg: 1/4}]
      loads: [{basis: factored, Fz: 48}]
      options: {method: inelastic}
    expect: {clauses: {fillet-shear: {values: {k_ds: 1.5}}}}
