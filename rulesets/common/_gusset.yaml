# The piece of a gusset that a lap's welds enclose. A ruleset that extends this must check it.
overrides: [checks_gusset]

outside:
  - when: {type: lap, support: plate}
    if: F_pull < F_block
    text: buckling of the gusset

quantities:
  checks_gusset: {value: 1}
  A_gv:
    meaning: area of the block's two shear planes
    source: Mechanics
    value: 2 * l_block * t
  A_gt:
    meaning: area of the block's tension plane
    value: w_block * t
  uneven:
    meaning: 1 where the force is too eccentric for an even tension on the block
    source: weldcheck's choice
    rows:
      - {if: e_block > w_block / 4, value: 1, note: "outside the middle half of the block, which is weldcheck's choice"}
      - {value: 0}
  l_spread:
    meaning: width to which the force spreads at 30 degrees
    source: AISC Manual, Figure 9-1
    value: w_block + 2 * l_block * tan(30)
  l_W:
    meaning: width of the Whitmore section
    rows:
      - {if: given(B_plate), value: "min(l_spread, B_plate)"}
      - value: l_spread
        assume: "The gusset is as wide as the Whitmore section; its `section` limits that."
