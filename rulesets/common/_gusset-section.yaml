# For a ruleset with no rule for a gusset: a plate of known width must at least carry the force on its whole section.
# The ruleset defines `F_gusset`, which is its own limit on the normal stress in that plate.
clauses:
  - id: gusset-section
    title: Gusset, normal stress on its whole section
    reference: Strength of the connected part
    limit_state: support
    when: {type: lap}
    per: part
    once: true
    applies: gusset == 1 and given(B_plate) and given(F_block) and F_block > 0
    otherwise: this part is no gusset of known width, or no load acts in its plane
    demand: n_shared * F_block / (B_plate * t)
    capacity: F_gusset
    note: Holding the gusset's whole section to the limit of the steel beside the welds is weldcheck's choice.
