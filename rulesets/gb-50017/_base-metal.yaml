# The steel beside a weld, and the attached member.
clauses:
  - id: base-stress
    title: Base metal through its thickness
    reference: Strength of the connected part
    limit_state: base_metal
    when: {kind: [fillet, cjp]}
    per: part
    demand: sqrt(sigma_b**2 + 3 * tau_b**2)
    capacity: f_part
    unconfirmed: &mises >-
      The standard's rules for the connected parts were not seen in a source. The von Mises stress is held to the design
      strength of the steel.
  - id: member-stress
    title: Member
    reference: Strength of the connected part
    limit_state: member
    when: {section: true, part: attached}
    per: part
    applies: whole_section == 0
    otherwise: all of the section is welded, so the base-metal clauses check it
    demand: sqrt(sigma_m**2 + 3 * tau_m**2)
    capacity: f_part
    unconfirmed: *mises
  - id: scope-steel
    title: Strongest steel
    reference: Limit of this ruleset
    limit_state: scope
    per: part
    demand: Fy
    capacity: 420 MPa
    advice: this ruleset is for steels up to Q420

quantities:
  F_gusset: {meaning: limit on the normal stress in a gusset, source: "Strength of the connected part", value: f_part}
  f_table:
    meaning: design strength of the grade
    source: Table 4.4.1
    table:
      - [grade,        {t: [up to 16 mm, up to 40 mm, up to 63 mm, up to 80 mm, up to 100 mm]}]
      - [Q235,              215 MPa,     205 MPa,     200 MPa,     200 MPa,     200 MPa]
      - [[Q345, Q355],      305 MPa,     295 MPa,     290 MPa,     280 MPa,     270 MPa]
      - [Q390,              345 MPa,     330 MPa,     310 MPa,     295 MPa,     295 MPa]
      - [Q420,              375 MPa,     355 MPa,     320 MPa,     305 MPa,     305 MPa]
  f_part:
    meaning: design strength of the part
    source: Table 4.4.1, or else weldcheck's choice
    rows:
      # Every grade's yield strength is at least 1.07 times its design strength, unless the joint gives it less.
      - {if: given(f_table) and 1.07 * f_table <= Fy, value: f_table}
      - value: Fy / 1.2
        assume: A steel that is not in Table 4.4.1 takes a design strength of Fy / 1.2, which is weldcheck's choice.
