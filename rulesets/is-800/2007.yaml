extends: ["common:base", "common:one-sided", "common:gusset", _materials.yaml, _welds.yaml, _sizes.yaml, _base-metal.yaml]
id: is-800
edition: "2007"
version: 1.1.0
title: IS 800:2007, General construction in steel, clause 10.5
basis: factored
kinds: [fillet, cjp]
for_fatigue: en-1993-1-9 or iiw-fatigue (weldcheck has no IS 800 fatigue rules)
other_metals:
  aluminium: IS 8147
  stainless: a standard for stainless steel, such as EN 1993-1-4 or AISC 370
  other: a standard for that metal

sources:
  - The Osdag program of IIT Bombay, and public course notes on IS 800:2007.
leaves_out:
  - Incomplete-penetration butt welds, and plug and slot welds.
  - The minimum design actions on a connection, buckling and lamellar tearing.
  - A section's plastic modulus. The member is checked elastically.
notes:
  - >-
    Taken literally, the formula for combined stress would cut a weld in pure shear to 1/sqrt(3) of its design strength.
    So it is applied only where a normal stress acts with the shear, and there no exemption is taken.

inputs:
  made: {per: weld, meaning: where the weld is made, values: [shop, site], default: site, source: Table 5}
  edge: {per: weld, meaning: edge that the fillet runs along, values: [square, rolled_toe]}
  stitched_part: {per: weld, meaning: stress in the part along an intermittent weld, values: [tension, compression]}
