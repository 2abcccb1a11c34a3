# The steel beside a weld, and the attached member.
clauses:
  - id: base-yield
    title: Base metal through its thickness
    reference: Capacity of the connected part
    limit_state: base_metal
    when: {kind: [fillet, cjp, pjp]}
    per: part
    demand: sqrt(sigma_b**2 + 3 * tau_b**2)
    capacity: phi * f_n_part
  - id: plug-base
    title: Base metal round a plug or slot
    reference: Capacity of the connected part
    limit_state: base_metal
    when: {kind: [plug, slot]}
    per: part
    demand: sqrt(3) * n_shared * sqrt(f_n**2 + f_t**2) / t
    capacity: phi * f_n_part
  - id: member-yield
    title: Member
    reference: Capacity of the connected part
    limit_state: member
    when: {section: true, part: attached}
    per: part
    applies: whole_section == 0
    otherwise: all of the section is welded, so the base-metal clauses check it
    demand: sqrt(sigma_m**2 + 3 * tau_m**2)
    capacity: phi * f_n_part
  - id: scope-steel
    title: Strongest steel
    reference: Limit of this ruleset
    limit_state: scope
    per: part
    demand: Fy
    capacity: 690 MPa
    advice: this ruleset is for steel with a yield strength up to 690 MPa

quantities:
  F_gusset: {meaning: limit on the normal stress in a gusset, source: "Capacity of the connected part", value: phi * f_n_part}
  phi:
    meaning: capacity factor of the connected part
    source: Capacity of the connected part
    unconfirmed: &mises >-
      The standard's rules for the connected parts were not seen in a source. The von Mises stress is held to the lesser
      of fy and 0.85 fu, with a capacity factor of 0.90.
    value: 0.90
  f_n_part:
    meaning: nominal strength of the part, in yielding or rupture
    source: Capacity of the connected part
    unconfirmed: *mises
    value: min(Fy, 0.85 * Fu)
