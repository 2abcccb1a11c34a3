extends: ["common:base", "common:plain-fillets"]
id: lehnhoff-green
edition: "1985"
version: 1.2.0
title: First yield and collapse of one transverse fillet on a single lap, after Lehnhoff and Green
basis: service
kinds: [fillet]
for_fatigue: shigley-fatigue or iiw-fatigue
other_metals:
  aluminium: a standard for aluminium, such as EN 1999-1-1 or the Aluminum Design Manual
  stainless: a standard for stainless steel, such as EN 1993-1-4 or AISC 370
  other: a standard for that metal

sources:
  - Lehnhoff and Green, Fillet Weld Stress Using Finite Element Methods, NASA N85-25884.
leaves_out:
  - Limits on weld size and length, and bending of the plates.
notes:
  - This is a finite-element study and no design code. The usual formula, with f = 2.449, is unsafe for the spread load.
assumptions:
  - The lap is in tension, and the greatest force per length stands for the whole weld.
  - when: {load_path: unstated}
    text: "Both load paths are checked and the worse governs; `options.load_path: aligned` or `spread` chooses one."

inputs:
  load_path: {meaning: load path of the single lap, values: [aligned, spread], also: options.load_path}

quantities:
  F_y:
    meaning: lowest yield strength of the weld and the plates
    value: min(Fy_weld, Fy_min)
  n_d:
    meaning: design factor
    rows:
      - {if: given(opt_design_factor), value: opt_design_factor}
      - value: 1
        assume: The load is compared with first yield and collapse with no margin; options.design_factor adds one.
  single_lap:
    meaning: 1 for a lap with one line of weld
    rows:
      - {when: {type: lap, arrangement: single}, value: 1}
      - {value: 0}
  A:
    meaning: thickness of the plate at whose end the fillet lies
    rows:
      - {when: {along_edge: none}, value: t_max}
      - {value: t_edge}
  f_spread:
    meaning: stress factor at first yield, with the load spread over the plate's thickness
    source: Case 2
    value: 3.88 * (A / leg) + 1.90

clauses:
  - id: aligned-yield
    title: Aligned load, first yield
    reference: Case 1
    limit_state: weld_metal
    when: &aligned {kind: fillet, type: lap, arrangement: single, load_path: {not: spread}}
    demand: n_d * 3.16 * f_r / leg
    capacity: F_y
  - id: aligned-collapse
    title: Aligned load, plastic collapse
    reference: Case 1
    limit_state: weld_metal
    when: *aligned
    demand: n_d * 2.11 * f_r / leg
    capacity: F_y
  - id: spread-yield
    title: Spread load, first yield
    reference: Case 2
    limit_state: weld_metal
    when: &spread {kind: fillet, type: lap, arrangement: single, load_path: {not: aligned}}
    applies: &studied 1 <= A / leg <= 3.5
    otherwise: &unstudied the plate is outside the range that was studied
    demand: n_d * f_spread * f_r / leg
    capacity: F_y
  - id: spread-collapse
    title: Spread load, plastic collapse
    reference: Case 2
    limit_state: weld_metal
    when: *spread
    applies: *studied
    otherwise: *unstudied
    demand: n_d * 2 / 3 * f_spread * f_r / leg
    capacity: F_y
  - id: base-yield
    title: Plate through its thickness, first yield
    reference: Limit of this ruleset
    limit_state: base_metal
    when: {kind: fillet}
    per: part
    demand: n_d * sqrt(sigma_b**2 + 3 * tau_b**2)
    capacity: Fy
    note: The study is of the weld. This check of the plates is weldcheck's own.
  - id: scope-thickness
    title: Plate thickness over leg
    reference: Case 2, range of the study
    limit_state: scope
    when: *spread
    require: *studied
    advice: the spread load was studied for plates of 1 to 3.5 times the leg
  - id: scope-transverse
    title: One equal-leg fillet, loaded across its length
    reference: Range of the study
    limit_state: scope
    when: {kind: fillet}
    require: single_lap == 1 and leg_larger == leg and abs(f_t) + abs(f_z) <= 1e-6 * abs(f_n)
    advice: the study is of one equal-leg fillet on a single lap, loaded across its length in the plane of the plates
