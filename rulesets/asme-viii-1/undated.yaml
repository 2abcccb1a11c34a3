extends: ["common:base", "common:plain-fillets", "common:one-sided", "common:gusset-section"]
id: asme-viii-1
edition: undated
version: 1.2.0
title: ASME BPVC Section VIII, Division 1, weld allowables of UW-12, UW-15 and UW-18
basis: service
kinds: [fillet, cjp, pjp]
for_fatigue: iiw-fatigue or en-1993-1-9 (weldcheck has no ASME fatigue rules)
other_metals:
  aluminium: Part UNF of the same Division
  stainless: Part UHA of the same Division
  other: a standard for that metal

sources:
  - Public secondary sources on ASME BPVC VIII-1. They name no edition.
leaves_out:
  - Pressure design itself. Give the forces that the pressure and other loads put on the weld.
  - Seamless parts (UW-12(d)), offset-plate girth joints, and the plugs of a type 5 joint.
  - The sizes of nozzle welds, reinforcement of openings, load paths and shear in the nozzle wall, and the exemptions of UW-15(b).
  - Limits on fillet size and length, and local bending of the shell at an attachment.
assumptions:
  - options.allowable_stress is that of the weaker material at the design temperature.
  - when: {kind: fillet, nozzle: unstated, vessel_category: {not: D}}
    text: "The fillets are taken not to attach a nozzle; `vessel: {nozzle: true}` lowers their allowable."
  - when: {nozzle: true, kind: fillet}
    text: A nozzle fillet is drawn at its inside diameter.
  - when: {vessel_type: "6"}
    text: >-
      The type 6 joint holds a head that is convex to pressure, with the fillet inside. A head of the other kind is
      limited to 600 mm and, unconfirmed, to a shell of 6 mm.
  - when: {vessel_type: "5"}
    text: The plugs of the type 5 joint are at least 1.5 hole diameters from the edge, and carry none of the load given.

