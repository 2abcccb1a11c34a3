# For a ruleset whose sources speak only of fillets between tightly fitted parts at a right angle.
clauses:
  - id: scope-plain-fillet
    title: Fillet at a right angle, with no root gap
    reference: Limit of this ruleset
    limit_state: scope
    when: {kind: fillet}
    require: psi == 90 and (not given(root_gap) or root_gap <= 0)
    advice: this ruleset has no rule for a skewed fillet or a root gap
