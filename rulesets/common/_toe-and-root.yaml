# What the rulesets with numbered detail categories share: the factored ranges at the toe and at the root.
# Each ruleset gives its clauses, its curves, and the toe's `category` in MPa.
extends: [_base.yaml, _ranges.yaml]
overrides: [fatigue-one-sided]
basis: service
kinds: [fillet, cjp, pjp]

leaves_out:
  - Static strength.
  - Hot-spot and notch stresses, misalignment and its limits, mean stress, corrosion, temperature, and improvement of the weld toe.
assumptions:
  - The weld meets the conditions of fabrication and inspection that its category carries.

inputs:
  gamma_mf: {meaning: partial factor for fatigue strength, dimension: number, least: 1, symbol: opt_gamma_mf, also: options.gamma_mf}
  gamma_ff: {meaning: partial factor for fatigue loads, dimension: number, least: 1, symbol: opt_gamma_ff, also: options.gamma_ff}

quantities:
  throat:
    meaning: effective throat
    rows:
      - {when: {kind: {not: pjp}}, value: throat_drawn}
      - {if: not given(depth), value: throat_drawn - underfill}
    otherwise: give the `throat` that is reliably achieved, in place of the groove's depth
  gamma_Ff:
    meaning: partial factor for the loads
    source: The usual value
    rows:
      - {if: given(opt_gamma_ff), value: opt_gamma_ff}
      - {value: 1.0, unconfirmed: That the partial factor for loads is 1.0 was not seen in a source.}
  tube:
    meaning: 1 for a weld all round a hollow section
    rows:
      - {when: {shape: [round_hss, rectangular_hss]}, if: n_ends == 0, value: 1}
      - {value: 0}
  f_across:
    meaning: range of force per length across the weld
    value: sqrt(delta_f_n**2 + delta_f_z**2)
  n_curve:
    meaning: cycles at which the S-N curve is read
    value: n
  sigma_toe:
    meaning: design range of normal stress at the toe
    value: gamma_Ff * sigma_detail
  tau_toe:
    meaning: design range of shear stress in the base metal
    value: gamma_Ff * delta_tau_b
  sigma_root:
    meaning: design range of stress across the throat
    value: gamma_Ff * sqrt(delta_sigma_perp**2 + delta_tau_perp**2)
  tau_root:
    meaning: design range of shear stress along the throat
    value: gamma_Ff * delta_tau_par

clauses:
  - id: fatigue-one-sided
    title: Root of a one-sided weld
    reference: Limit of this ruleset
    limit_state: scope
    when: {cyclic: true, kind: [fillet, pjp], type: {not: lap}, both_faces: false}
    applies: tube == 0
    otherwise: the weld runs all round a hollow section
    require: delta_f_z <= 0
  - id: scope-category
    title: Highest category
    reference: Limit of this ruleset
    limit_state: scope
    demand: category
    capacity: 112 MPa
    advice: this ruleset is for nominal stress at a weld, whose categories go up to 112
  - id: scope-fit
    title: Fit of a fillet
    reference: Limit of this ruleset
    limit_state: scope
    when: {kind: fillet}
    require: 60 <= psi <= 120 and (not given(root_gap) or root_gap <= 0)
    advice: this ruleset is for fillets between parts that fit tightly at 60 to 120 degrees
