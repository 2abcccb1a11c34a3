extends:
  - common:base
  - common:one-sided
  - common:gusset-section
  - _materials.yaml
  - _fillets.yaml
  - _butts-and-plugs.yaml
  - _base-metal.yaml
id: as-4100
edition: "2020"
version: 1.1.0
title: AS 4100:2020, Steel structures, clause 9.6
basis: factored
kinds: [fillet, cjp, pjp, plug, slot]
for_fatigue: en-1993-1-9 or iiw-fatigue (weldcheck has no AS 4100 fatigue rules)
other_metals:
  aluminium: AS/NZS 1664
  stainless: AS/NZS 4673 with AS/NZS 1554.6
  other: a standard for that metal

sources:
  - Public clause notes on AS 4100:2020, and the steel-as library of the Folded Structures Lab.
leaves_out:
  - The spacing of parallel fillets in a built-up member (9.6.3.7), and penetration that is proved by test.
  - Prequalified incomplete-penetration welds, any credit for a fillet over a butt weld, and the sizes of plugs and slots.
  - The minimum design actions on a connection, block shear, buckling and lamellar tearing.
  - A section's plastic modulus. The member is checked elastically.

inputs:
  quality: {per: weld, meaning: weld category, values: [SP, GP], default: GP, source: Table 3.4}
  stitched_part: {per: weld, meaning: stress in the part along an intermittent weld, values: [tension, compression]}
