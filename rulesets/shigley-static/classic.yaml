extends: ["common:base", "common:plain-fillets", "common:one-sided", "common:gusset-section"]
id: shigley-static
edition: classic
version: 1.2.0
title: Factors of safety under static load, by the machine-design method
basis: service
kinds: [fillet, spot, seam]
for_fatigue: shigley-fatigue
other_metals:
  aluminium: a standard for aluminium, such as EN 1999-1-1 or the Aluminum Design Manual
  stainless: a standard for stainless steel, such as EN 1993-1-4 or AISC 370
  other: a standard for that metal

sources:
  - Shigley's Mechanical Engineering Design, the chapter on permanent joints. It gives no clause numbers.
leaves_out:
  - Limits on weld size, length and spacing.
  - Tearing from a spot weld to an edge, and buckling of the member.
assumptions:
  - A cold-drawn steel has only its hot-rolled strengths beside a weld. Named AISI grades have them; give them for others.
  - when: {kind: [spot, seam]}
    text: Spot and seam welds want a larger design factor than bolts would.

quantities:
  F_gusset: {meaning: limit on the normal stress in a gusset, source: "Static loading, parent metal", value: Fy / n_d}
  n_d:
    meaning: design factor
    value: opt_design_factor
  n_weld:
    meaning: factor of safety of the weld
    source: Static loading, distortion-energy theory
    value: 0.577 * Fy_weld / tau_r
  n_spot:
    meaning: factor of safety of the spot or seam
    source: Static loading, distortion-energy theory
    unconfirmed: The source gives the stress in a spot or seam but no strength. The weakest yield strength is used.
    value: 0.577 * min(Fy_weld, Fy_min) / tau_w
  n_parent:
    meaning: factor of safety of the parent metal beside the weld
    source: Static loading, distortion-energy theory
    rows:
      - when: {kind: spot}
        value: 0.577 * Fy * t / (n_shared * sqrt(f_n**2 + f_t**2))
        note: shear on the spot's perimeter
      - {value: Fy / sqrt(sigma_b**2 + (tau_b / 0.577)**2)}
  n_member:
    meaning: factor of safety of the member
    source: Static loading, distortion-energy theory
    value: Fy_attached / max(sigma_m, tau_m / 0.577)
  phi: {meaning: "angle between a plane through the root and the leg, degrees", source: Mechanics, value: 45}
  sigma_plane:
    meaning: normal stress on that plane
    value: f_r * cos(phi) * (cos(phi) + sin(phi)) / leg
  tau_plane:
    meaning: shear stress on that plane
    value: f_r * sin(phi) * (cos(phi) + sin(phi)) / leg

clauses:
  - id: weld-safety
    title: Fillet, factor of safety
    reference: Static loading, weld metal
    limit_state: weld_metal
    when: {kind: fillet}
    demand: n_d
    capacity: n_weld
    note: Every force on a fillet counts as shear on its throat.
  - id: spot-safety
    title: Spot or seam, factor of safety
    reference: Resistance welding
    limit_state: weld_metal
    when: {kind: [spot, seam]}
    demand: n_d
    capacity: n_spot
  - id: spot-no-tension
    title: Spot or seam, no tension
    reference: Resistance welding
    limit_state: scope
    when: {kind: [spot, seam]}
    require: sigma_t <= 0
    advice: spot and seam welds are for shear, and this load pulls on one
  - id: parent-safety
    title: Parent metal through its thickness, factor of safety
    reference: Static loading, parent metal
    limit_state: base_metal
    when: {kind: [fillet, spot, seam]}
    per: part
    demand: n_d
    capacity: n_parent
    note: The distortion-energy theory is applied to the section beside the weld. That section is weldcheck's choice.
  - id: member-safety
    title: Member, factor of safety
    reference: Static loading, attached member
    limit_state: member
    when: {section: true}
    demand: n_d
    capacity: n_member
    note: The source checks normal stress alone. Mean shear is held to 0.577 of yield here too.

charts:
  - title: Stress on a plane through the root, were the governing force all across the fillet
    clause: weld-safety
    vary: phi
    from: 0
    to: 90
    x_label: Angle of the plane, degrees
    y_label: Stress
    curves:
      - {label: Normal, y: sigma_plane}
      - {label: Shear, y: tau_plane}
      - {label: Von Mises, y: sqrt(sigma_plane**2 + 3 * tau_plane**2)}
    marks:
      - {label: "Design shear, 1.414 F/hl", x: 45, y: 1.414 * f_r / leg}
      - {label: "Peak shear, 1.207 F/hl", x: 67.5, y: 1.207 * f_r / leg}
      - {label: "Peak von Mises, 2.16 F/hl", x: 62.5, y: 2.16 * f_r / leg}
