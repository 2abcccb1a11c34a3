# A weld on one face of a plate, with no more than a short return to hold it, opens at its root in tension.
clauses:
  - id: scope-one-sided
    title: One-sided weld in tension
    reference: Limit of this ruleset
    limit_state: scope
    when: {kind: [fillet, pjp], type: {not: lap}, both_faces: false}
    applies: B_joint <= 8 * throat
    otherwise: other welds hold this one against rotation
    require: f_z <= 0
    advice: tension on a single one-sided weld bends it about its root, which weldcheck does not compute
