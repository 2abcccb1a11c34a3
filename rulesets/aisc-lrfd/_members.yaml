# The attached member at its welds: which sections are compact (B4), shear areas (G), and shear lag (D3).
overrides: [compact, W_c, A_v]

clauses:
  - id: member-yield
    title: Member, yielding
    reference: J4.1(a), Eq. J4-1
    limit_state: member
    when: {section: true}
    applies: whole_section == 0
    otherwise: all of the section is welded, so the base-metal clauses check it
    demand: N_m / A_m + sigma_bent
    capacity: k_ty * Fy_attached
  - id: member-rupture
    title: Member, tensile rupture
    reference: J4.1(b), D2, D3
    limit_state: member
    when: {section: true}
    applies: whole_section == 0
    otherwise: all of the section is welded, so the base-metal clauses check it
    demand: sigma_net
    capacity: k_u * Fu_attached
  - id: member-shear
    title: Member, shear
    reference: J4.2
    limit_state: member
    when: {section: true}
    applies: whole_section == 0
    otherwise: all of the section is welded, so the base-metal clauses check it
    demand: tau_m
    capacity: 0.60 * min(k_vy * Fy_attached, k_u * Fu_attached)
  - id: stitch-pitch
    title: Pitch of a girder's stitches
    reference: E6.2, D4
    limit_state: detailing
    when: {girder: true, intermittent: true}
    demand: pitch
    capacity: pitch_max
    note: Bare weathering steel needs a closer pitch.

quantities:
  compact:
    meaning: 1 where the section is compact
    source: Table B4.1b
    rows:
      - {when: {form: I}, if: b_m / (2 * tf_m) <= 0.38 * root_E and h_web / tw_m <= 3.76 * root_E, value: 1}
      - {when: {form: channel}, if: b_m / tf_m <= 0.38 * root_E and h_web / tw_m <= 3.76 * root_E, value: 1}
      - {when: {form: rectangular_hss}, if: "max(b_m, d_m) / tf_m - 3 <= 1.12 * root_E", value: 1}
      - when: {form: rectangular_hss}
        if: M_weak <= 0 and b_m / tf_m - 3 <= 1.12 * root_E and d_m / tw_m - 3 <= 2.42 * root_E
        value: 1
      - {when: {form: round_hss}, if: d_m / tf_m <= 0.07 * E_steel / Fy_attached, value: 1}
      - {value: 0}
  W_c:
    meaning: section modulus of the welded steel
    source: F2.1, F6.1, F7.1, F8.1
    rows:
      - {if: plastic == 1, value: "min(Z_c, 1.6 * S_c)", note: plastic}
      - {if: plastic == 0, value: S_c, note: elastic}
  A_v:
    meaning: shear area of this weld's plate
    source: G2.1, G4, G5
    rows:
      - {when: {form: rectangular_hss}, if: given(h_plate), value: "max(h_plate - 3 * tf_m, h_plate / 2) * tf_m"}
      - {value: A_shear}
  E_steel: {meaning: modulus of elasticity, source: Symbols, value: 29000 ksi}
  root_E:
    meaning: the root of E over Fy
    value: sqrt(E_steel / Fy_attached)
  h_web:
    meaning: depth of the web between its root radii
    source: Table B4.1b
    value: d_m - 2 * (tf_m + r_m)
  similar_member:
    meaning: 1 for a lapped member whose offset from the gusset is covered by shear lag
    source: D3, J1.7
    rows:
      - {when: {form: [angle, double_angle, channel, tee]}, value: 1}
      - {value: 0}
  may_be_unbalanced:
    meaning: 1 where the side welds need not be balanced about the member's centroid
    source: J1.7
    rows:
      - when: {form: [angle, double_angle], cyclic: false}
        value: 1
        assume: The angle's end connection is statically loaded, so its welds need not be balanced (J1.7).
      - {value: 0}
  U:
    meaning: shear lag factor of the member
    source: Table D3.1
    rows:
      - {if: given(shear_lag), value: shear_lag}
      - {when: {type: {not: lap}}, value: 1.0, note: each plate is checked on its own welded area}
      - {when: {laid_out: true, shape: [rectangular_hss, round_hss]}, value: U_slotted}
      - {when: {form: [angle, double_angle, channel, tee, I]}, value: "max(U_lap, A_lying / A_m)"}
      - {value: U_lap}
  U_lap:
    meaning: shear lag factor from the welds' length and spacing
    source: Table D3.1, cases 1 to 4
    rows:
      - {if: flat == 1 and end_welded == 1, value: 1.0, note: case 1}
      - {if: l_lap <= 0, value: U_across, note: case 3}
      - {if: end_welded == 1, value: "max(1 - x_lag / l_lap, 0)", note: case 2}
      - {value: "3 * l_lap**2 / (3 * l_lap**2 + w_lap**2) * max(1 - x_lag / l_lap, 0)", note: case 4}
  U_across:
    meaning: share of the area that a weld across the member connects
    source: Table D3.1, case 3
    rows:
      - {when: {form: {not: unstated}}, value: A_lying / A_m}
      - {value: 1.0, note: the base-metal clauses check the plate that is welded}
  flat:
    meaning: 1 for a member that lies wholly on the support
    source: weldcheck's choice
    rows:
      - {when: {shape: plate}, value: 1}
      - {when: {form: round_bar}, value: 1}
      - {when: {shape: unstated}, if: given(t_attached) and A_m <= 1.1 * w_lap * t_attached, value: 1}
      - {value: 0}
  x_lag:
    meaning: eccentricity of the connection
    source: Table D3.1, or weldcheck's choice where the section is not known
    rows:
      - {if: given(x_bar), value: x_bar}
      - {if: flat == 1, value: t_attached / 2}
      - value: 0.375 * w_lap
        assume: >-
          The member is known by its area alone, so its centroid is taken to stand 3/8 of its width off the support,
          as in half a square tube. Its `section` by name, or section.shear_lag, replaces that.
  sigma_net:
    meaning: tension on the member's effective net area
    rows:
      - {if: T_m > 0, value: T_m / (U * A_n)}
      - {value: 0}
  pitch_max:
    meaning: greatest pitch of stitches along a flange that may be in compression
    source: E6.2, and J3.6 by way of D4
    value: min(0.75 * t_support * sqrt(E_steel / Fy_support), 24 * t_support, 12 in)
