extends: ["common:base", "common:plain-fillets", "common:one-sided", "common:gusset-section"]
id: asme-bth-1
edition: undated
version: 1.1.0
title: ASME BTH-1, Design of below-the-hook lifting devices, welds of a lifting lug
basis: service
kinds: [fillet, cjp, pjp]
for_fatigue: aisc-asd or aws (weldcheck has no rules for BTH-1's service classes)
other_metals:
  aluminium: a standard for aluminium, such as EN 1999-1-1 or the Aluminum Design Manual
  stainless: a standard for stainless steel, such as EN 1993-1-4 or AISC 370
  other: a standard for that metal

sources:
  - One engineer's public design calculations for the allowables, and two public guides for the design factors. They name no edition.
leaves_out:
  - The pin hole, in tension, fracture, shear and bearing; and buckling of the lug.
  - Limits on weld size and length, and plug and slot welds.
  - Fatigue, which every service class but the lowest calls for.
notes:
  - No published example of a weld was found, so the allowables rest on one secondary source.
assumptions:
  - The loads are those of the rated load with the weight of the lifter. The design factor covers ordinary impact.
outside:
  - the lug's pin hole, the limits on weld size, and fatigue in a service class above the lowest

inputs:
  design_category: {per: joint, meaning: design category, values: [A, B, C], default: B, source: Design factors}

clauses:
  - id: weld-shear
    title: Fillet or PJP, resultant on the throat
    reference: 3-3.4
    limit_state: weld_metal
    when: {kind: [fillet, pjp]}
    demand: tau_r
    capacity: 0.60 * E_xx / (1.20 * N_d)
    unconfirmed: &one This allowable was seen in one secondary source only.
  - id: cjp-stress
    title: CJP, as the base metal
    reference: Allowable stress of the base metal
    limit_state: base_metal
    when: {kind: cjp}
    per: part
    demand: sqrt((sigma_cjp_t + sigma_cjp_c)**2 + 3 * tau_cjp**2)
    capacity: F_t
    unconfirmed: That a CJP weld counts as base metal was not seen in a source.
  - id: cjp-filler
    title: CJP, matching filler metal
    reference: Limit of this ruleset
    limit_state: scope
    when: {kind: cjp}
    demand: Fu_min
    capacity: FEXX
    advice: a CJP weld counts as base metal only with an `electrode` that is as strong
  - id: base-shear
    title: Base metal, shear through the thickness
    reference: 3-2.3.6
    limit_state: base_metal
    when: {kind: [fillet, cjp, pjp]}
    per: part
    demand: tau_b
    capacity: Fy / (sqrt(3) * N_d)
    unconfirmed: *one
  - id: base-normal
    title: Base metal, normal stress with any shear
    reference: Allowable stress of the base metal
    limit_state: base_metal
    when: {kind: [fillet, cjp, pjp]}
    per: part
    applies: sigma_b > 0
    otherwise: there is no normal stress
    demand: sqrt(sigma_b**2 + 3 * tau_b**2)
    capacity: F_t
    note: Shear is added as the von Mises stress, which is weldcheck's choice.
  - id: member-stress
    title: Member
    reference: Allowable stress of the base metal
    limit_state: member
    when: {section: true, part: attached}
    per: part
    applies: whole_section == 0
    otherwise: all of the section is welded, so the base-metal clauses check it
    demand: sqrt(sigma_m**2 + 3 * tau_m**2)
    capacity: F_t
  - id: scope-length
    title: Fillet that is neither very short nor a long lap
    reference: Limit of this ruleset
    limit_state: scope
    when: {kind: fillet}
    require: 4 * leg <= L_run and L_lap <= 100 * leg
    advice: >-
      this ruleset has no rule for a fillet under 4 legs long, or for a lap over 100 legs long; `end_loaded: false` says
      that a long weld is a seam

quantities:
  F_gusset: {meaning: limit on the normal stress in a gusset, source: "Allowable stress of the base metal", value: F_t}
  N_d:
    meaning: nominal design factor
    source: Design factors
    table:
      - [design_category, value, unconfirmed]
      - [A,               2.0,   ~]
      - [B,               3.0,   ~]
      - [C,               6.0,   The design factor of category C was not seen in a source.]
  E_xx:
    meaning: filler metal strength that counts
    source: weldcheck's choice
    rows:
      - {if: "FEXX <= max(80 ksi, Fu_min + 10 ksi)", value: FEXX}
      - value: max(80 ksi, Fu_min + 10 ksi)
        assume: The filler metal is far stronger than the steel, so it counts only to one strength level above matching.
  F_t:
    meaning: allowable tensile stress of the part
    source: Allowable stress of the base metal
    unconfirmed: The allowables in tension were not seen in a source.
    value: min(Fy / N_d, Fu / (1.20 * N_d))
  L_lap:
    meaning: length of the weld where it may be end-loaded
    rows:
      - {when: {end_loaded: true}, value: L_line}
      - {when: {type: lap, end_loaded: unstated, closed: false}, value: L_line}
      - {value: 0}
  throat:
    meaning: effective throat
    rows:
      - {when: {kind: {not: pjp}}, value: throat_drawn}
      - {if: not given(depth), value: throat_drawn - underfill}
    otherwise: this ruleset has no table of PJP throats; give `throat` in place of the groove's depth
