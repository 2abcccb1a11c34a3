# The stresses in the steel beside a weld, and in the member. This is mechanics, and no standard's own rule.
# A ruleset that allows more replaces `compact`, `A_v` or `A_eff`.
extends: _slotted-tube.yaml
outside:
  - when: {type: lap, support: plate}
    if: checks_gusset == 0
    text: tearing of the support round the welds
  - when: {type: lap, support: plate}
    if: e_block > w_block / 4
    text: bending of the support in its plane
  - when: {type: lap, support: plate, section: true}
    if: V_m > 0
    text: shear of the support away from the welds

quantities:
  # Beside a weld, in either part
  sigma_b:
    meaning: normal stress through the part's thickness, beside the weld
    source: Mechanics
    rows:
      - {when: {built_up: true, part: attached}, value: sigma_plate}
      - {when: {built_up: true, abuts: true}, value: sigma_plate * t_attached / t}
      - {if: sigma_whole > 0, value: "max(n_shared * f_normal / t, sigma_whole)"}
      - if: m_pair > 0
        value: max(n_shared * f_normal / t, f_pair / t + 4 * m_pair / t**2)
        note: the two faces are loaded unequally, which bends the plate; its plastic modulus is used
      - {value: n_shared * f_normal / t}
  tau_b:
    meaning: shear stress through the part's thickness, beside the weld
    rows:
      - {when: {built_up: true, part: attached}, value: tau_plate}
      - {when: {built_up: true, abuts: true}, value: tau_plate * t_attached / t}
      - {if: tau_whole > 0, value: "max(n_shared * f_shear / t, tau_whole)"}
      - {value: n_shared * f_shear / t}
  sigma_face:
    meaning: elastic normal stress at the part's surface, beside the weld
    source: Mechanics
    rows:
      - {when: {built_up: true, abuts: true}, value: "max(N_c / A_c + M_c / S_c, sigma_least) * t_attached / t"}
      - {if: sigma_whole > 0, value: "max(n_shared * f_normal / t, sigma_whole)"}
      - {if: m_pair > 0, value: "max(n_shared * f_normal / t, f_pair / t + 6 * m_pair / t**2)"}
      - {value: n_shared * f_normal / t}

  # The plates of a thin-walled shape
  compact:
    meaning: 1 where the section may reach its plastic moment
    value: 0
  plastic:
    meaning: 1 where all of the section is welded, and it may reach its plastic moment
    rows:
      - {if: given(Z_c), value: compact}
      - {value: 0}
  W_c:
    meaning: section modulus of the welded steel
    rows:
      - {if: plastic == 1, value: Z_c, note: plastic}
      - {if: plastic == 0, value: S_c, note: elastic}
  sigma_section:
    meaning: normal stress in the welded steel, at this weld's plate
    rows:
      - {if: M_c > 0, value: N_c / A_c + M_c / W_c}
      - {value: N_c / A_c}
  sigma_plate:
    meaning: normal stress in this weld's plate
    rows:
      - {if: sigma_least > sigma_section, value: sigma_least}
      - {value: sigma_section}
  A_v:
    meaning: shear area of this weld's plate
    value: A_shear
  A_shear:
    meaning: the plate's share of the section, in shear
    source: Mechanics
    rows:
      - {if: not given(h_plate), value: A_plate, note: only as much as is welded}
      - {when: {form: round_hss}, value: A_section / 2}
      - {when: {form: rectangular_hss}, value: A_section * h_plate / (2 * (d_m + b_m))}
      - {value: h_plate * t_attached}
  tau_plate:
    meaning: shear stress in this weld's plate
    rows:
      - {if: f_through > 0, value: sqrt((V_plate / A_v)**2 + (f_through / t_attached)**2)}
      - {value: V_plate / A_v}

  # A CJP weld. In a shape it is part of its plate, and has that plate's stresses.
  sigma_cjp_t:
    meaning: tension on the CJP weld
    rows:
      - {when: {built_up: true}, if: f_z > 0, value: sigma_plate * t_attached / throat}
      - {value: sigma_t}
  sigma_cjp_c:
    meaning: compression on the CJP weld
    rows:
      - {when: {built_up: true}, if: f_z < 0, value: sigma_plate * t_attached / throat}
      - {value: sigma_c}
  tau_cjp:
    meaning: shear stress on the CJP weld
    rows:
      - {when: {built_up: true}, value: tau_plate * t_attached / throat}
      - {value: tau_w}

  # The member
  sigma_x:
    meaning: bending stress in the member from M_x
    rows:
      - {if: M_x > 0, value: M_x / S_x}
      - {value: 0}
  sigma_y:
    meaning: bending stress in the member from M_y
    rows:
      - {if: M_y > 0, value: M_y / S_y}
      - {value: 0}
  A_eff:
    meaning: effective area of the member
    value: A_lag
  A_lag:
    meaning: area of the member, less what shear lag leaves idle
    rows:
      - {if: given(shear_lag), value: shear_lag * A_m}
      - when: {type: lap, laid_out: true, shape: [rectangular_hss, round_hss]}
        value: U_slotted * A_n
        assume: >-
          This ruleset has no shear lag rule for a slotted tube, so it takes that of AISC 360-22;
          parts.attached.section.shear_lag replaces it.
      - when: {type: lap, shape: [open_section, rectangular_hss, round_hss], form: {not: unstated}}
        value: max(A_m * (1 - x_bar / max(l_lap, x_bar)), A_lying)
        assume: >-
          This ruleset has no shear lag rule for such a member, so its area counts by the usual 1 - x/l, and no less
          than the plate that is welded; parts.attached.section.shear_lag replaces that.
      - {value: A_m}
  sigma_m:
    meaning: greatest normal stress in the member
    rows:
      - {if: whole_section == 1, value: sigma_plate, note: all of the section is welded}
      - {value: N_m / A_eff + sigma_bent}
  sigma_bent:
    meaning: bending stress in the member
    rows:
      - {when: {built_up: true}, if: given(Z_x) and compact == 1, value: M_x / Z_x + M_y / Z_y, note: plastic}
      - {value: sigma_x + sigma_y}
  sigma_nominal:
    meaning: nominal normal stress in the member, for fatigue
    split_from: sigma_m
    rows:
      - {if: given(shear_lag), value: N_m / (shear_lag * A_m) + sigma_x + sigma_y}
      - {value: N_m / A_m + sigma_x + sigma_y}
  tau_m:
    meaning: mean shear stress in the member
    value: V_m / A_vm
  checks_gusset:
    meaning: 1 where the ruleset checks a lap's support for block shear
    value: 0
