# The S-N curves, Miner's sum, and normal with shear stress.
overrides: [n_curve]

charts:
  - title: S-N curve of the toe
    clause: toe-normal
    vary: n_curve
    from: 1e4
    to: 1e9
    log: true
    x_label: Cycles
    y_label: Normal stress range
    curves: [{label: Design curve, y: k_toe * C_toe}]
    marks: [{label: This joint, x: "min(n_curve, 1e9)", y: sigma_toe}]
  - title: S-N curves of the throat
    clause: root-normal
    vary: n_curve
    from: 1e4
    to: 1e9
    log: true
    x_label: Cycles
    y_label: Stress range
    curves: [{label: Normal, y: k_root * C_root}, {label: Shear, y: k_shear * C_shear}]
    marks:
      - {label: "This joint, normal", x: "min(n_curve, 1e9)", y: sigma_root}
      - {label: "This joint, shear", x: "min(n_curve, 1e9)", y: tau_root}

clauses:
  - id: toe-normal
    title: Toe, normal stress range
    reference: S-N curve, normal stress
    limit_state: fatigue
    per: part
    demand: sigma_toe
    capacity: k_toe * C_toe
  - id: toe-shear
    title: Base metal, shear stress range
    reference: S-N curve, shear stress
    limit_state: fatigue
    per: part
    demand: tau_toe
    capacity: k_shear * C_parent
  - id: root-normal
    title: Root, normal stress range
    reference: S-N curve, normal stress
    limit_state: fatigue
    when: {kind: [fillet, pjp]}
    demand: sigma_root
    capacity: k_root * C_root
  - id: root-shear
    title: Throat, shear stress range
    reference: S-N curve, shear stress
    limit_state: fatigue
    when: {kind: [fillet, pjp]}
    demand: tau_root
    capacity: k_shear * C_shear
  - id: range-normal
    title: Largest normal stress range
    reference: Limit on the range
    limit_state: fatigue
    per: part
    demand: sigma_detail
    capacity: 1.5 * Fy
    unconfirmed: This limit was not seen in a source.
  - id: range-shear
    title: Largest shear stress range
    reference: Limit on the range
    limit_state: fatigue
    per: part
    demand: max(delta_tau_b, delta_tau_par)
    capacity: 1.5 * Fy / sqrt(3)
    unconfirmed: This limit was not seen in a source.
  - id: toe-damage
    title: Toe, Miner's sum
    reference: Variable amplitude
    limit_state: fatigue
    per: part
    applies: constant == 0
    otherwise: the amplitude is constant
    demand: max(total(d_toe), total(d_toe_shear))
    capacity: D_limit
  - id: toe-combined
    title: Toe, normal with shear stress
    reference: Gough-Pollard combination
    limit_state: fatigue
    per: part
    applies: u_toe > 0 and u_toe_shear > 0
    otherwise: normal and shear ranges do not act together
    demand: u_toe**2 + u_toe_shear**2
    capacity: CV
    unconfirmed: The form of the combination was not seen in a source.
  - id: root-damage
    title: Root, Miner's sum
    reference: Variable amplitude
    limit_state: fatigue
    when: {kind: [fillet, pjp]}
    applies: constant == 0
    otherwise: the amplitude is constant
    demand: max(total(d_root), total(d_root_shear))
    capacity: D_limit
  - id: root-combined
    title: Root, normal with shear stress
    reference: Gough-Pollard combination
    limit_state: fatigue
    when: {kind: [fillet, pjp]}
    applies: u_root > 0 and u_root_shear > 0
    otherwise: normal and shear ranges do not act together
    demand: u_root**2 + u_root_shear**2
    capacity: CV
    unconfirmed: The form of the combination was not seen in a source.

