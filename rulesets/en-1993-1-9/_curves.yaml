# The S-N curves of 7.1, and the checks of section 8.
overrides: [sigma_root]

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
    reference: 7.1, 8(2), Tables 8.3 to 8.5
    limit_state: fatigue
    per: part
    demand: sigma_toe
    capacity: k_toe * C_toe
  - id: toe-shear
    title: Base metal, shear stress range
    reference: 7.1, 8(2)
    limit_state: fatigue
    per: part
    demand: tau_toe
    capacity: k_shear * C_parent
  - id: root-normal
    title: Root, normal stress range
    reference: Table 8.5, detail 3
    limit_state: fatigue
    when: {kind: [fillet, pjp]}
    demand: sigma_root
    capacity: k_root * C_root
  - id: root-shear
    title: Throat, shear stress range
    reference: Table 8.5, details 8 and 9
    limit_state: fatigue
    when: {kind: [fillet, pjp]}
    demand: tau_root
    capacity: k_shear * C_shear
  - id: range-normal
    title: Largest normal stress range
    reference: 8(1)
    limit_state: fatigue
    per: part
    demand: sigma_detail
    capacity: 1.5 * Fy
  - id: range-shear
    title: Largest shear stress range
    reference: 8(1)
    limit_state: fatigue
    per: part
    demand: max(delta_tau_b, delta_tau_par)
    capacity: 1.5 * Fy / sqrt(3)
  - id: toe-damage
    title: Toe, Miner's sum of normal and shear damage
    reference: 8(3), eq. 8.3
    limit_state: fatigue
    per: part
    demand: total(d_toe) + total(d_toe_shear)
    capacity: 1
    note: Each sum is the third or fifth power of its equivalent range at 2 million cycles over the strength.
  - id: root-damage
    title: Root, Miner's sum of normal and shear damage
    reference: 8(3), eq. 8.3
    limit_state: fatigue
    when: {kind: [fillet, pjp]}
    demand: total(d_root) + total(d_root_shear)
    capacity: 1
    note: Each sum is the third or fifth power of its equivalent range at 2 million cycles over the strength.

quantities:
  sigma_root:
    meaning: design range of stress across the throat
    source: 5(6)
    unconfirmed: This definition of the weld's stress range was not seen in a source.
    value: gamma_Ff * sqrt(delta_sigma_perp**2 + delta_tau_perp**2)
  k_shear:
    meaning: shear strength at this count over that at 2 million
    source: "7.1"
    rows:
      - {if: n_curve <= 1e8, value: (2e6 / n_curve)**(1 / 5)}
      - {value: 0.4573, note: the cut-off}
  k_toe:
    meaning: strength of the toe at this count over that at 2 million
    source: "7.1"
    rows:
      - {if: n_curve <= 5e6, value: (2e6 / n_curve)**(1 / 3)}
      - {if: n_blocks == 1 or largest(sigma_toe) <= 0.7368 * C_toe, value: 0.7368, note: the constant-amplitude limit}
      - {if: n_curve <= 1e8, value: 0.7368 * (5e6 / n_curve)**(1 / 5)}
      - {value: 0.7368 * 0.5493, note: the cut-off}
  d_toe:
    meaning: damage at the toe from this cycle's normal stress
    source: 7.1, and Miner's rule
    rows:
      - {if: largest(sigma_toe) <= 0.7368 * C_toe, value: 0, note: no range passes the constant-amplitude limit}
      - {if: sigma_toe >= 0.7368 * C_toe, value: n / 2e6 * (sigma_toe / C_toe)**3}
      - {if: sigma_toe > 0.7368 * 0.5493 * C_toe, value: n / 5e6 * (sigma_toe / (0.7368 * C_toe))**5}
      - {value: 0, note: below the cut-off}
  d_toe_shear:
    meaning: damage at the toe from this cycle's shear stress
    source: 7.1, and Miner's rule
    rows:
      - {if: tau_toe > 0.4573 * C_parent, value: n / 2e6 * (tau_toe / C_parent)**5}
      - {value: 0, note: below the cut-off}
  k_root:
    meaning: strength of the root at this count over that at 2 million
    source: "7.1"
    rows:
      - {if: n_curve <= 5e6, value: (2e6 / n_curve)**(1 / 3)}
      - {if: n_blocks == 1 or largest(sigma_root) <= 0.7368 * C_root, value: 0.7368, note: the constant-amplitude limit}
      - {if: n_curve <= 1e8, value: 0.7368 * (5e6 / n_curve)**(1 / 5)}
      - {value: 0.7368 * 0.5493, note: the cut-off}
  d_root:
    meaning: damage at the root from this cycle's normal stress
    source: 7.1, and Miner's rule
    rows:
      - {if: largest(sigma_root) <= 0.7368 * C_root, value: 0, note: no range passes the constant-amplitude limit}
      - {if: sigma_root >= 0.7368 * C_root, value: n / 2e6 * (sigma_root / C_root)**3}
      - {if: sigma_root > 0.7368 * 0.5493 * C_root, value: n / 5e6 * (sigma_root / (0.7368 * C_root))**5}
      - {value: 0, note: below the cut-off}
  d_root_shear:
    meaning: damage at the root from this cycle's shear stress
    source: 7.1, and Miner's rule
    rows:
      - {if: tau_root > 0.4573 * C_shear, value: n / 2e6 * (tau_root / C_shear)**5}
      - {value: 0, note: below the cut-off}
