# The formulas of common:base, common:one-sided and common:plain-fillets, for a ruleset that replaces none of them.
units: {length: mm, force: N}

formulas:
  - name: tension and compression on the throat
    table:
      - [sigma_perp, {expect: [sigma_t, sigma_c]}]
      - [30, 30, 0]
      - [-30, 0, 30]
  - name: a single lap is named where the force is mostly across its fillet
    given: {type: lap, kind: fillet, arrangement: single, f_t: 10}
    table:
      - [f_n, {expect: [says A single lap]}]
      - [11, true]
      - [[9, 10], false]
  - name: a ruleset with no rule for a gusset says so
    given: {type: lap, support: plate}
    expect: {checks_gusset: 0, says tearing of the support: true}
  - name: a force outside the middle half of a lap's welds bends the support
    given: {type: lap, support: plate, w_block: 100}
    table:
      - [e_block, {expect: [says bending of the support in its plane]}]
      - [25, false]
      - [25.1, true]
  - name: a force across a lapped member shears the support
    given: {type: lap, support: plate, section: true}
    table:
      - [V_m, {expect: [says shear of the support]}]
      - [0, false]
      - [0.5, true]
  - name: only a square fillet with no gap is plain
    given: {kind: fillet, psi: 90}
    table:
      - [root_gap, {expect: [scope-plain-fillet]}]
      - [0, pass]
      - [0.5, fail]

  # One-sided welds
  - name: a parallel weld holds this one from beyond 8 throats and 2 thicknesses
    source: weldcheck's choice
    given: {arrangement: parallel, n_ends: 2}
    table:
      - [throat, t_attached, B_joint, {expect: [held]}]
      - [5, 10, 40, 0]
      - [5, 10, 41, 1]
      - [5, 30, 60, 0]
      - [5, 30, 61, 1]
  - name: welds across it hold it from beyond 8 throats and a fifth of its length
    source: weldcheck's choice
    given: {throat: 5, t_attached: 10}
    table:
      - [arrangement, n_ends, L_joint, B_joint, line_spacing, {expect: [held]}]
      - [single, 2, 100, 0, ~, 0]
      - [lines, 0, 100, 10, ~, 1]
      - [lines, 2, 100, 40, ~, 0]
      - [lines, 2, 100, 41, ~, 1]
      - [lines, 2, 500, 100, 40, 0]
      - [lines, 2, 500, 101, ~, 1]
      - [lines, 2, 500, 100, 41, 1]
  - name: one that is not held takes no tension
    given: {kind: fillet, type: tee, both_faces: false, restrained: false, held: 0}
    table:
      - [f_z, {expect: [scope-one-sided]}]
      - [0, pass]
      - [0.5, fail]

  # The steel beside a weld
  - name: the stresses in a plate, which is plastic in bending for strength and elastic for fatigue
    given: {n_shared: 2, t: 10, f_normal: 1, f_shear: 1, f_pair: 2}
    table:
      - [sigma_whole, tau_whole, m_pair, {expect: [sigma_b, sigma_face, tau_b]}]
      - [0, 0, 0, 0.2, 0.2, 0.2]
      - [0.5, 0.5, 0, 0.5, 0.5, 0.5]
      - [0, 0, 0.5, 0.2 + 4 * 0.005, 0.2 + 6 * 0.005, 0.2]
  - name: a term that is zero asks for nothing more
    given: {n_shared: 2, t: 10, f_normal: 1, m_pair: 0, sigma_whole: 0, M_x: 0, M_y: 0, M_c: 0, N_c: 50, A_c: 10,
            f_through: 0, V_plate: 70, A_v: 10}
    expect: {sigma_b: 0.2, sigma_face: 0.2, sigma_x: 0, sigma_y: 0, sigma_section: 5, tau_plate: 7}
  - name: and the least that is not zero counts
    given: {M_x: 0.5, M_y: 0.5, S_x: 2, S_y: 5, M_c: 0.5, W_c: 4, N_c: 0, A_c: 10, f_through: 0.4, t_attached: 1,
            V_plate: 3, A_v: 10}
    expect: {sigma_x: 0.25, sigma_y: 0.1, sigma_section: 0.125, tau_plate: 0.5}
  - name: the plates of a shape, and a support that they end on
    given: {built_up: true, abuts: true, t_attached: 10, N_c: 1000, A_c: 100, M_c: 6000, S_c: 200, sigma_least: 5,
            tau_plate: 30, Z_c: 300}
    table:
      - [part, t, {expect: [sigma_b, sigma_face, tau_b, compact]}]
      - [attached, 10, 40, 40, 30, 0]
      - [support, 20, 20, 20, 15, 0]
  - name: a section is plastic where it is compact and all welded
    given: {S_c: 200}
    table:
      - [compact, Z_c, {expect: [plastic, W_c]}]
      - [1, 300, 1, 300]
      - [1, ~, 0, 200]
      - [0, 300, 0, 200]
  - name: a plate takes the greater of its own stress and the section's
    given: {sigma_section: 50}
    table:
      - [sigma_least, {expect: [sigma_plate]}]
      - [40, 50]
      - [60, 60]
  - name: a tie names the plain formula
    given: {sigma_section: 50, sigma_least: 50, tau_whole: 0, n_shared: 1, f_shear: 10, t: 10}
    expect: {row of sigma_plate: 2, row of tau_b: 4}
  - name: the shear area of a plate of a shape
    given: {A_section: 3000, A_plate: 700, d_m: 200, b_m: 100, t_attached: 6}
    table:
      - [form, h_plate, {expect: [A_shear]}]
      - [I, ~, 700]
      - [I, 200, 1200]
      - [round_hss, 200, 1500]
      - [rectangular_hss, 200, 1000]
  - name: a CJP weld on a shape takes its plate's stress
    given: {built_up: true, sigma_plate: 100, t_attached: 10, tau_plate: 40, throat: 8, sigma_t: 0, sigma_c: 0}
    expect: {tau_cjp: 50}
    table:
      - [f_z, {expect: [sigma_cjp_t, sigma_cjp_c]}]
      - [0.5, 125, 0]
      - [0, 0, 0]
      - [-0.5, 0, 125]

  # The member
  - name: the stress in a member
    given: {built_up: true, sigma_plate: 77, N_m: 1000, A_eff: 100, M_x: 600, M_y: 200, S_x: 20, S_y: 10, Z_x: 30, Z_y: 20}
    table:
      - [whole_section, compact, {expect: [sigma_m]}]
      - [1, 0, 77]
      - [0, 0, 10 + 30 + 20]
      - [0, 1, 10 + 20 + 10]
  - name: its effective area, and its nominal stress for fatigue
    given: {type: lap, A_m: 1000, A_n: 900, U_slotted: 0.9, x_bar: 20, l_lap: 100, A_lying: 500, N_m: 7000, M_x: 0, M_y: 0}
    table:
      - [shape, form, laid_out, shear_lag, {expect: [A_eff, sigma_nominal]}]
      - [open_section, angle, true, 0.7, 700, 10]
      - [round_hss, round_hss, true, ~, 810, 7]
      - [open_section, angle, true, ~, 800, 7]
      - [plate, unstated, false, ~, 1000, 7]
  - name: a rectangular tube slotted over a gusset
    source: AISC 360-22 Table D3.1, case 5, with the sizes of Design Example D.4
    units: &inch {length: in, force: kip}
    given: {type: lap, laid_out: true, shape: rectangular_hss, d_m: 6, b_m: 4, tf_m: 0.349, l_lap: 16}
    tolerance: 0.0002
    table:
      - [t_support, A_m, {expect: [x_box, U_slotted, A_n]}]
      - [0.5, 6.18, 1.75 - 7.975398 / 17.604, 1 - 1.296955 / 16, 6.18 - 2 * 0.5625 * 0.349]
      - [3.302, 1, ~, none, 0]  # the gusset fills the tube
  - name: a round tube slotted over a gusset
    source: AISC 360-22 Table D3.1, case 5, with the sizes of Design Example D.5
    units: *inch
    given: {shape: round_hss, d_m: 6, b_m: 6, tf_m: 0.465}
    table:
      - [t_support, l_lap, {expect: [x_round, U_slotted]}]
      - [0.5, 6, 3 * 0.996522 / 1.487366 - 0.25, (1 + (1.75997 / 6)**3.2)**-10]
      - [5.07, 6, ~, none]
  - name: a gusset just fits a tube, and a short weld leaves it nothing
    given: {b_m: 100, tf_m: 10, t_support: 79.5, x_round: 0, x_box: 50, l_lap: 20}
    table:
      - [shape, {expect: [U_slotted]}]
      - [round_hss, 1]
      - [rectangular_hss, 0]
  - name: the angle of a slot stays defined where the gusset is as thick as the tube is wide
    given: {t_support: 100, d_m: 100}
    expect: {q_half: 8.1096}  # the arc cosine of 0.99
