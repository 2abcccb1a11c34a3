extends: ["common:base", "common:plain-fillets", "common:one-sided"]
id: shigley-fatigue
edition: classic
version: 1.2.0
title: Factor of safety for infinite life, by the machine-design method
basis: service
kinds: [fillet, cjp]
other_metals:
  aluminium: a standard for aluminium, such as EN 1999-1-1 or the Aluminum Design Manual
  stainless: a standard for stainless steel, such as EN 1993-1-4 or AISC 370
  other: a standard for that metal

sources:
  - Shigley's Mechanical Engineering Design, the chapter on permanent joints. It gives no clause numbers.
leaves_out:
  - The static strength of the weld, and loads that are in no cycle. shigley-static checks those.
  - The member's normal stress unless it has a `section`, and finite life.
assumptions:
  - Each cycle is checked for infinite life, whatever its count, with every force as shear on the throat.

inputs:
  kfs: {per: weld, meaning: fatigue stress-concentration factor, dimension: number, least: 1, symbol: K_fs, also: kfs}
  criterion: {meaning: criterion for mean stress, values: [goodman, gerber], also: options.criterion}

quantities:
  n_d:
    meaning: design factor
    value: opt_design_factor
  K:
    meaning: fatigue stress-concentration factor
    rows:
      - {if: given(K_fs), value: K_fs}
    otherwise: >-
      give each weld its `kfs`: 1.2 for a reinforced butt weld, 1.5 at the toe of a transverse fillet, 2.7 at the end
      of a parallel fillet, or 2.0 for a T-butt joint with sharp corners
  S_u:
    meaning: lowest tensile strength of the electrode and the parts
    value: min(Fu_weld, Fu_min)
  k_a:
    meaning: surface factor, as forged
    source: Fatigue loading, endurance limit
    value: 39.9 * (S_u / (1 ksi))**-0.995
  k_b: {meaning: size factor, value: 1}
  k_c: {meaning: load factor for shear, source: "Fatigue loading, endurance limit", value: 0.59}
  S_se:
    meaning: endurance limit in shear
    source: Fatigue loading, endurance limit
    value: k_a * k_b * k_c * 0.5 * S_u
  S_su:
    meaning: ultimate strength in shear
    source: Fatigue loading
    value: 0.67 * S_u
  tau_a:
    meaning: alternating shear stress
    source: Fatigue loading
    value: K * delta_tau_r / 2
  tau_mean:
    meaning: mean shear stress
    value: K * mean_tau_r
  n_f:
    meaning: factor of safety in fatigue
    source: Fatigue loading
    rows:
      - {when: {criterion: gerber}, value: 2 / (tau_a / S_se + sqrt((tau_a / S_se)**2 + (2 * tau_mean / S_su)**2))}
      - {when: {criterion: goodman}, value: 1 / (tau_a / S_se + tau_mean / S_su)}
      - value: 1 / (tau_a / S_se + tau_mean / S_su)
        assume: "The Goodman line, the safer, is used; `options.criterion: gerber` takes the parabola."
  k_axial: {meaning: load factor for axial stress, source: "Fatigue loading, endurance limit", value: 0.85}
  sigma_p:
    meaning: normal stress in the parent beside the weld
    rows:
      - {when: {part: attached, section: true}, value: "max(sigma_face, sigma_nominal)"}
      - {value: sigma_face}
  sigma_vm:
    meaning: von Mises stress in the parent beside the weld
    source: Mechanics
    value: sqrt(sigma_p**2 + 3 * tau_b**2)
  tau_pa:
    meaning: alternating stress in the parent, with normal stress as the shear that uses as much of its endurance limit
    source: Fatigue loading, with normal stress added by weldcheck
    value: K * sqrt(delta_tau_b**2 + (k_c / k_axial * delta_sigma_p)**2) / 2
  tau_pm:
    meaning: mean stress in the parent, with normal stress as the shear that uses as much of its ultimate strength
    source: Fatigue loading, with normal stress added by weldcheck
    value: K * sqrt(mean_tau_b**2 + (0.67 * mean_sigma_p)**2)
  n_p:
    meaning: factor of safety of the parent metal in fatigue
    source: Fatigue loading
    rows:
      - {when: {criterion: gerber}, value: 2 / (tau_pa / S_se + sqrt((tau_pa / S_se)**2 + (2 * tau_pm / S_su)**2))}
      - {value: 1 / (tau_pa / S_se + tau_pm / S_su)}

clauses:
  - id: fatigue-safety
    title: Factor of safety for infinite life
    reference: Fatigue loading
    limit_state: fatigue
    when: {kind: [fillet, cjp]}
    demand: n_d
    capacity: n_f
  - id: parent-safety
    title: Parent metal, factor of safety for infinite life
    reference: Fatigue loading
    limit_state: fatigue
    when: {kind: fillet}
    per: part
    demand: n_d
    capacity: n_p
    note: The source checks shear. Normal stress is added as the root of the sum of the squares, each over its own limit.
  - id: parent-yield
    title: Parent metal, factor of safety against yielding in the first cycle
    reference: Static loading, parent metal
    limit_state: fatigue
    when: {kind: [fillet, cjp]}
    per: part
    demand: n_d
    capacity: Fy / peak_sigma_vm

charts:
  - title: Goodman and Gerber diagram
    clause: fatigue-safety
    vary: tau_mean
    from: 0
    to: S_su
    x_label: Mean shear stress
    y_label: Alternating shear stress
    curves:
      - {label: Goodman, y: S_se * (1 - tau_mean / S_su)}
      - {label: Gerber, y: S_se * (1 - (tau_mean / S_su)**2)}
    marks:
      - {label: This joint, y: tau_a}
      - {label: Times the design factor, x: n_d * tau_mean, y: n_d * tau_a}
