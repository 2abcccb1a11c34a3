extends:
  - common:base
  - common:ranges
  - common:one-sided
  - common:gusset
  - _strengths.yaml
  - _throats.yaml
  - _direction.yaml
  - _fillets.yaml
  - _grooves.yaml
  - _plugs.yaml
  - _fatigue.yaml
  - _scope.yaml
  - _members.yaml
  - _supports.yaml
  - _base-metal.yaml
id: aisc-lrfd
edition: "2022"
version: 1.2.0
title: AISC 360-22, Section J2, by load and resistance factor design
basis: factored
factors: phi
methods: [elastic, inelastic]
kinds: [fillet, cjp, pjp, flare_bevel, flare_v, plug, slot]
other_metals:
  aluminium: the Aluminum Design Manual
  stainless: AISC 370
  other: a standard for that metal

sources:
  - Public secondary sources and third parties' copies of AISC 360-22, its Commentary and the 16th edition Manual.
  - AISC Design Examples v16, which the results were checked against.
  - Section J2 adopts AWS D1.1, from which come the limits of scope, the fit-up and the throats of skewed tees.
leaves_out:
  - Buckling, plastification of a supporting plate or wall, and lamellar tearing.
  - The interaction of normal and shear stress in base metal and CJP welds. Each is checked alone.
  - Fillets in holes and slots as a kind of their own, and larger throats that are proved by test.
  - Preheat, single-pass welding, notch toughness and inspection.
  - The low-hydrogen filler metal that a prequalified procedure may need, except where a CJP weld must match.
  - The choice of a fatigue category, beyond the best that such a weld can have, and details that are not permitted.
  - In fatigue, corrosion and temperatures above 300 F (150 C).
  - Undermatched CJP welds for web-to-flange shear (Table J2.5, note c). They fail the filler metal clause here.
  - The further reduction that the Manual's tables take for electrodes above E70, which is not in the Specification.
  - Any credit for a fillet over a flare groove that counts.
  - Welds to a round chord (Table K5.2), K-connections, the chord's own limit states, and J10.4 to J10.6.
assumptions:
  - when: {method: inelastic, shape: unstated, closed: false}
    text: "The attached part is taken not to be a rectangular HSS; `shape: rectangular_hss` says that it is."
  - {when: {section: true}, text: The member is stocky and does not buckle.}

inputs:
  low_hydrogen:
    per: weld
    meaning: low-hydrogen filler metal
    values: [true, false]
    also: electrode.low_hydrogen
    default: [{when: {process: [GMAW, FCAW-G, FCAW-S, SAW]}, value: true}]
