extends:
  - common:base
  - common:ranges
  - common:one-sided
  - common:gusset
  - _allowables.yaml
  - _throats.yaml
  - _direction.yaml
  - _fillets.yaml
  - _grooves.yaml
  - _plugs.yaml
  - _fatigue.yaml
  - _scope.yaml
  - _base-metal.yaml
  - _gusset.yaml
id: aws-d1.1
edition: "2020"
version: 1.2.0
title: AWS D1.1:2020, Structural Welding Code - Steel, allowable stresses
basis: service
methods: [elastic, inelastic]
kinds: [fillet, cjp, pjp, flare_bevel, flare_v, plug, slot]
other_metals:
  aluminium: AWS D1.2 with the Aluminum Design Manual
  stainless: AWS D1.6
  other: a standard for that metal

sources:
  - Public secondary sources on AWS D1.1, and AISC 360-22 where it says that it follows D1.1.
leaves_out:
  - Buckling, plastification of a supporting plate or wall, and lamellar tearing.
  - The interaction of normal and shear stress in base metal and CJP welds. Each is checked alone.
  - Fillets in holes and slots as a kind of their own, and larger throats that are proved by test.
  - Preheat, single-pass welding, notch toughness and inspection.
  - The low-hydrogen filler metal that a prequalified procedure may need, except where a CJP weld must match.
  - The choice of a fatigue category, beyond the best that such a weld can have, and details that are not permitted.
  - In fatigue, corrosion and temperatures above 300 F (150 C).
  - The effective length of welds to a tube's wall or an unstiffened flange.
  - Tubular connections, and the design of the member beyond its nominal stresses.
  - Any credit for a fillet over a flare groove weld.
  - The reinforcing fillet that a prequalified groove weld needs in a tee or corner under cyclic load.
  - "Preheat that is calculated to allow a smaller fillet. `low_hydrogen: true` on the electrode has the same effect."
notes:
  - Most design clauses of D1.1 and their numbers could not be confirmed. Each clause says so where that holds.
assumptions:
  - when: {method: inelastic, shape: unstated, closed: false}
    text: "The attached part is taken not to be a rectangular HSS; `shape: rectangular_hss` says that it is."
  - {when: {section: true}, text: The member is stocky and does not buckle.}
outside:
  - {when: {girder: true, intermittent: true}, text: the spacing of the stitches}

inputs:
  low_hydrogen:
    per: weld
    meaning: low-hydrogen filler metal
    values: [true, false]
    also: electrode.low_hydrogen
    default: [{when: {process: [GMAW, FCAW-G, FCAW-S, SAW]}, value: true}]
