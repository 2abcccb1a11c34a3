extends:
  - common:base
  - common:one-sided
  - common:gusset
  - _members.yaml
  - _supports.yaml
  - _fillets.yaml
  - _strengths.yaml
  - _butts-and-plugs.yaml
  - _base-metal.yaml
  - _scope.yaml
id: en-1993-1-8
edition: "2005"
version: 1.2.0
title: EN 1993-1-8:2005, section 4, with the recommended values
basis: factored
methods: [directional, simplified]
kinds: [fillet, cjp, pjp, plug, slot]
for_fatigue: en-1993-1-9
other_metals:
  aluminium: EN 1999-1-1
  stainless: EN 1993-1-4
  other: a standard for that metal

sources:
  - Public secondary sources on EN 1993-1-8:2005 and EN 1993-1-1:2005.
leaves_out:
  - The reduction for transverse stiffener welds longer than 1.7 m (4.11, eq. 4.10).
  - Extra penetration that is proved by test, and partial-penetration tees that count as full penetration (4.7.3).
  - Net sections, buckling, lamellar tearing and weld quality.
  - Spot welds, which belong to EN 1993-1-3.
  - >-
    Flare groove welds, the spacing of intermittent welds, the components of section 6, and the chord's resistances in
    section 7.
notes:
  - >-
    The filler metal is compared with the steel's specified minimum strengths, which for a named grade may be below
    Table 3.1.
  - Each part is checked with its own fu and beta_w and the worse governs, which is never less safe than 4.5.3.2(7).
assumptions:
  - when: {kind: [fillet, pjp], type: {not: lap}, both_faces: false, arrangement: {not: single}}
    if: abs(f_z) > 0
    text: The one-sided welds cannot rotate about their own axes, as round a hollow section, so 4.12 adds no moment.

inputs:
  beta_w: {meaning: correlation factor of the steel grade, dimension: number, symbol: opt_beta_w, also: options.beta_w}
  gamma_m2: {meaning: partial factor for welds, dimension: number, least: 1, symbol: opt_gamma_m2, also: options.gamma_m2}
  end_deduction: {meaning: a fillet's ends are not full size, values: [true, false], also: options.end_deduction}
