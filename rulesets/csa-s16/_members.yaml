# The attached member at its welds: its class, shear lag in a flat bar, and the end connection of an angle.
overrides: [compact, A_eff]

effective: {neglect_offset: static_angle, neglect_imbalance: static_angle}

clauses:
  - id: member-rupture
    title: Flat bar between side welds, rupture with shear lag
    reference: 12.3.3.3
    limit_state: member
    when: {section: true, type: lap, shape: [plate, unstated], form: {not: round_bar}}
    applies: T_m > 0 and not given(shear_lag) and end_welded == 0
    otherwise: the member is not in tension, has a weld across its end, or has its own `shear_lag`
    demand: T_m
    capacity: phi_u * A_ne * Fu_attached

quantities:
  phi_u: {meaning: resistance factor for rupture, source: 12.3.3.3, value: 0.75}
  A_ne:
    meaning: effective net area of a flat bar, reduced for shear lag
    source: 12.3.3.3(b) and (c)
    rows:
      - {if: w_lap <= 0 and l_lap >= w_bar, value: (1 - w_bar / 2 / l_lap) * A_m, note: one side weld}
      - {if: w_lap <= 0, value: 0.50 * l_lap / w_bar * A_m, note: one short side weld}
      - {if: l_lap >= 2 * w_lap, value: A_m}
      - {if: l_lap >= w_lap, value: (0.50 + 0.25 * l_lap / w_lap) * A_m}
      - {value: 0.75 * l_lap / w_lap * A_m}
  w_bar:
    meaning: width of the bar
    value: A_m / t_attached
  root_Fy:
    meaning: the root of the yield strength in MPa
    value: sqrt(Fy_attached / (1 MPa))
  web_limit:
    meaning: greatest slenderness of a web in class 2, taking any normal force as compression
    source: Table 2
    rows:
      - when: {form: I}
        if: M_weak > 0
        value: max(1700 * (1 - 1.73 * u_axial), 525) / root_Fy
        note: weak-axis bending
      - {value: 1700 / root_Fy * (1 - 0.61 * u_axial)}
  u_axial:
    meaning: normal force over the factored yield force
    value: N_c / (phi * A_c * Fy_attached)
  compact:
    meaning: 1 where the section is of class 1 or 2
    source: Table 2
    unconfirmed: The limits of the classes were seen only in two programs, written for the 2019 and 2024 editions.
    rows:
      - {when: {form: I}, if: b_m / (2 * tf_m) <= 170 / root_Fy and (d_m - 2 * tf_m) / tw_m <= web_limit, value: 1}
      - {when: {form: rectangular_hss}, if: "max(b_m, d_m) / tf_m - 4 <= 525 / root_Fy", value: 1}
      - when: {form: rectangular_hss}
        if: M_weak <= 0 and b_m / tf_m - 4 <= 525 / root_Fy and d_m / tw_m - 4 <= web_limit
        value: 1
      - {when: {form: round_hss}, if: d_m / tf_m <= 18000 / root_Fy**2, value: 1}
      - {value: 0}
  static_angle:
    meaning: 1 for an angle whose end connection need not be balanced
    rows:
      - when: {form: [angle, double_angle]}
        value: 1
        assume: >-
          The angle's end connection is statically loaded, so its eccentricity is neglected. That this standard allows
          it was not seen in a source.
      - {value: 0}
  A_eff:
    meaning: effective area of the member
    source: Rupture of a member in tension
    rows:
      - {if: given(shear_lag) or A_lag >= A_m, value: A_lag}
      - value: min(A_m, A_lag * 0.75 * Fu_attached / (phi * Fy_attached))
        note: shear lag counts against rupture, and not against yielding
