extends: ["common:base", "common:plain-fillets", "common:one-sided", "common:gusset-section"]
id: aws-d1.1
edition: classic
version: 1.2.0
title: AWS D1.1 allowable stresses as long taught, with the base metal limits applied on the throat
basis: service
kinds: [fillet, cjp, pjp]
for_fatigue: aws-d1.1:2020
other_metals:
  aluminium: AWS D1.2 with the Aluminum Design Manual
  stainless: AWS D1.6
  other: a standard for that metal

sources:
  - Welding-design course notes. They give no clause numbers.
leaves_out:
  - Limits on weld size and length, the long-weld reduction and the matching of filler metal. aws-d1.1:2020 has them.
  - Shear and buckling of the member.
  - Any credit for a PJP joint that is designed to bear, or for a fillet that reinforces a groove weld.

quantities:
  F_gusset: {meaning: limit on the normal stress in a gusset, source: "Allowable table, base metal", value: 0.60 * Fy}
  throat:
    meaning: effective throat
    source: Course notes, effective throat
    rows:
      - {when: {kind: {not: pjp}}, value: throat_drawn}
      - {if: not given(depth), value: throat_drawn - underfill}
      - {when: {groove: [J, U]}, value: depth - underfill}
      - {if: groove_angle >= 60, value: depth - underfill}
    otherwise: a narrow groove's throat is less than its depth by an amount that the source does not give; give `throat`
  F_v:
    meaning: allowable shear stress
    source: Allowable table, shear
    value: min(0.30 * FEXX, 0.40 * Fy_min)

clauses:
  - id: fillet-resultant
    title: Fillet, resultant on the throat
    reference: Allowable table, fillet in shear
    limit_state: weld_metal
    when: {kind: fillet}
    demand: tau_r
    capacity: F_v
  - id: throat-tension
    title: Tension normal to the throat
    reference: Allowable table, PJP and fillet
    limit_state: weld_metal
    when: {kind: [fillet, pjp]}
    demand: sigma_t
    capacity: min(0.30 * FEXX, 0.40 * Fy_min)
  - id: throat-compression
    title: Compression normal to the throat
    reference: Allowable table, PJP and fillet
    limit_state: weld_metal
    when: {kind: [fillet, pjp]}
    demand: sigma_c
    capacity: min(0.50 * FEXX, 0.60 * Fy_min)
  - id: throat-shear
    title: Shear along the weld
    reference: Allowable table, PJP and fillet
    limit_state: weld_metal
    when: {kind: [fillet, pjp]}
    demand: abs(tau_par)
    capacity: F_v
  - id: pjp-resultant
    title: PJP, tension with shear
    reference: Allowable table, PJP in shear
    limit_state: weld_metal
    when: {kind: pjp}
    demand: sqrt(sigma_t**2 + tau_w**2)
    capacity: F_v
    note: The table has no row for shear across a PJP weld, so it is combined here as for a fillet.
  - id: parallel-stress
    title: Tension or compression along the weld
    reference: Allowable table, stress parallel to the axis
    limit_state: weld_metal
    waived: the allowable is that of the base metal, so it belongs to the design of the member
  - id: cjp-normal
    title: CJP, tension or compression
    reference: Allowable table, CJP
    limit_state: base_metal
    when: {kind: cjp}
    demand: abs(sigma_perp)
    capacity: 0.60 * Fy_min
  - id: cjp-shear
    title: CJP, shear
    reference: Allowable table, CJP
    limit_state: weld_metal
    when: {kind: cjp}
    demand: tau_w
    capacity: F_v
  - id: base-shear
    title: Base metal, shear through the thickness
    reference: Allowable table, base metal in shear
    limit_state: base_metal
    when: {kind: [fillet, cjp, pjp]}
    per: part
    demand: tau_b
    capacity: 0.40 * Fy
    note: &section The source gives the allowable. Applying it through the thickness beside the weld is weldcheck's choice.
  - id: base-normal
    title: Base metal, normal stress
    reference: Allowable table, base metal
    limit_state: base_metal
    when: {kind: [fillet, cjp, pjp]}
    per: part
    demand: sigma_b
    capacity: 0.60 * Fy
    note: *section
  - id: member-stress
    title: Member, normal stress
    reference: Allowable table, base metal
    limit_state: member
    when: {section: true}
    demand: sigma_m
    capacity: 0.60 * Fy_attached
