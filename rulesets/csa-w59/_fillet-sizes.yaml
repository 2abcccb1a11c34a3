# The fillet details of CSA W59, which CSA S16 relies on.
extends: ["common:base", "common:plain-fillets", "common:one-sided", "common:gusset-section"]
for_fatigue: iiw-fatigue or aisc (weldcheck has no CSA fatigue rules)

leaves_out:
  - Any reduction for long welds, the length of a lap, and end returns.
  - Block shear, a section with holes, buckling and lamellar tearing.
  - The waiver of the smallest fillet for a procedure that prevents cracking.
notes:
  - The size limits are metric whatever the joint's units.

inputs:
  low_hydrogen:
    per: weld
    meaning: low-hydrogen filler metal
    values: [true, false]
    also: electrode.low_hydrogen
    default: [{when: {process: [GMAW, FCAW-G, FCAW-S, SAW]}, value: true}]

quantities:
  X_match:
    meaning: strength of the electrode that matches the weaker part
    source: W59, matching electrodes
    unconfirmed: Only the match of E49 to 350W is confirmed. For other steels it is the weakest class that reaches Fu.
    table:
      - [Fu_min,        value]
      - [up to 430 MPa, 430 MPa]
      - [up to 490 MPa, 490 MPa]
      - [up to 80 ksi,  550 MPa]
      - [up to 90 ksi,  620 MPa]
      - [up to 820 MPa, 820 MPa]
    otherwise: no electrode class of this standard matches a steel with Fu above 820 MPa
  T:
    meaning: thickness that sets the smallest leg
    source: W59-13 Table 4.4
    rows:
      - {when: {low_hydrogen: true}, value: t_min, assume: The low-hydrogen consumable is taken to be H8 or lower.}
      - {when: {low_hydrogen: false}, value: t_max}
      - {if: t_max == t_min, value: t_min}
      - value: t_max
        assume: >-
          The consumable is not known to be low-hydrogen, so the thicker part sets the smallest fillet. An electrode
          such as E4918, or the weld's `process`, lets the thinner part set it.
  leg_table:
    meaning: smallest leg in the table
    source: W59-13 Table 4.4
    unconfirmed: The legs are confirmed, but the metric thicknesses at which they change are not.
    table:
      - [T,           value]
      - [up to 6 mm,  3 mm]
      - [up to 12 mm, 5 mm]
      - [up to 20 mm, 6 mm]
      - [over 20 mm,  8 mm]
  leg_min:
    meaning: smallest leg
    rows:
      - {if: leg_table <= t_min, value: leg_table}
      - {value: t_min, assume: "The smallest fillet is capped at the thinner part, which needs enough heat input."}
  leg_max:
    meaning: largest leg along an edge
    source: W59, fillet size
    rows:
      - {if: t_edge <= 6 mm, value: t_edge}
      - {value: t_edge - 2 mm}

clauses:
  - id: fillet-min-size
    title: Smallest fillet
    reference: W59-13 Table 4.4
    limit_state: detailing
    when: {kind: fillet}
    demand: leg_min
    capacity: leg
    advice: the fillet is too small for the thickness that it joins
  - id: fillet-max-size
    title: Largest fillet along an edge
    reference: W59, fillet size
    limit_state: detailing
    when: {kind: fillet, along_edge: {not: none}}
    demand: leg_edge
    capacity: leg_max
    advice: the fillet is too large for the edge; see `along_edge`
  - id: fillet-min-length
    title: Shortest fillet
    reference: W59, fillet length
    limit_state: detailing
    when: {kind: fillet}
    demand: max(4 * leg_larger, 40 mm)
    capacity: L_run
    note: Recent editions may have 38 mm in place of 40 mm.