quantities:
  n_curve:
    meaning: cycles at which the S-N curve is read
    rows:
      - {if: n_blocks > 1 and constant == 1, value: total(n), note: entries of one range add up}
      - {value: n}
  spread:
    meaning: how far this cycle's ranges of force fall short of the largest in the spectrum
    value: (largest(delta_f_n) - delta_f_n) + (largest(delta_f_t) - delta_f_t) + (largest(delta_f_z) - delta_f_z)
  constant:
    meaning: 1 where the amplitude is constant
    source: weldcheck's choice
    rows:
      - {if: n_blocks == 1, value: 1}
      - {if: largest(spread) <= 1e-6 * largest(delta_f_r), value: 1, note: every entry has the same range}
      - {value: 0}
  k_toe:
    meaning: strength at this count over that at 2 million
    source: S-N curve, normal stress
    rows:
      - {if: n_curve <= 1e7, value: (2e6 / n_curve)**(1 / 3)}
      - {if: n_curve >= infinite, value: 0.5848, note: the knee}
      - {if: constant == 1, value: 0.5848 * (1e7 / n_curve)**(1 / 22)}
      - {value: 0.5848 * (1e7 / n_curve)**(1 / 5)}
  k_root:
    meaning: the same for the root
    value: k_toe
  k_shear:
    meaning: shear strength at this count over that at 2 million
    source: S-N curve, shear stress
    unconfirmed: >-
      The shear curve was not seen in a source. Its slope is kept beyond the knee at 100 million, which is safe.
    rows:
      - {if: n_curve >= infinite, value: (2e6 / 1e8)**(1 / 5), note: the knee}
      - {value: (2e6 / n_curve)**(1 / 5)}
  D_limit: {meaning: permitted Miner's sum, source: Variable amplitude, value: 0.5}
  CV:
    meaning: comparison value
    source: Gough-Pollard combination
    rows:
      - if: constant == 1
        value: 1.0
        note: one cycle between two loads is proportional
        unconfirmed: The value for proportional loading was not seen in a source.
      - when: {proportional: true}
        value: 1.0
        unconfirmed: The value for proportional loading was not seen in a source.
      - {value: 0.5, assume: "A spectrum is taken to be non-proportional; `options.proportional: true` says otherwise."}
  d_toe:
    meaning: damage at the toe from this cycle's normal stress
    source: Variable amplitude
    rows:
      - {if: n >= infinite, value: 0, note: an infinite count is outside the scope}
      - {if: sigma_toe >= 0.5848 * C_toe, value: n / 2e6 * (sigma_toe / C_toe)**3}
      - {value: n / 1e7 * (sigma_toe / (0.5848 * C_toe))**5}
  d_toe_shear:
    meaning: damage at the toe from this cycle's shear stress
    source: Variable amplitude
    rows:
      - {if: n >= infinite, value: 0, note: an infinite count is outside the scope}
      - {value: n / 2e6 * (tau_toe / C_parent)**5}
  u_toe:
    meaning: equivalent normal range at the toe over its resistance
    source: Variable amplitude
    rows:
      - {if: constant == 1, value: sigma_toe / (k_toe * C_toe)}
      - {value: (total(d_toe) / D_limit)**(1 / 3)}
  u_toe_shear:
    meaning: equivalent shear range at the toe over its resistance
    source: Variable amplitude
    rows:
      - {if: constant == 1, value: tau_toe / (k_shear * C_parent)}
      - {value: (total(d_toe_shear) / D_limit)**(1 / 5)}
  d_root:
    meaning: damage at the root from this cycle's normal stress
    source: Variable amplitude
    rows:
      - {if: n >= infinite, value: 0, note: an infinite count is outside the scope}
      - {if: sigma_root >= 0.5848 * C_root, value: n / 2e6 * (sigma_root / C_root)**3}
      - {value: n / 1e7 * (sigma_root / (0.5848 * C_root))**5}
  d_root_shear:
    meaning: damage at the root from this cycle's shear stress
    source: Variable amplitude
    rows:
      - {if: n >= infinite, value: 0, note: an infinite count is outside the scope}
      - {value: n / 2e6 * (tau_root / C_shear)**5}
  u_root:
    meaning: equivalent normal range at the root over its resistance
    source: Variable amplitude
    rows:
      - {if: constant == 1, value: sigma_root / (k_root * C_root)}
      - {value: (total(d_root) / D_limit)**(1 / 3)}
  u_root_shear:
    meaning: equivalent shear range at the root over its resistance
    source: Variable amplitude
    rows:
      - {if: constant == 1, value: tau_root / (k_shear * C_shear)}
      - {value: (total(d_root_shear) / D_limit)**(1 / 5)}
