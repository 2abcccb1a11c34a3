# The steel beside a weld, and the attached member.
overrides: [A_eff]

effective: {neglect_offset: static_angle, neglect_imbalance: static_angle}

clauses:
  - id: base-shear
    title: Base metal, shear through the thickness
    reference: Table 4.3
    limit_state: base_metal
    when: {kind: [fillet, cjp, pjp, flare_bevel, flare_v]}
    per: part
    demand: tau_b
    capacity: 0.40 * Fy
    unconfirmed: This rule was not seen in a source.
  - id: base-normal
    title: Base metal, normal stress
    reference: Governing design specification
    limit_state: base_metal
    when: {kind: [fillet, cjp, pjp, flare_bevel, flare_v]}
    per: part
    demand: sigma_b
    capacity: F_base
    unconfirmed: This rule was not seen in a source.
  - id: plug-base
    title: Base metal round a plug or slot
    reference: Table 4.3
    limit_state: base_metal
    when: {kind: [plug, slot]}
    per: part
    demand: n_shared * sqrt(f_n**2 + f_t**2) / t
    capacity: 0.40 * Fy
    note: The section is the weld's perimeter through the part's thickness.
    unconfirmed: This rule was not seen in a source.
  - id: member-stress
    title: Member, normal stress
    reference: Governing design specification
    limit_state: member
    when: {section: true, part: attached}
    per: part
    demand: sigma_m
    capacity: F_base
    unconfirmed: This rule was not seen in a source.
  - id: member-shear
    title: Member, shear
    reference: Table 4.3
    limit_state: member
    when: {section: true}
    demand: tau_m
    capacity: 0.40 * Fy_attached
    unconfirmed: This rule was not seen in a source.

quantities:
  static_angle:
    meaning: 1 for an angle whose end connection need not be balanced
    source: AISC 360-22 J1.7
    rows:
      - when: {form: [angle, double_angle], cyclic: false}
        value: 1
        assume: >-
          The angle's end connection is statically loaded, so its eccentricity is neglected. This is AISC's rule; that
          D1.1 has the same was not seen in a source.
      - {value: 0}
  A_eff:
    meaning: effective area of the member
    source: Governing design specification, as AISC 360-22 D2 has it
    rows:
      - {if: given(shear_lag) or given(opt_allowable_stress) or A_lag >= A_m, value: A_lag}
      - value: min(A_m, A_lag * 0.50 * Fu / F_base)
        note: shear lag counts against rupture at 0.50 Fu, and not against yielding
