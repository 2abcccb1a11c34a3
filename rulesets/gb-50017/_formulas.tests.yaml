units: {length: mm, force: N}

formulas:
  # Fillets
  - name: the throat, less a gap of 1.5 to 5 mm
    source: 11.2.2
    given: {kind: fillet, leg: 10}
    table:
      - [root_gap, {expect: [throat]}]
      - [1.5, 7]
      - [1.55, 0.7 * 8.45]
      - [5, 3.5]
      - [5.1, none]
  - name: what comes off each end
    source: 11.2.1 and 11.2.2
    given: {leg: 6, throat: 14}
    table:
      - [kind, run_off_tabs, {expect: [end_loss]}]
      - [fillet, unstated, 6]
      - [cjp, false, 14]
      - [cjp, true, 0]
  - name: the strength of a fillet, where each steel and electrode has the least strength of its class
    source: Table 4.4.5; those least strengths are weldcheck's choice
    table:
      - [grade, Fu, FEXX, {expect: [f_fw]}]
      - [[Q390, Q420], [490, 520], [550, 589], 220]
      - [Q390, 489, 550, 200]
      - [Q390, 490, 549, 200]
      - [[Q345, Q355, unstated], [470, 500], [480, 550], 200]
      - [[Q355, unstated], 469, 480, 160]
      - [[Q355, unstated], 470, 479, 160]
      - [[Q235, unstated], [360, 370, 400], [420, 490], 160]
      - [[Q235, unstated], 359, 420, none]
      - [[Q235, unstated], 370, 419, none]
  - name: a long lap
    source: 11.2.6
    given: {leg: 10}
    table:
      - [type, end_loaded, L_line, {expect: [alpha_f]}]
      - [tee, unstated, 1000, 1]
      - [lap, false, 1000, 1]
      - [lap, unstated, 580, 1]
      - [lap, unstated, 620, 1.5 - 62 / 120]
      - [lap, unstated, 1800, 0.5]
      - [lap, unstated, 1801, none]
  - name: a lap of just 60 legs is not long
    given: {type: lap, leg: 10, L_line: 600}
    expect: {alpha_f: 1, row of alpha_f: 3}
  - name: Q235 with E43 is in the table, and needs no assumption
    given: {grade: Q235, Fu: 370, FEXX: 420}
    expect: {row of f_fw: 4}
  - name: the least fillet
    source: Table 11.3.5
    table:
      - [T, {expect: [leg_table]}]
      - [6, 3]
      - [[6.1, 12], 5]
      - [[12.1, 20], 6]
      - [20.1, 8]
  - name: the greatest fillet on an edge, and the least lap
    source: 11.3.6
    table:
      - [t_edge, t_min, {expect: [leg_max, lap-overlap.demand]}]
      - [6, 4, 6, 25]
      - [6.1, 6, 5.1, 30]
  - name: the least length
    source: 11.3.5
    given: {kind: fillet, n_ends: 2}
    table:
      - [leg, L_run, {expect: [fillet-min-length.demand, fillet-min-length.capacity]}]
      - [4, 100, 40, 92]
      - [6, 10, 48, 0]

  # Butt welds
  - name: the strengths of a butt weld of quality 3
    source: Table 4.4.5
    given: {butt_quality: 3, f_part: 100}
    table:
      - [grade, t, Fy, {expect: [f_cw, f_tw, f_vw]}]
      - [Q235, [10, 16], [235, 240], 215, 185, 125]
      - [Q235, 16, 234, 205, 175, 120]
      - [Q235, [16.1, 40], [225, 235], 205, 175, 120]
      - [[Q345, Q355], [10, 16], [345, 355], 305, 260, 175]
      - [Q345, 16, 344, 295, 250, 170]
      - [[Q345, Q355], [16.1, 40], [335, 345], 295, 250, 170]
      - [[Q235, Q345], 40.1, 345, 100, 85, 100 / sqrt(3)]
      - [Q235, 40, 224, 100, 85, 100 / sqrt(3)]
      - [Q345, 40, 334, 100, 85, 100 / sqrt(3)]
  - name: normal stress and shear combine where both act
    source: 11.2.1
    given: {kind: cjp, sigma_cjp_c: 0, f_tw: 185}
    table:
      - [sigma_cjp_t, tau_cjp, {expect: [butt-combined, butt-combined.demand, butt-combined.capacity]}]
      - [85.72, 102.16, pass, 196.61, 203.5]  # a published example
      - [0.5, 0.5, pass, ~, ~]
      - [0, 5, not_applicable, ~, ~]
      - [5, 0, not_applicable, ~, ~]
  - name: on a shape it takes its plate's stresses, or its own if it has lost its ends and they are greater
    given: {built_up: true, sigma_plate: 100, tau_plate: 40, t_attached: 10, throat: 10, sigma_t: 120, sigma_c: 130, tau_w: 50}
    table:
      - [f_z, ends_lost, {expect: [sigma_cjp_t, sigma_cjp_c, tau_cjp]}]
      - [0, 0, 120, 130, 40]
      - [0.5, 0, 100, 130, 40]
      - [-0.5, 0, 120, 100, 40]
      - [[0.5, -0.5], 0.5, 120, 130, 50]
  - name: a weld all round a tube loses no ends
    given: {form: rectangular_hss, n_ends: 2, end_loss: 10}
    table:
      - [whole_section, {expect: [ends_lost]}]
      - [1, 0]
      - [0, 20]

  # Steel
  - name: von Mises' stress in the steel, up to Q420
    given: {sigma_b: 10, tau_b: 40, sigma_m: 10, tau_m: 40}
    expect: {base-stress.demand: 70, member-stress.demand: 70, scope-steel.capacity: 420}
  - name: a steel that is weaker than its grade leaves the table
    source: weldcheck's choice
    given: {f_table: 200}
    table:
      - [Fy, {expect: [f_part]}]
      - [214, 200]
      - [213, 213 / 1.2]
  - name: the design strength of the steel
    source: Table 4.4.1, unconfirmed but for Q235 and Q345 up to 16 mm
    table:
      - [grade, t, {expect: [f_table]}]
      - [Q235, 16, 215]
      - [Q235, [16.1, 40], 205]
      - [Q235, [40.1, 63], 200]
      - [Q235, [63.1, 80], 200]
      - [Q235, [80.1, 100], 200]
      - [Q235, 100.1, none]
      - [[Q345, Q355], 16, 305]
      - [[Q345, Q355], [16.1, 40], 295]
      - [[Q345, Q355], [40.1, 63], 290]
      - [[Q345, Q355], [63.1, 80], 280]
      - [[Q345, Q355], [80.1, 100], 270]
      - [[Q345, Q355], 100.1, none]
      - [Q390, 16, 345]
      - [Q390, [16.1, 40], 330]
      - [Q390, [40.1, 63], 310]
      - [Q390, [63.1, 80], 295]
      - [Q390, [80.1, 100], 295]
      - [Q390, 100.1, none]
      - [Q420, 16, 375]
      - [Q420, [16.1, 40], 355]
      - [Q420, [40.1, 63], 320]
      - [Q420, [63.1, 80], 305]
      - [Q420, [80.1, 100], 305]
      - [Q420, 100.1, none]
  - name: electrodes
    source: GB/T 5117 and GB/T 8110, unconfirmed
    given: {electrode: [E50, ER50-6]}
    expect: {FEXX: 490}
  - name: steels
    source: GB/T 700 and GB/T 1591, unconfirmed
    table:
      - [steel, t, {expect: [Fy, Fu]}]
      - [Q235, 16, 235, 370]
      - [Q235, [16.1, 40], 225, 370]
      - [Q235, [40.1, 100], 215, 370]
      - [Q235, 100.1, none, none]
      - [Q345, 16, 345, 470]
      - [Q345, [16.1, 40], 335, 470]
      - [Q345, [40.1, 63], 325, 470]
      - [Q345, [63.1, 80], 315, 470]
      - [Q345, [80.1, 100], 305, 470]
      - [Q345, 100.1, none, none]
      - [Q355, 16, 355, 470]
      - [Q355, [16.1, 40], 345, 470]
      - [Q355, [40.1, 63], 335, 470]
      - [Q355, [63.1, 80], 325, 470]
      - [Q355, [80.1, 100], 315, 470]
      - [Q355, 100.1, none, none]
      - [Q390, 16, 390, 490]
      - [Q390, [16.1, 40], 380, 490]
      - [Q390, [40.1, 63], 360, 490]
      - [Q390, [63.1, 100], 340, 490]
      - [Q390, 100.1, none, none]
      - [Q420, 16, 420, 520]
      - [Q420, [16.1, 40], 410, 520]
      - [Q420, [40.1, 63], 390, 520]
      - [Q420, [63.1, 100], 370, 520]
      - [Q420, 100.1, none, none]
  - name: E60 is the Chinese class on a Chinese steel, and the American one otherwise
    given: {FEXX: 60 ksi}
    table:
      - [electrode.designation, grade, {expect: [F_class]}]
      - [[E60, E6015, E6016], [Q235, Q420], 590 MPa]
      - [E60XX, Q420, 590 MPa]
      - [E60XX, Q345, 60 ksi]
      - [E6013, Q420, 60 ksi]
      - [E60, unstated, 60 ksi]
  - name: E60 on Q420
    given: {grade: Q420}
    table:
      - [Fu, F_class, {expect: [f_fw]}]
      - [520 MPa, 590 MPa, 240 MPa]
      - [519 MPa, 590 MPa, 220 MPa]
      - [520 MPa, 589 MPa, 220 MPa]
