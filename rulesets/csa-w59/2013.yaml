extends: _fillet-sizes.yaml
id: csa-w59
edition: "2013"
version: 1.2.0
title: CSA W59-13, Annex S, allowable stresses for fillet welds
basis: service
kinds: [fillet]
other_metals:
  aluminium: CSA S157 with CSA W59.2
  stainless: a standard for stainless steel, such as EN 1993-1-4 or AISC 370
  other: a standard for that metal

sources:
  - Public secondary sources on CSA W59.
leaves_out:
  - Groove, plug and slot welds.
  - Any directional increase. Whether allowable stress design may take it is not known.
notes:
  - Annex S is not mandatory. W59 is not for pressure vessels.

quantities:
  F_gusset: {meaning: limit on the normal stress in a gusset, source: "Governing design specification", value: 0.60 * Fy}

clauses:
  - id: fillet-shear
    title: Fillet, resultant on the throat
    reference: Annex S
    limit_state: weld_metal
    when: {kind: fillet}
    demand: tau_r
    capacity: 0.30 * min(FEXX, X_match)
    note: An over-matched electrode counts as the matching one.
    unconfirmed: &unseen This allowable was not seen in a source.
  - id: fusion-face
    title: Base metal at the fusion face
    reference: Annex S
    limit_state: base_metal
    when: {kind: fillet}
    per: part
    demand: f_r / leg_part
    capacity: 0.40 * Fy
    unconfirmed: *unseen
  - id: base-shear
    title: Base metal, shear through the thickness
    reference: Annex S
    limit_state: base_metal
    when: {kind: fillet}
    per: part
    demand: tau_b
    capacity: 0.40 * Fy
    unconfirmed: *unseen
  - id: base-normal
    title: Base metal, normal stress
    reference: Governing design specification
    limit_state: base_metal
    when: {kind: fillet}
    per: part
    demand: sigma_b
    capacity: 0.60 * Fy
    unconfirmed: &usual No allowable was seen in a source. This is the usual one of allowable stress design.
  - id: member-stress
    title: Member, normal stress
    reference: Governing design specification
    limit_state: member
    when: {section: true}
    demand: sigma_m
    capacity: 0.60 * Fy_attached
    unconfirmed: *usual
