# A 4 in bar on a 1/4 in gusset of A36, with 8 in side welds.
# Block shear: (0.60 x 36 x 2 x 8 x 1/4 + 58 x 4 x 1/4) / 2.00 = 72.2 kip.
# Whitmore section: 0.60 x 36 x 1/4 x (4 + 16 tan 30) = 71.48 kip.
include: [../common/_gusset.tests.yaml]
joint:
  units: {length: in, force: kip, moment: kip*in, stress: ksi}
  type: lap
  electrode: E7018
  parts:
    attached: {steel: A36, section: {width: 4, depth: 1}}
    support: {steel: A36, thickness: 1/4}
  welds: [{along: sides, length: 8, leg: 1/2}]

tests:
  - name: a gusset under 70 kip
    joint: {loads: [{Fx: 70}]}
    expect: {clauses: {block-shear: {status: pass, utilization: 0.9695}, whitmore: {status: pass, utilization: 0.9793}}}
  - name: a gusset under 74 kip
    joint: {loads: [{Fx: 74}]}
    expect: {clauses: {block-shear: {status: fail, utilization: 1.025}, whitmore: {status: fail, utilization: 1.035}}}
  - name: a force outside the middle half of the block has half the tension plane, which leaves 57.7 kip
    joint: {loads: [{Fx: 50, Mz: 55}]}
    expect: {clauses: {block-shear: {utilization: 0.8666, values: {U_bs: 0.5}}}}
  - name: a push tears out no block
    joint: {loads: [{Fx: -74}]}
    expect: {clauses: {block-shear: not_applicable, whitmore: fail}}
  - name: a gusset 8 x 3/8 in under 120 kip has 40 ksi, against 21.6
    joint:
      parts: {attached: {section: 2L4x4x1/2}, support: {thickness: ~, section: {width: 8, depth: 3/8}}}
      welds: [{along: sides, length: 12, leg: 1/4}]
      loads: [{Fx: 120}]
    expect: {verdict: fail, governing: whitmore, utilization: 1.852}
  - name: given stresses do not show the force on the gusset
    joint: {stresses: [{weld: a, tau_par: 5}], welds: [{id: a, leg: 3/16, from: [0, 0], to: [8, 0]}], parts: {attached: {section: ~, thickness: 1/4}}}
    expect: {verdict: pass, mentions: tearing and yielding of the gusset}

units: {length: mm, force: N}
formulas:
  - name: any force on a gusset is checked
    given: {type: lap, n_shared: 1, Fy: 250, Fu: 400, F_base: 150, t: 10, l_block: 100, w_block: 100, e_block: 0}
    table:
      - [gusset, F_pull, F_block, {expect: [block-shear, whitmore]}]
      - [1, 0.5, 0.5, pass, pass]
      - [1, 0, 0, not_applicable, not_applicable]
      - [0, 1000, 1000, not_applicable, not_applicable]
