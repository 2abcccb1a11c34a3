# The steel and the joints that section 4 is for.
overrides: [scope-one-sided]

clauses:
  - id: scope-one-sided
    title: One-sided weld in tension
    reference: "4.12"
    limit_state: scope
    when: {kind: [fillet, pjp, flare_bevel, flare_v], type: {not: lap}, both_faces: false, restrained: false}
    applies: held == 0
    otherwise: other welds hold this one against rotation
    require: f_z <= 0
    advice: >-
      tension on a single one-sided weld bends it about its root, which weldcheck does not compute. Weld the other
      face too, or give `parts.attached.restrained: true` if the part is held against rotation
    note: That a return of up to 8 throats, or a fifth of the weld's length, does not hold it is weldcheck's choice.
  - id: scope-steel
    title: Strongest steel
    reference: Scope
    limit_state: scope
    per: part
    demand: Fy
    capacity: 460 MPa
    advice: this part of the Eurocode is for steels up to S460
  - id: scope-thickness
    title: Thinnest steel
    reference: "4.1"
    limit_state: scope
    per: part
    demand: t_least
    capacity: t
    advice: thinner parts belong to EN 1993-1-3
  - id: scope-angle
    title: Angle between the fusion faces, and fit
    reference: 4.3.2.1
    limit_state: scope
    when: {kind: fillet}
    require: 60 <= psi <= 120 and (not given(root_gap) or root_gap <= 0)
    advice: >-
      a fillet is for parts that fit tightly at 60 to 120 degrees; below that give it as `kind: pjp`, and above it the
      resistance comes from tests

quantities:
  t_least:
    meaning: thinnest steel within scope
    source: "4.1"
    rows:
      - {when: {hollow: true}, value: 2.5 mm, unconfirmed: The limit for hollow sections was not seen in a source.}
      - {value: 4 mm}
