# Fillet welds: 9.6.3.
clauses:
  - id: fillet-shear
    title: Fillet, resultant on the throat
    reference: 9.6.3.10
    limit_state: weld_metal
    when: {kind: fillet}
    demand: tau_r
    capacity: phi_w * 0.6 * f_uw * k_r
    note: There is no increase for the direction of the load.
  - id: fillet-min-length
    title: Short fillet, at a quarter of its length
    reference: 9.6.3.5
    limit_state: weld_metal
    when: {kind: fillet}
    applies: L_run < 4 * leg
    otherwise: the weld is at least four legs long, so its whole size counts
    demand: tau_r
    capacity: phi_w * 0.6 * f_uw * L_run / (4 * leg)
  - id: fillet-min-size
    title: Smallest fillet
    reference: 9.6.3.2
    limit_state: detailing
    when: {kind: fillet}
    demand: min(leg_table, t_min)
    capacity: leg_net
    advice: the fillet is too small for the thickness that it joins
  - id: fillet-max-size
    title: Largest fillet along an edge
    reference: 9.6.3.3
    limit_state: detailing
    when: {kind: fillet, along_edge: {not: none}}
    demand: leg_edge
    capacity: leg_max
    advice: the fillet is too large for the edge; see `along_edge` and `built_out`
  - id: fillet-intermittent
    title: Shortest intermittent segment
    reference: 9.6.3.5
    limit_state: detailing
    when: {kind: fillet, intermittent: true}
    demand: max(40 mm, 4 * leg)
    capacity: length
  - id: stitch-gap
    title: Clear gap between intermittent fillets
    reference: 9.6.3.8
    limit_state: detailing
    when: {kind: fillet, intermittent: true}
    demand: pitch - length
    capacity: gap_max
  - id: scope-angle
    title: Angle between the parts
    reference: Limit of this ruleset
    limit_state: scope
    when: {kind: fillet}
    require: 60 <= psi <= 120
    advice: this ruleset is for fillets between parts at 60 to 120 degrees

quantities:
  throat:
    meaning: design throat thickness
    source: 9.6.2.3, 9.6.3.4
    rows:
      - {when: {kind: fillet}, value: throat_drawn * leg_net / leg}
      - {when: {kind: {not: pjp}}, value: throat_drawn}
      - {if: not given(depth), value: throat_drawn - underfill}
      - {if: given(groove_angle) and groove_angle > 60, value: depth - underfill}
      - {value: depth - 3 mm - underfill, note: the groove is not known to be wider than 60 degrees}
  leg_net:
    meaning: leg, less any root gap
    source: 9.6.3.1
    rows:
      - {if: given(root_gap), value: "max(leg - root_gap, 0)"}
      - {value: leg}
  phi_w:
    meaning: capacity factor of a fillet, an incomplete-penetration butt weld or a plug
    source: Table 3.4
    rows:
      - when: {quality: SP, kind: fillet}
        if: given(t_hss) and t_hss < 3 mm and abs(f_t) > 0
        value: 0.70
        note: a longitudinal fillet on a thin RHS
      - table:
          - [quality, value]
          - [SP,      0.80]
          - [GP,      0.60]
  F_class:
    meaning: strength at which the filler's class is listed
    source: Table 9.6.3.10(A)
    rows:
      # These names alone stand for a weaker type in other countries. Here they can only be the ISO classes.
      - when: {electrode.designation: [E38, E38XX]}
        if: FEXX == 370 MPa
        value: 430 MPa
        unconfirmed: &iso The strengths at which the table lists the ISO classes were not seen in a source.
      - {when: {electrode.designation: [E42, E42XX]}, if: FEXX == 410 MPa, value: 490 MPa, unconfirmed: *iso}
      - {when: {electrode.designation: [E46, E46XX]}, if: FEXX == 450 MPa, value: 490 MPa, unconfirmed: *iso}
      - {when: {electrode.iso_class: [35, 38]}, value: "min(FEXX, 430 MPa)", unconfirmed: *iso}
      - {when: {electrode.iso_class: [42, 46]}, value: "min(FEXX, 490 MPa)", unconfirmed: *iso}
      - {when: {electrode.iso_class: 50}, value: "min(FEXX, 550 MPa)", unconfirmed: *iso}
      - {value: FEXX}
  f_uw:
    meaning: nominal tensile strength of the weld metal
    source: Table 9.6.3.10(A)
    rows:
      - {if: F_class <= 550 MPa, value: F_class}
      - if: Fy_min >= 600 MPa
        value: min(FEXX, 830 MPa)
        assume: Both steels yield at 600 MPa or more, so they are taken to be quenched and tempered.
      - value: 550 MPa
        assume: Weld metal above 550 MPa is listed for quenched and tempered steel alone, so only that much of it counts.
  l_w:
    meaning: length of the welded lap along the force
    rows:
      - {if: given(L_force), value: L_force}
      - {value: "max(L_joint, B_joint)", note: "given stresses do not show the force's direction"}
  k_r:
    meaning: reduction for a long lap
    source: Table 9.6.3.10(B)
    table:
      - [type,       l_w,                    value]
      - [{not: lap}, any,                    1.00]
      - [lap,        up to 1.7 m,            1.00]
      - [lap,        over 1.7 m up to 8.0 m, 1.10 - 0.06 * l_w / (1 m)]
      - [lap,        over 8.0 m,             0.62]
  leg_table:
    meaning: smallest leg, by the thickest part
    source: 9.6.3.2
    table:
      - [t_max,       value]
      - [up to 7 mm,  3 mm]
      - [up to 10 mm, 4 mm]
      - [up to 15 mm, 5 mm]
      - [over 15 mm,  6 mm]
  leg_max:
    meaning: largest leg along an edge
    source: 9.6.3.3
    table:
      - [built_out, t_edge,     value]
      - [any,       under 6 mm, t_edge]
      - [true,      from 6 mm,  t_edge]
      - [false,     from 6 mm,  t_edge - 1 mm]
  gap_max:
    meaning: largest clear gap
    source: 9.6.3.8
    rows:
      - {when: {stitched_part: tension}, value: "min(24 * t_min, 300 mm)"}
      - {when: {stitched_part: compression}, value: "min(16 * t_min, 300 mm)"}
      - value: min(16 * t_min, 300 mm)
        assume: "The stitched part may be in compression; `inputs: {stitched_part: tension}` allows a longer gap."
