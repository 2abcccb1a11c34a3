# What the member is welded to: the wall of an HSS (K5), the flange of a wide-flange shape (J10), or a gusset (J4.3).
effective:
  neglect_offset: similar_member
  neglect_imbalance: may_be_unbalanced
  weld_width: B_weld
  plate_width: B_steel

clauses:
  - id: block-shear
    title: Gusset, block shear round the welds
    reference: J4.3, Eq. J4-5
    limit_state: support
    when: {type: lap}
    per: part
    once: true
    applies: gusset == 1 and F_pull > 0
    otherwise: this part is no gusset, or is not pulled in its plane
    demand: n_shared * F_pull
    capacity: k_u * (0.60 * min(Fu, Fy) * A_gv + U_bs * Fu * A_gt)
  - id: whitmore
    title: Gusset, yielding of the Whitmore section
    reference: J4.1(a), J4.4, and the Manual's Part 9
    limit_state: support
    when: {type: lap}
    per: part
    once: true
    applies: gusset == 1 and F_block > 0
    otherwise: this part is no gusset, or is not loaded in its plane
    demand: n_shared * F_block
    capacity: k_ty * Fy * t * l_W
  - id: flange-bending
    title: Support, flange local bending
    reference: J10.1, Eq. J10-1
    limit_state: support
    when: {support: i_flange, flexible: true}
    once: true
    applies: T_flange > 0 and B_cross >= 0.15 * B_support
    otherwise: nothing pulls on the flange, or only over its web
    demand: T_flange
    capacity: k_fb * R_flange
    advice: the support needs stiffeners here; `parts.support.stiffened` says that it has them
  - id: web-yielding
    title: Support, web local yielding under a plate
    reference: J10.2
    limit_state: support
    when: {support: i_flange, flexible: true}
    once: true
    applies: given(l_line)
    otherwise: no plate runs across the support
    demand: max(T_line, C_line)
    capacity: k_wy * R_yield_line
    advice: the support needs stiffeners here; `parts.support.stiffened` says that it has them
  - id: web-yielding-whole
    title: Support, web local yielding under the whole joint
    reference: J10.2
    limit_state: support
    when: {support: i_flange, flexible: true}
    once: true
    applies: given(l_whole)
    otherwise: the joint is one plate across the support
    demand: max(T_whole, C_whole)
    capacity: k_wy * R_yield_whole
    advice: the support needs stiffeners here; `parts.support.stiffened` says that it has them
  - id: web-crippling
    title: Support, web local crippling under a plate
    reference: J10.3
    limit_state: support
    when: {support: i_flange, flexible: true}
    once: true
    applies: given(l_line) and C_line > 0
    otherwise: no plate across the support pushes on it
    demand: C_line
    capacity: k_wc * R_cripple_line
    advice: the support needs stiffeners here; `parts.support.stiffened` says that it has them
  - id: web-crippling-whole
    title: Support, web local crippling under the whole joint
    reference: J10.3
    limit_state: support
    when: {support: i_flange, flexible: true}
    once: true
    applies: given(l_whole) and C_whole > 0
    otherwise: the joint is one plate across the support, or does not push on it
    demand: C_whole
    capacity: k_wc * R_cripple_whole
    advice: the support needs stiffeners here; `parts.support.stiffened` says that it has them
  - id: scope-chord-end
    title: Distance to an open end of the chord
    reference: Limit of this ruleset
    limit_state: scope
    when: {support: tube_face, flexible: true}
    applies: given(end_distance) and abs(f_z) > 0
    otherwise: the joint is far from the chord's end, or neither pulls nor pushes on it
    demand: B_support + L_support / 2
    capacity: end_distance
    advice: >-
      the effective widths hold away from a chord's open end; `parts.support.stiffened: true` says that a cap or a
      diaphragm takes the force

