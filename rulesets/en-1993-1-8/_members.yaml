# The attached member at its welds: its class and shear area by EN 1993-1-1, and angles by 4.13.
overrides: [compact, A_v, A_eff]

clauses:
  - id: member-yield
    title: Member
    reference: EN 1993-1-1, yield criterion
    limit_state: member
    when: {section: true, part: attached}
    per: part
    applies: whole_section == 0
    otherwise: all of the section is welded, so the base-metal clauses check it
    demand: sqrt(sigma_m**2 + 3 * tau_m**2)
    capacity: f_y / gamma_M0

quantities:
  compact:
    meaning: 1 where the section is of class 1 or 2
    source: EN 1993-1-1 Table 5.2
    rows:
      - {when: {form: I}, if: ((b_m - tw_m) / 2 - r_m) / tf_m <= 10 * epsilon and c_web / tw_m <= web_limit, value: 1}
      - {when: {form: channel}, if: (b_m - tw_m - r_m) / tf_m <= 10 * epsilon and c_web / tw_m <= web_limit, value: 1}
      - {when: {form: rectangular_hss}, if: "max(b_m, d_m) / tf_m - 3 <= 38 * epsilon", value: 1}
      - when: {form: rectangular_hss}
        if: M_weak <= 0 and b_m / tf_m - 3 <= 38 * epsilon and c_web / tw_m <= web_limit
        value: 1
      - {when: {form: round_hss}, if: d_m / tf_m <= 70 * epsilon**2, value: 1}
      - {value: 0}
  A_v:
    meaning: shear area of this weld's plate
    source: EN 1993-1-1, 6.2.6(3)
    rows:
      - {if: not given(h_plate), value: A_shear}
      - {when: {form: [I, channel], plate: web}, if: r_m <= 0, value: (d_m - 2 * tf_m) * tw_m, note: a welded section}
      - {when: {form: I, plate: web}, value: A_section - 2 * b_m * tf_m + (tw_m + 2 * r_m) * tf_m}
      - {when: {form: channel, plate: web}, value: A_section - 2 * b_m * tf_m + (tw_m + r_m) * tf_m}
      - {when: {form: tee, plate: web}, value: A_section - b_m * tf_m + (tw_m + 2 * r_m) * tf_m / 2}
      - {value: A_shear}
  A_eff:
    meaning: effective area of the member
    source: "4.13"
    rows:
      - {if: given(shear_lag), value: A_lag}
      - when: {type: lap, form: [angle, double_angle]}
        value: A_angle
        unconfirmed_reference: The areas are confirmed, but the clause number is not.
      - when: {type: lap, laid_out: true, shape: [rectangular_hss, round_hss]}
        value: min(A_m, 0.9 * A_lag * f_u * gamma_M0 / (gamma_M2 * f_y))
        note: the lesser of yielding of the gross section and rupture of the net one, EN 1993-1-1, 6.2.3
        unconfirmed: The resistance of a net section was not seen in a source.
      - {value: A_lag}
  epsilon:
    meaning: the root of 235 MPa over the yield strength
    source: EN 1993-1-1 Table 5.2
    value: sqrt(235 MPa / Fy_attached)
  c_web:
    meaning: flat depth of the web
    source: EN 1993-1-1 Table 5.2
    rows:
      - {when: {form: rectangular_hss}, value: d_m - 3 * tw_m}
      - {value: d_m - 2 * (tf_m + r_m)}
  alpha_web:
    meaning: share of the web that may be in compression, taking any normal force as compression
    source: EN 1993-1-1 Table 5.2
    value: min(0.5 * (1 + N_c / (c_web * tw_m * Fy_attached)), 1)
  web_limit:
    meaning: greatest slenderness of a web in class 2
    source: EN 1993-1-1 Table 5.2
    value: 456 * epsilon / (13 * alpha_web - 1)
  rho:
    meaning: loss of yield strength in the shear area, under more than half the shear resistance
    source: EN 1993-1-1, 6.2.8(3)
    value: min(max(2 * sqrt(3) * tau_plate * gamma_M0 / f_y - 1, 0)**2, 0.99)
  share_v:
    meaning: share of the section that the shear weakens, at most
    rows:
      - {when: {plate: web}, value: A_v / A_section}
      - {value: 1}
  sigma_eq_plate:
    meaning: equivalent stress in this weld's plate
    source: EN 1993-1-1, yield criterion and 6.2.8
    rows:
      - {if: plastic == 1 and M_c > 0, value: "max(sigma_plate / (1 - rho * share_v), sqrt(3) * tau_plate)"}
      - {value: sqrt(sigma_plate**2 + 3 * tau_plate**2)}
  is_angle:
    meaning: 1 for an angle that is welded by one leg, which counts as concentric on its effective area
    source: "4.13"
    rows:
      - when: {form: [angle, double_angle]}
        value: 1
        assume: >-
          The angle's offset from the gusset is covered by its effective area (4.13). Its side welds are not taken as
          balanced.
      - {value: 0}
  A_angle:
    meaning: effective area of an angle that is welded by one leg
    source: "4.13"
    rows:
      - {if: d_m >= b_m, value: A_m, note: an equal angle or the long leg}
      - {when: {form: angle}, value: (2 * d_m - tf_m) * tf_m, note: an equal angle of the short leg}
      - {value: 2 * (2 * d_m - tf_m) * tf_m, note: two equal angles of the short leg}
