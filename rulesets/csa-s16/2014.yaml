extends: [../csa-w59/_fillet-sizes.yaml, _members.yaml]
id: csa-s16
edition: "2014"
version: 1.2.0
title: CSA S16-14, clause 13.13, limit states
basis: factored
methods: [elastic, inelastic]
kinds: [fillet, cjp, pjp, plug, slot]
other_metals:
  aluminium: CSA S157 with CSA W59.2
  stainless: a standard for stainless steel, such as EN 1993-1-4 or AISC 370
  other: a standard for that metal

sources:
  - Public secondary sources on CSA S16 and W59, with worked examples by CISC and N. M. Holtz.
leaves_out:
  - The instantaneous center. An eccentric group stays elastic.
  - Any credit for a fillet over a groove weld, the smallest PJP throat, and the dimensions of plugs and slots.

inelastic:
  mixed: k_mixed
  rings: true
  plates: true
  unless:
    - when: {shape: rectangular_hss}
      if: f_z > 0
      text: &hss weldcheck takes no directional increase at the end of a rectangular HSS in tension, which is safe.
    - {when: {shape: rectangular_hss, type: lap}, text: *hss}

quantities:
  F_gusset: {meaning: limit on the normal stress in a gusset, source: "Yielding of the connected part", value: phi * Fy}
  throat:
    meaning: effective throat
    rows:
      - {when: {kind: {not: pjp}}, value: throat_drawn}
      - {if: not given(depth), value: throat_drawn - underfill}
    otherwise: this ruleset has no table of PJP throats; give `throat` in place of the groove's depth
  phi_w: {meaning: resistance factor for welds, source: "13.13, resistance factor", value: 0.67}
  phi: {meaning: resistance factor for yielding, source: Resistance factors, value: 0.90}
  X_u: {meaning: electrode strength, value: FEXX}
  k_theta:
    meaning: increase for the angle of loading
    source: 13.13.2.2
    value: 1.00 + 0.50 * sin(theta)**1.5
  M_w:
    meaning: reduction for a line that is not the nearest to transverse
    source: 13.13.2.2
    value: (0.85 + theta / 600) / (0.85 + theta_max / 600)
  k_mixed:
    meaning: strength factor of this line in a concentric group
    value: k_theta * M_w
  k_ds:
    meaning: directional strength factor
    source: 13.13.2.2
    rows:
      - {when: {regime: linear}, value: k_theta}
      - {when: {regime: mixed}, value: k_mixed}
      - {value: 1.0}
  F_v:
    meaning: factored shear resistance of a groove, plug or slot weld
    source: 13.13.2.1
    value: 0.67 * phi_w * min(X_u, Fu_min)

clauses:
  - id: fillet-shear
    title: Fillet, resultant on the throat
    reference: 13.13.2.2
    limit_state: weld_metal
    when: {kind: fillet}
    demand: tau_r
    capacity: 0.67 * phi_w * X_u * k_ds
  - id: fusion-face
    title: Base metal at the fusion face
    reference: 13.13.2.2
    limit_state: base_metal
    when: {kind: fillet}
    per: part
    applies: FEXX > X_match
    otherwise: the electrode is not over-matched
    demand: f_r / leg_part
    capacity: 0.67 * phi_w * Fu
    unconfirmed: That the area is the leg times the length, with no directional increase, was not seen in a source.
  - id: groove-shear
    title: Groove, plug or slot weld, shear
    reference: 13.13.2.1
    limit_state: weld_metal
    when: {kind: [cjp, pjp, plug, slot]}
    demand: tau_w
    capacity: F_v
    note: The fusion face is taken to be no larger than the throat.
    unconfirmed: &unseen This rule was not seen in a source.
  - id: pjp-normal
    title: PJP, normal stress with any shear
    reference: 13.13.3
    limit_state: weld_metal
    when: {kind: pjp}
    demand: sqrt((sigma_perp / (phi_w * min(X_u, Fu_min)))**2 + (tau_w / F_v)**2)
    capacity: 1
    note: Compression is held to the limit for tension, and shear is added as the root of the sum of the squares.
    unconfirmed: *unseen
  - id: cjp-normal
    title: CJP, as the base metal
    reference: 13.13.3
    limit_state: base_metal
    when: {kind: cjp}
    demand: sqrt((sigma_cjp_t + sigma_cjp_c)**2 + 3 * tau_cjp**2)
    capacity: phi * Fy_min
    unconfirmed: *unseen
  - id: cjp-filler
    title: CJP, matching electrode
    reference: 13.13.3
    limit_state: detailing
    when: {kind: cjp}
    demand: Fu_min
    capacity: FEXX
    advice: a CJP weld counts as base metal only with a matching electrode
    unconfirmed: *unseen
  - id: plug-no-tension
    title: Plug or slot, no tension
    reference: Limit of this ruleset
    limit_state: scope
    when: {kind: [plug, slot]}
    require: sigma_t <= 0
    advice: this ruleset has plug and slot welds in shear only, and this load pulls on one
  - id: base-yield
    title: Base metal through its thickness
    reference: Yielding of the connected part
    limit_state: base_metal
    when: {kind: [fillet, cjp, pjp]}
    per: part
    demand: sqrt(sigma_b**2 + 3 * tau_b**2)
    capacity: phi * Fy
    unconfirmed: &mises The standard's own rule was not seen in a source. This is the von Mises stress against phi Fy.
  - id: plug-base
    title: Base metal round a plug or slot
    reference: Yielding of the connected part
    limit_state: base_metal
    when: {kind: [plug, slot]}
    per: part
    demand: sqrt(3) * n_shared * sqrt(f_n**2 + f_t**2) / t
    capacity: phi * Fy
    unconfirmed: *mises
  - id: member-yield
    title: Member
    reference: Yielding of the connected part
    limit_state: member
    when: {section: true}
    applies: whole_section == 0
    otherwise: all of the section is welded, so the base-metal clauses check it
    demand: sqrt(sigma_m**2 + 3 * tau_m**2)
    capacity: phi * Fy_attached
    unconfirmed: *mises