quantities:
  B_e:
    meaning: effective width of a plate or branch wall across the chord
    source: Eq. K1-1
    value: min(B_cross, 10 * t_support / B_support * (Fy_support * t_support) / (Fy_attached * t_cross) * B_cross)
  B_steel:
    meaning: width of the attached plates that counts
    rows:
      - {when: {support: i_flange}, value: infinite, note: J10 checks the flange under the whole force}
      - {when: {support: tube_face, form: {not: [round_hss, round_bar]}}, if: given(t_cross), value: B_e}
      - {when: {support: tube_face, arrangement: [single, parallel]}, value: infinite, note: a plate along the chord}
  B_weld:
    meaning: width of the welds across the support that counts
    source: Table K5.1
    rows:
      - {when: {support: tube_face, form: rectangular_hss}, value: B_branch}
      - {when: {support: tube_face, shape: rectangular_hss}, value: B_branch}
      - {value: B_steel}
  B_branch:
    meaning: effective width of the welds across a rectangular branch
    source: Table K5.1, and the Commentary to K5
    rows:
      - {when: {kind: cjp}, value: B_e, note: the weld develops the wall}
      - if: Fy_attached <= 50 ksi and FEXX >= 70 ksi and a_least >= 1.43 * t_cross
        value: B_e
        note: the weld develops the wall
      - {if: B_cross / B_support > 0.85 or psi_least > 50, value: "min(B_e, B_cross / 2)"}
      - {value: B_e}
  k_fb: {meaning: φ or 1/Ω for flange local bending, source: J10.1, phi: 0.90, Omega: 1.67}
  k_wy: {meaning: φ or 1/Ω for web local yielding, source: J10.2, phi: 1.00, Omega: 1.50}
  k_wc: {meaning: φ or 1/Ω for web local crippling, source: J10.3, phi: 0.75, Omega: 2.00}
  k_support:
    meaning: from the support's outer face to the toe of its root radius
    value: t_support + r_support
  e_flange:
    meaning: from the force to the support's end
    source: J10.1
    rows:
      - {if: not given(end_distance), value: infinite}
      - {if: given(e_line), value: e_line}
      - {value: end_distance - l_whole / 2}
  R_flange:
    meaning: strength of the flange in local bending
    source: Eq. J10-1
    rows:
      - {if: e_flange < 10 * t_support, value: 0.5 * 6.25 * Fy_support * t_support**2, note: near the end}
      - {value: 6.25 * Fy_support * t_support**2}
  R_yield_line:
    meaning: strength of the web in local yielding, under one plate
    source: Eq. J10-2, J10-3
    rows:
      - {if: given(e_line) and e_line <= d_support, value: Fy_support * t_behind * (2.5 * k_support + l_line)}
      - {value: Fy_support * t_behind * (5 * k_support + l_line)}
  R_yield_whole:
    meaning: strength of the web in local yielding, under the whole joint
    source: Eq. J10-2, J10-3
    rows:
      - {if: given(e_whole) and e_whole <= d_support, value: Fy_support * t_behind * (2.5 * k_support + l_whole)}
      - {value: Fy_support * t_behind * (5 * k_support + l_whole)}
  G_web:
    meaning: the force that the crippling strengths are multiples of
    value: t_behind**2 * sqrt(E_steel * Fy_support * t_support / t_behind)
  r_web:
    meaning: web over flange thickness, to the power 1.5
    source: Eq. J10-4
    value: (t_behind / t_support)**1.5
  R_cripple_line:
    meaning: strength of the web in local crippling, under one plate
    source: Eq. J10-4, J10-5a, J10-5b
    rows:
      - {if: not given(e_line) or e_line >= d_support / 2, value: 0.80 * G_web * (1 + 3 * r_web * l_line / d_support)}
      - {if: l_line / d_support <= 0.2, value: 0.40 * G_web * (1 + 3 * r_web * l_line / d_support)}
      - {value: 0.40 * G_web * (1 + r_web * (4 * l_line / d_support - 0.2))}
  R_cripple_whole:
    meaning: strength of the web in local crippling, under the whole joint
    source: Eq. J10-4, J10-5a, J10-5b
    rows:
      - if: not given(e_whole) or e_whole >= d_support / 2
        value: 0.80 * G_web * (1 + 3 * r_web * l_whole / d_support)
      - {if: l_whole / d_support <= 0.2, value: 0.40 * G_web * (1 + 3 * r_web * l_whole / d_support)}
      - {value: 0.40 * G_web * (1 + r_web * (4 * l_whole / d_support - 0.2))}
  U_bs:
    meaning: factor on the block's tension plane
    source: J4.3
    rows:
      - {if: uneven == 1, value: 0.5}
      - {value: 1.0}
