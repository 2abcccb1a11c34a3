extends: ["common:base", "common:plain-fillets", "common:one-sided", "common:gusset-section"]
id: aisc-asd
edition: classic
version: 1.2.0
title: AISC allowable stresses as the machine-design texts give them
basis: service
kinds: [fillet, cjp]
for_fatigue: aisc-asd:2022 or shigley-fatigue
other_metals:
  aluminium: the Aluminum Design Manual
  stainless: AISC 370
  other: a standard for that metal

sources:
  - Shigley's Mechanical Engineering Design, the chapter on permanent joints. It gives no clause numbers.
leaves_out:
  - Limits on weld size and length, the long-weld reduction and the matching of filler metal. aisc-asd:2022 has them.
  - Shear and buckling of the member.

quantities:
  F_gusset: {meaning: limit on the normal stress in a gusset, source: "Allowable table, base metal", value: 0.60 * Fy}
  F_base:
    meaning: allowable normal stress of the base metal
    source: Allowable table, base metal and bearing
    rows:
      - {when: {kind: cjp, bearing: true}, if: sigma_perp < 0, value: 0.90 * Fy, note: bearing}
      - {value: 0.60 * Fy}

clauses:
  - id: weld-shear
    title: Fillet, resultant on the throat
    reference: Allowable table, shear
    limit_state: weld_metal
    when: {kind: fillet}
    demand: tau_r
    capacity: 0.30 * FEXX
  - id: fusion-face
    title: Base metal at the fusion face
    reference: Allowable table, base metal in shear
    limit_state: base_metal
    when: {kind: fillet}
    per: part
    demand: f_r / leg_part
    capacity: 0.40 * Fy
  - id: butt-tension
    title: Butt weld, tension and bending
    reference: Allowable table, tension and bending
    limit_state: weld_metal
    when: {kind: cjp}
    demand: sigma_t
    capacity: 0.60 * Fy_min
    note: Bending is allowed from 0.60 Fy to 0.66 Fy. The lower figure is used.
  - id: butt-compression
    title: Butt weld, compression
    reference: Allowable table, simple compression
    limit_state: weld_metal
    when: {kind: cjp, bearing: {not: true}}
    demand: sigma_c
    capacity: 0.60 * Fy_min
  - id: butt-bearing
    title: Butt weld, bearing
    reference: Allowable table, bearing
    limit_state: weld_metal
    when: {kind: cjp, bearing: true}
    demand: sigma_c
    capacity: 0.90 * Fy_min
  - id: butt-shear
    title: Butt weld, shear
    reference: Allowable table, shear
    limit_state: weld_metal
    when: {kind: cjp}
    demand: tau_w
    capacity: 0.30 * FEXX
  - id: butt-base-shear
    title: Base metal at a butt weld, shear
    reference: Allowable table, base metal in shear
    limit_state: base_metal
    when: {kind: cjp}
    demand: tau_w
    capacity: 0.40 * Fy_min
    unconfirmed: The source applies 0.40 Fy beside a fillet. It is applied beside a butt weld too, which is safe.
  - id: base-shear
    title: Base metal, shear through the thickness
    reference: Allowable table, base metal in shear
    limit_state: base_metal
    when: {kind: [fillet, cjp]}
    per: part
    demand: tau_b
    capacity: 0.40 * Fy
    note: &section The source gives the allowable. Applying it through the thickness beside the weld is weldcheck's choice.
  - id: base-normal
    title: Base metal, normal stress
    reference: Allowable table, base metal
    limit_state: base_metal
    when: {kind: [fillet, cjp]}
    per: part
    demand: sigma_b
    capacity: F_base
    note: *section
  - id: member-stress
    title: Member, normal stress
    reference: Allowable table, member in tension
    limit_state: member
    when: {section: true}
    demand: sigma_m
    capacity: 0.60 * Fy_attached