inputs:
  vessel_type: {per: weld, meaning: type of the vessel's joint, values: [1, 2, 3, 4, 5, 6], also: vessel.joint_type}
  vessel_category: {per: weld, meaning: category of the vessel's joint, values: [A, B, C, D], also: vessel.category}
  radiography: {per: weld, meaning: extent of radiography, values: [full, spot, none], also: vessel.radiography}
  vessel_seam: {per: weld, meaning: direction of the seam, values: [longitudinal, girth], also: vessel.seam}
  nozzle: {per: weld, meaning: the weld attaches a nozzle, values: [true, false], also: vessel.nozzle}
  vessel_diameter: {per: weld, meaning: vessel diameter, dimension: length, least: 1 mm, symbol: D_vessel, also: vessel.diameter}

quantities:
  F_gusset: {meaning: limit on the normal stress in a gusset, source: "Allowable stress of the material", value: S}
  throat:
    meaning: effective throat
    rows:
      - {when: {kind: {not: pjp}}, value: throat_drawn}
      - {if: not given(depth), value: throat_drawn - underfill}
    otherwise: this ruleset has no table of PJP throats; give `throat` in place of the groove's depth
  S:
    meaning: allowable tensile stress of the material
    rows:
      - {if: opt_allowable_stress <= Fy_min, value: opt_allowable_stress}
    otherwise: options.allowable_stress is above the steel's yield strength; check its value and unit
  E:
    meaning: joint efficiency
    source: Table UW-12
    rows:
      - table:
          - [kind, vessel_type, {radiography: [full, spot, none]}]
          - [cjp,  1,                          1.00, 0.85, 0.70]
          - [cjp,  2,                          0.90, 0.80, 0.65]
      - when: {kind: cjp, vessel_type: 1}
        value: 0.70
        assume: The weld is not radiographed; `vessel.radiography` raises its efficiency.
      - when: {kind: cjp, vessel_type: 2}
        value: 0.65
        assume: The weld is not radiographed; `vessel.radiography` raises its efficiency.
      - table:
          - [kind,   vessel_type, value]
          - [cjp,    3,           0.60]
          - [fillet, 4,           0.55]
          - [fillet, 5,           0.50]
          - [fillet, 6,           0.45]
    otherwise: >-
      give the weld's `vessel.joint_type`. A CJP weld is 1 (welded from both sides), 2 (on backing) or 3 (from one
      side with no backing); a lap of fillets is 4 (double), 5 (single, with plugs) or 6 (single)
  n_lap:
    meaning: fillets that share the shell's force
    source: Table UW-12
    rows:
      - {when: {vessel_type: 4}, value: 2}
      - {if: not given(line_spacing) and not given(spacing), value: 1}
      - {when: {arrangement: single}, value: 1}
    otherwise: a lap of type 5 or 6 has one line of fillet, and one of type 4 has two; check `vessel.joint_type`
  in_shell:
    meaning: 1 where the fillet makes a seam of the vessel
    rows:
      - {when: {vessel_type: {not: unstated}}, value: 1}
      - {when: {nozzle: true}, value: 0}
      - {when: {type: lap, vessel_category: [A, B, C]}, value: 1}
      - {when: {type: lap, vessel_seam: {not: unstated}}, value: 1}
      - {value: 0}
  at_nozzle:
    meaning: 1 where the weld attaches a nozzle
    rows:
      - {when: {nozzle: true}, value: 1}
      - {when: {nozzle: unstated, vessel_category: D}, value: 1, assume: "A category D weld attaches a nozzle; `nozzle: false` says that it does not."}
      - {value: 0}
  t_limit:
    meaning: thickest shell for this type and category; 0 where the type is not permitted
    source: Table UW-12
    table:
      - [vessel_type, vessel_seam,     vessel_category, value]
      - [[5, 6],      longitudinal,    any,             0]
      - [3,           girth,           [A, B, C],       16 mm]
      - [4,           longitudinal,    A,               10 mm]
      - [4,           girth,           [B, C],          16 mm]
      - [5,           any,             B,               13 mm]
      - [5,           any,             C,               16 mm]
      - [6,           any,             [A, B],          16 mm]
      - [[5, 6],      any,             {not: unstated}, 0]
      - [any,         any,             D,               0]
      - [any,         {not: unstated}, {not: unstated}, 0]
    otherwise: give the weld's `vessel.category` (A, B, C or D) and `vessel.seam` (longitudinal or girth)
  D_limit:
    meaning: largest outside diameter for this type
    source: Table UW-12
    rows:
      - {when: {vessel_type: "3"}, value: 600 mm}
      - {when: {vessel_type: "5", vessel_category: B}, value: 600 mm}
  k_fillet:
    meaning: fraction of the allowable stress on a fillet's leg
    source: UW-15(c), UW-18(d)
    rows:
      - {if: at_nozzle == 1, value: 0.49, note: UW-15(c)}
      - {value: 0.55, note: UW-18(d)}
  k_tension: {meaning: fraction for a nozzle groove weld in tension, source: UW-15(c), value: 0.74}
  k_shear: {meaning: fraction for a nozzle groove weld in shear, source: UW-15(c), value: 0.60}

clauses:
  - id: butt-efficiency
    title: Butt joint at its efficiency
    reference: Table UW-12
    limit_state: weld_metal
    when: {kind: cjp, nozzle: {not: true}}
    demand: abs(sigma_perp)
    capacity: S * E
    note: Compression is held to the limit for tension.
  - id: butt-no-shear
    title: Butt joint, no shear
    reference: Limit of this ruleset
    limit_state: scope
    when: {kind: cjp}
    applies: at_nozzle == 0
    otherwise: the weld attaches a nozzle
    require: tau_w <= 0
    advice: this ruleset has no allowable for shear in a butt joint that attaches no nozzle
  - id: lap-efficiency
    title: Lap joint at its efficiency
    reference: Table UW-12
    limit_state: base_metal
    when: {kind: fillet}
    applies: in_shell == 1
    otherwise: the fillet is an attachment, and no seam of the vessel
    demand: n_lap * f_r / t_min
    capacity: S * E
  - id: lap-full-fillet
    title: Full fillet on a lap joint
    reference: Table UW-12
    limit_state: detailing
    when: {kind: fillet, vessel_type: {not: unstated}}
    demand: t_min
    capacity: leg
    advice: a full fillet is as large as the thinner part
  - id: type-thickness
    title: Category and thickness for the joint type
    reference: Table UW-12
    limit_state: detailing
    when: {vessel_type: ["3", "4", "5", "6"]}
    demand: t_max
    capacity: t_limit
    advice: this joint type is not permitted in this category, seam or thickness
  - id: type-diameter
    title: Diameter for the joint type
    reference: Table UW-12
    limit_state: detailing
    when: {vessel_type: ["3", "5"]}
    applies: given(D_limit)
    otherwise: the type has no limit on diameter in this category
    demand: D_vessel
    capacity: D_limit
  - id: fillet-leg
    title: Fillet, load on the leg
    reference: UW-18(d), UW-15(c)
    limit_state: weld_metal
    when: {kind: fillet}
    demand: f_r / leg
    capacity: k_fillet * S
  - id: nozzle-groove-tension
    title: Nozzle groove weld, tension
    reference: UW-15(c)
    limit_state: weld_metal
    when: &groove {kind: [cjp, pjp]}
    applies: at_nozzle == 1
    otherwise: &no-nozzle the weld attaches no nozzle
    demand: abs(sigma_perp)
    capacity: k_tension * S
    note: Compression is held to the limit for tension.
  - id: nozzle-groove-shear
    title: Nozzle groove weld, shear
    reference: UW-15(c)
    limit_state: weld_metal
    when: *groove
    applies: at_nozzle == 1
    otherwise: *no-nozzle
    demand: tau_w
    capacity: k_shear * S
  - id: nozzle-groove-combined
    title: Nozzle groove weld, tension with shear
    reference: UW-15(c)
    limit_state: weld_metal
    when: *groove
    applies: at_nozzle == 1 and abs(sigma_perp) > 0 and tau_w > 0
    otherwise: no nozzle weld has normal stress and shear together
    demand: sqrt((sigma_perp / k_tension)**2 + (tau_w / k_shear)**2)
    capacity: S
    unconfirmed: No rule for combining the stresses was seen. The root of the sum of the squares is used.
  - id: nozzle-efficiency
    title: Nozzle butt joint at its efficiency
    reference: Table UW-12
    limit_state: weld_metal
    when: {kind: cjp, nozzle: true, vessel_type: {not: unstated}}
    demand: abs(sigma_perp)
    capacity: S * E
  - id: base-stress
    title: Base metal through its thickness
    reference: Allowable stress of the material
    limit_state: base_metal
    when: {kind: [fillet, cjp, pjp]}
    per: part
    demand: sqrt(sigma_b**2 + (tau_b / k_shear)**2)
    capacity: S
    unconfirmed: >-
      No rule for the steel beside a weld was seen. Normal stress is held to the allowable and shear to a groove
      weld's fraction of it, combined as the root of the sum of the squares.
