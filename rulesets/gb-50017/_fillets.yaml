# Fillet welds: 11.2.2, 11.2.6, 11.3.5 and 11.3.6.
clauses:
  - id: fillet-combined
    title: Fillet, stress across and along the weld
    reference: 11.2.2
    limit_state: weld_metal
    when: {kind: fillet}
    per: part
    demand: sqrt((sigma_f / beta_f)**2 + tau_par**2)
    capacity: alpha_f * f_fw
    unconfirmed_reference: The formula is confirmed, but its clause number is not.
  - id: fillet-min-size
    title: Smallest fillet
    reference: Table 11.3.5
    limit_state: detailing
    when: {kind: fillet}
    demand: leg_min
    capacity: leg
    advice: the fillet is too small for the thickness that it joins
  - id: fillet-min-length
    title: Shortest effective length
    reference: 11.3.5
    limit_state: detailing
    when: {kind: fillet}
    demand: max(8 * leg, 40 mm)
    capacity: max(L_run - n_ends * end_loss, 0)
    unconfirmed: &unseen This rule was not seen in a source.
  - id: fillet-max-size
    title: Largest fillet along an edge
    reference: 11.3.6
    limit_state: detailing
    when: {kind: fillet, along_edge: {not: none}}
    demand: leg_edge
    capacity: leg_max
    advice: the fillet is too large for the edge; see `along_edge`
    unconfirmed: *unseen
  - id: lap-overlap
    title: Shortest lap
    reference: 11.3.6
    limit_state: detailing
    when: {kind: fillet, type: lap}
    applies: given(overlap)
    otherwise: "left to the designer; `overlap` checks it"
    demand: max(5 * t_min, 25 mm)
    capacity: overlap
    unconfirmed: *unseen
  - id: scope-angle
    title: Fillet at a right angle
    reference: Limit of this ruleset
    limit_state: scope
    when: {kind: fillet}
    require: psi == 90
    advice: this ruleset has no rule for a skewed fillet

quantities:
  throat:
    meaning: effective throat
    source: 11.2.2
    rows:
      - {when: {kind: {not: fillet}}, value: throat_drawn}
      - {if: not given(root_gap) or root_gap <= 1.5 mm, value: 0.7 * leg}
      - {if: root_gap <= 5 mm, value: 0.7 * (leg - root_gap), unconfirmed: The rule for a root gap was not seen in a source.}
    otherwise: the standard has no throat for a `root_gap` above 5 mm
  end_loss:
    meaning: length that does not count at each free end
    source: 11.2.1, 11.2.2
    table:
      - [kind,   run_off_tabs, value]
      - [fillet, any,          leg]
      - [cjp,    false,        throat]
      - [any,    any,          0]
  sigma_f:
    meaning: the whole force across the weld, over the throat
    source: 11.2.2
    value: sqrt(sigma_perp**2 + tau_perp**2)
  beta_f:
    meaning: increase for a fillet that is loaded across its length
    source: 11.2.2
    table:
      - [dynamic, value]
      - [false,   1.22]
      - [true,    1.0]
  f_fw:
    meaning: design strength of a fillet
    source: Table 4.4.5
    rows:
      # 590, 550, 480 and 420 MPa admit the classes E60, E55, E50 and E43, and those of other countries that match them.
      # A steel with a weaker electrode than its own takes that electrode's row.
      - when: {grade: Q420}
        if: Fu >= 520 MPa and F_class >= 590 MPa
        value: 240 MPa
        unconfirmed: The row for E60 was not seen in a source.
      - table:
          - [grade,                          Fu,           F_class,      value]
          - [[Q390, Q420],                   from 490 MPa, from 550 MPa, 220 MPa]
          - [[Q345, Q355, Q390, Q420],       from 470 MPa, from 480 MPa, 200 MPa]
          - [[Q235, Q345, Q355, Q390, Q420], from 370 MPa, from 420 MPa, 160 MPa]
      - if: Fu >= 470 MPa and F_class >= 480 MPa
        value: 200 MPa
        assume: &like Table 4.4.5 lacks this pair of steel and electrode, so it takes the fillet strength of a pair that is about as strong, or weaker.
      - {if: Fu >= 360 MPa and F_class >= 420 MPa, value: 160 MPa, assume: *like}
    otherwise: >-
      Table 4.4.5 has no steel weaker than Q235, and no `electrode` weaker than E43. E60XX and E6013 are American, of 414 MPa;
      name a Chinese class such as E43. For the Chinese E60 on a steel that is not Chinese, give `{fexx: 590 MPa}`
  F_class:
    meaning: tensile strength of the electrode's class
    source: Table 4.4.5
    rows:
      # weldcheck's table reads E60 as the American 60 ksi. With a Chinese steel, these names are the Chinese class.
      - when: {electrode.designation: [E60, E6015, E6016], grade: [Q235, Q345, Q355, Q390, Q420]}
        if: FEXX == 60 ksi
        value: 590 MPa
        assume: &chinese >-
          The electrode is taken to be of the Chinese class E60, of 590 MPa, and not the American one of 60 ksi. A
          designation such as E6013 says that it is American.
        unconfirmed: &e60 The strength of class E60 was not seen in a source.
      # Both countries write E60XX, but only the Chinese class matches this steel.
      - {when: {electrode.designation: E60XX, grade: Q420}, if: FEXX == 60 ksi, value: 590 MPa, assume: *chinese, unconfirmed: *e60}
      - {value: FEXX}
  l_w:
    meaning: length of the welds along the force
    rows:
      - {if: given(L_force), value: "min(L_line, L_force)"}
      - {value: L_line}
  alpha_f:
    meaning: reduction for a long lap
    source: 11.2.6
    rows:
      - {when: {type: {not: lap}, end_loaded: {not: true}}, value: 1}
      - {when: {end_loaded: false}, value: 1}
      - {if: l_w <= 60 * leg, value: 1}
      - if: l_w <= 180 * leg
        value: max(1.5 - l_w / (120 * leg), 0.5)
        unconfirmed: The reduction for a long lap was not seen in a source.
    otherwise: "this ruleset stops at a lap of 180 legs; `end_loaded: false` says that the weld is a seam"
  T:
    meaning: thickness that sets the smallest leg
    source: 11.3.5
    unconfirmed: Which part sets the smallest fillet, and that it need not exceed the thinner, was not seen in a source.
    table:
      - [low_hydrogen, value]
      - [true,         t_min]
      - [any,          t_max]
  leg_table:
    meaning: smallest leg in the table
    source: Table 11.3.5
    table:
      - [T,           value]
      - [up to 6 mm,  3 mm]
      - [up to 12 mm, 5 mm]
      - [up to 20 mm, 6 mm]
      - [over 20 mm,  8 mm]
  leg_min:
    meaning: smallest leg, which need not exceed the thinner part
    source: 11.3.5
    value: min(leg_table, t_min)
  leg_max:
    meaning: largest leg along an edge
    source: 11.3.6
    table:
      - [t_edge,     value]
      - [up to 6 mm, t_edge]
      - [over 6 mm,  t_edge - 1 mm]
