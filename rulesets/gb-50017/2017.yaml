extends:
  - common:base
  - common:one-sided
  - common:gusset-section
  - _materials.yaml
  - _fillets.yaml
  - _butts.yaml
  - _base-metal.yaml
id: gb-50017
edition: "2017"
version: 1.1.0
title: GB 50017-2017, Standard for design of steel structures, 11.2 and 11.3
basis: factored
kinds: [fillet, cjp]
for_fatigue: en-1993-1-9 or iiw-fatigue (weldcheck has no GB 50017 fatigue rules)
other_metals:
  aluminium: GB 50429
  stainless: a standard for stainless steel, such as EN 1993-1-4 or AISC 370
  other: a standard for that metal

sources:
  - A public calculator for GB 50017-2017, a program vendor's notes on its detailing, and coursework to the 2003 edition.
  - Three public programs that hold Table 4.4.1, one of them for every grade here.
leaves_out:
  - Skewed fillets, partial-penetration butt welds, and plug and slot welds.
  - The reductions for site welds made at height, for single angles, and for butt welds from one side with no backing.
  - Details that are not permitted under dynamic load, block shear, buckling and lamellar tearing.
  - A section's plastic reserve. The member is checked elastically.
outside:
  - {when: {intermittent: true}, text: the spacing of the stitches}
  - {when: {dynamic: true}, text: "fatigue, and the detailing that a dynamic load calls for"}
  - {when: {type: lap, form: angle}, text: any reduction for an angle that is joined on one side}

inputs:
  dynamic: {per: joint, meaning: direct dynamic load, values: [true, false], default: false, source: 11.2.2}
  butt_quality:
    per: weld
    meaning: quality grade of the butt weld
    values: [1, 2, 3]
    default: [{when: {kind: cjp}, value: 3}]
    source: Table 4.4.5
  run_off_tabs:
    per: weld
    meaning: run-off tabs at the ends of the butt weld
    values: [true, false]
    default: [{when: {kind: cjp}, value: false}]
    source: 11.2.1
  low_hydrogen:
    per: weld
    meaning: low-hydrogen filler metal
    values: [true, false]
    also: electrode.low_hydrogen
    default: [{when: {process: [GMAW, FCAW-G, FCAW-S, SAW]}, value: true}]
