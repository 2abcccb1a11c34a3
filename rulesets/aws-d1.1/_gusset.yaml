# The gusset of a lap. D1.1 leaves it to the governing design specification, so these are AISC's rules, by ASD.
outside:
  - when: {type: lap, support: plate}
    if: not given(F_block)
    text: tearing and yielding of the gusset, which need the loads and not only the stresses

clauses:
  - id: block-shear
    title: Gusset, block shear round the welds
    reference: Governing design specification, as AISC 360-22 J4.3 has it
    limit_state: support
    when: {type: lap}
    per: part
    once: true
    applies: gusset == 1 and given(F_pull) and F_pull > 0
    otherwise: this part is no gusset, or no load pulls it in its plane
    demand: n_shared * F_pull
    capacity: (0.60 * Fy * A_gv + U_bs * Fu * A_gt) / Omega_u
    unconfirmed: &borrowed This is AISC's rule. D1.1 has none of its own that was seen in a source.
  - id: whitmore
    title: Gusset, normal stress on the Whitmore section
    reference: Governing design specification, as the AISC Manual's Part 9 has it
    limit_state: support
    when: {type: lap}
    per: part
    once: true
    applies: gusset == 1 and given(F_block) and F_block > 0
    otherwise: this part is no gusset, or no load acts in its plane
    demand: n_shared * F_block
    capacity: F_base * t * l_W
    unconfirmed: *borrowed

quantities:
  Omega_u: {meaning: safety factor for block shear, source: AISC 360-22 J4.3, value: 2.00}
  U_bs:
    meaning: factor on the block's tension plane
    source: AISC 360-22 J4.3
    rows:
      - {if: uneven == 1, value: 0.5}
      - {value: 1.0}
