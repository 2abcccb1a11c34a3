extends: ["common:base", "common:plain-fillets", "common:one-sided", "common:gusset-section"]
id: iiw-r617
edition: "1974"
version: 1.2.0
title: IIW document XV-358-74 and ISO recommendation R617, the beta formula for fillet welds
basis: service
kinds: [fillet]
for_fatigue: iiw-fatigue
other_metals:
  aluminium: a standard for aluminium, such as EN 1999-1-1 or the Aluminum Design Manual
  stainless: a standard for stainless steel, such as EN 1993-1-4 or AISC 370
  other: a standard for that metal

sources:
  - Welding-design course notes that quote IIW document XV-358-74 and ISO recommendation R617. They give no clause numbers.
  - Gresnigt, Design rules for fillet welds in Eurocode 3 and AISC, Eurosteel 2014, for the scope.
leaves_out:
  - Limits on weld size and length, and any reduction for long welds. The criterion has none.
  - Shear and buckling of the member.
notes:
  - The 1967 text of ISO/R 617 may have had 1.8 in place of 3, and no beta. That is unconfirmed; this is the beta formula.
assumptions:
  - The joint is soundly designed and the welds are of good quality, as the criterion requires.
  - when: {allowable: yield}
    if: given(opt_allowable_stress)
    text: "options.allowable_stress is given, so it takes the place of the Fy / 1.5 of `allowable: yield`."

inputs:
  allowable: {meaning: strength that the allowable stress follows, values: [tensile, yield]}

quantities:
  F_gusset: {meaning: limit on the normal stress in a gusset, source: "Allowable stress of the base metal", value: sigma_a}
  beta:
    meaning: factor for the strength of the steel
    source: IIW XV-358-74
    rows:
      # The default allowable follows the tensile strength, and so does beta. Any other allowable follows the yield
      # strength, which rises far more with the grade, so there beta goes by grade.
      - {when: {allowable: {not: yield}}, if: not given(opt_allowable_stress), value: beta_tensile}
      - {value: beta_grade}
  beta_tensile:
    meaning: beta by the tensile strength of the steel
    source: IIW XV-358-74
    rows:
      - {if: Fu <= 500 MPa, value: 0.70}
      - if: Fu <= 600 MPa
        value: 0.85
        assume: >-
          The criterion's beta steps up at a tensile strength of 500 MPa. So with the default allowable, a steel just
          above that has a weaker weld than one just below.
    otherwise: the criterion gives no beta for steel with Fu above 600 MPa
  beta_grade:
    meaning: beta by the grade of the steel
    source: IIW XV-358-74
    rows:
      - when: {grade: [S355, S355N, S355M, S355W, S355NH, S355MH]}
        if: Fu <= 600 MPa
        value: 0.85
        unconfirmed: &fe510 >-
          S355 is the former Fe 510, so it and steels of like yield strength take 0.85 even where their least tensile
          strength is under 500 MPa. That was not seen in a source.
      - {if: Fy >= 330 MPa and Fu <= 500 MPa, value: 0.85, unconfirmed: *fe510}
      - {value: beta_tensile}
  sigma_a:
    meaning: allowable stress of the base metal
    source: weldcheck's choice, unless the joint gives it
    rows:
      - {if: given(opt_allowable_stress) and opt_allowable_stress <= Fy_min, value: opt_allowable_stress}
      - when: {allowable: yield}
        if: not given(opt_allowable_stress)
        value: Fy / 1.5
        unconfirmed: That the formula was customarily used with Fy / 1.5 was not seen in a source.
      - if: not given(opt_allowable_stress)
        value: min(0.30 * Fu, 0.67 * Fy)
        assume: >-
          The criterion leaves the allowable stress to the designer. It is taken as the lesser of 0.30 Fu and 0.67 Fy;
          `inputs: {allowable: yield}` takes the customary Fy / 1.5, and options.allowable_stress gives your own.
    otherwise: options.allowable_stress is above the steel's yield strength; check its value and unit

clauses:
  - id: fillet-combined
    title: Fillet, combined stress
    reference: IIW XV-358-74, combined stress
    limit_state: weld_metal
    when: {kind: fillet}
    per: part
    demand: beta * sqrt(sigma_perp**2 + 3 * (tau_perp**2 + tau_par**2))
    capacity: sigma_a
  - id: fillet-normal
    title: Fillet, normal stress
    reference: IIW XV-358-74, normal stress
    limit_state: weld_metal
    when: {kind: fillet}
    per: part
    demand: abs(sigma_perp)
    capacity: sigma_a
  - id: base-stress
    title: Base metal through its thickness
    reference: Allowable stress of the base metal
    limit_state: base_metal
    when: {kind: fillet}
    per: part
    demand: sqrt(sigma_b**2 + 3 * tau_b**2)
    capacity: sigma_a
    note: The criterion is for the weld. Holding the von Mises stress beside it to the same allowable is weldcheck's choice.
  - id: member-stress
    title: Member, normal stress
    reference: Allowable stress of the base metal
    limit_state: member
    when: {section: true, part: attached}
    per: part
    demand: sigma_m
    capacity: sigma_a
  - id: scope-strength
    title: Tensile strength of the steel
    reference: IIW XV-358-74, scope
    limit_state: scope
    per: part
    demand: Fu
    capacity: 600 MPa
    advice: the criterion is for structural steel with Fu up to 600 MPa
  - id: scope-elongation
    title: Ductility of the steel
    reference: IIW XV-358-74, scope
    limit_state: scope
    per: part
    demand: 12
    capacity: elongation
    advice: the criterion is for steel with an elongation of at least 12 %
  - id: scope-yield-ratio
    title: Yield ratio of the steel
    reference: IIW XV-358-74, scope
    limit_state: scope
    per: part
    demand: Fy / Fu
    capacity: 0.8
    advice: the criterion is for steel whose yield strength is at most 0.8 of its tensile strength
    unconfirmed: This limit was seen in one secondary source only.
  - id: scope-filler
    title: Filler metal that about matches
    reference: Limit of this ruleset
    limit_state: scope
    demand: 0.94 * Fu_min
    capacity: FEXX
    advice: the formula has no term for the filler metal, so the `electrode` must about match the weaker part
    note: The margin of 6 % is weldcheck's choice. It admits E70 on a steel of 510 MPa, and not E60 on one of 450 MPa.
