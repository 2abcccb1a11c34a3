units: {length: mm, force: N}

formulas:
  - name: the capacity factor of a weld
    source: Table 3.4
    given: {kind: fillet}
    table:
      - [quality, t_hss, f_t, {expect: [phi_w]}]
      - [SP, 2.9, 0.5, 0.70]
      - [SP, 2.9, 0, 0.80]
      - [SP, 3, 0.5, 0.80]
      - [GP, 2.9, 0.5, 0.60]
  - name: weld metal above 550 MPa is for quenched and tempered steel
    source: Table 9.6.3.10(A); that such steel begins at 600 MPa is weldcheck's choice
    table:
      - [FEXX, Fy_min, {expect: [f_uw]}]
      - [540, 350, 540]
      - [560, 599, 550]
      - [690, 600, 690]
      - [900, 600, 830]
  - name: E55 needs no such steel
    given: {FEXX: 550, Fy_min: 350}
    expect: {f_uw: 550, row of f_uw: 1}
  - name: the reduction of a long lap
    source: Table 9.6.3.10(B)
    table:
      - [type, l_w, {expect: [k_r]}]
      - [tee, 9 m, 1]
      - [lap, 1.7 m, 1]
      - [lap, 1.75 m, 0.995]
      - [lap, 3 m, 0.92]
      - [lap, 7.9 m, 0.626]
      - [lap, [8 m, 8.1 m], 0.62]
  - name: the length of a lap where only stresses are given
    given: {L_joint: 300, B_joint: 400}
    expect: {l_w: 400}
  - name: the least fillet
    source: 9.6.3.2
    table:
      - [t_max, {expect: [leg_table]}]
      - [7, 3]
      - [[7.1, 10], 4]
      - [[10.1, 15], 5]
      - [15.1, 6]
  - name: the greatest fillet on an edge
    source: 9.6.3.3
    table:
      - [built_out, t_edge, {expect: [leg_max]}]
      - [[true, false], 5.9, 5.9]
      - [true, 6, 6]
      - [false, 6, 5]
      - [true, 10, 10]
      - [false, 10, 9]
  - name: the throat of an incomplete butt weld
    source: 9.6.2.3
    given: {kind: pjp, depth: 10, underfill: 0}
    table:
      - [groove_angle, {expect: [throat]}]
      - [60, 7]
      - [61, 10]
  - name: a gap wider than the leg leaves none
    given: {leg: 3, root_gap: 5}
    expect: {leg_net: 0}
  - name: intermittent fillets
    source: 9.6.3.5 and 9.6.3.8
    table:
      - [stitched_part, t_min, leg, {expect: [gap_max, fillet-intermittent.demand]}]
      - [tension, 10, 6, 240, 40]
      - [[compression, unstated], 10, 12, 160, 48]
      - [[tension, compression, unstated], 20, 6, 300, 40]
  - name: a fillet is short under 4 legs, and counts from 60 to 120 degrees
    given: {kind: fillet, leg: 10, tau_r: 1, phi_w: 0.8, f_uw: 490}
    table:
      - [L_run, psi, {expect: [fillet-min-length, scope-angle]}]
      - [39.9, [60, 120], pass, pass]
      - [40, [59.9, 120.1], not_applicable, fail]
  - name: a plug is filled, and takes no tension
    source: 9.6.4.2
    given: {kind: plug, t_attached: 10}
    table:
      - [sigma_t, fill, {expect: [plug-no-tension]}]
      - [0, 10, pass]
      - [0, 9, fail]
      - [0.5, 10, fail]
  - name: von Mises' stress in the steel, up to 690 MPa
    given: {sigma_cjp_t: 10, sigma_cjp_c: 0, tau_cjp: 40, sigma_b: 10, tau_b: 40, sigma_m: 10, tau_m: 40, n_shared: 1,
            f_n: 300, f_t: 400, t: 10}
    expect: {butt-complete.demand: 70, base-yield.demand: 70, member-yield.demand: 70, plug-base.demand: 50 * sqrt(3),
             scope-steel.capacity: 690}
  - name: electrodes
    source: Table 9.6.3.10(A), and the edition of 1998
    table:
      - [electrode, {expect: [FEXX]}]
      - [W40X, 430]
      - [W50X, 490]
      - [W55X, 550]
      - [E41, 410]
      - [E48, 480]
  - name: steels
    table:
      - [steel, t, {expect: [Fy, Fu]}]
      - [AS/NZS 3678-250, 8, 280, 410]
      - [AS/NZS 3678-250, [8.1, 12], 260, 410]
      - [AS/NZS 3678-250, [12.1, 50], 250, 410]
      - [AS/NZS 3678-250, [50.1, 80], 240, 410]
      - [AS/NZS 3678-250, [80.1, 150], 230, 410]
      - [AS/NZS 3678-250, 150.1, none, none]
      - [AS/NZS 3678-300, 8, 320, 430]
      - [AS/NZS 3678-300, [8.1, 12], 310, 430]
      - [AS/NZS 3678-300, [12.1, 20], 300, 430]
      - [AS/NZS 3678-300, [20.1, 50], 280, 430]
      - [AS/NZS 3678-300, [50.1, 80], 270, 430]
      - [AS/NZS 3678-300, [80.1, 150], 260, 430]
      - [AS/NZS 3678-300, 150.1, none, none]
      - [AS/NZS 3678-350, 12, 360, 450]
      - [AS/NZS 3678-350, [12.1, 20], 350, 450]
      - [AS/NZS 3678-350, [20.1, 80], 340, 450]
      - [AS/NZS 3678-350, [80.1, 150], 330, 450]
      - [AS/NZS 3678-350, 150.1, none, none]
      - [AS/NZS 3678-400, 12, 400, 480]
      - [AS/NZS 3678-400, [12.1, 20], 380, 480]
      - [AS/NZS 3678-400, [20.1, 80], 360, 480]
      - [AS/NZS 3678-400, 80.1, none, none]
      - [AS/NZS 3679.1-300, 10.9, 320, 440]
      - [AS/NZS 3679.1-300, [11, 17], 300, 440]
      - [AS/NZS 3679.1-300, 17.1, 280, 440]
      - [AS/NZS 3679.1-350, 11, 360, 480]
      - [AS/NZS 3679.1-350, [11.1, 39.9], 340, 480]
      - [AS/NZS 3679.1-350, 40, 330, 480]
      - [AS/NZS 1163-C250, 10, 250, 320]
      - [AS/NZS 1163-C350, 10, 350, 430]
      - [AS/NZS 1163-C450, 10, 450, 500]
  - name: an ISO filler counts at the strength at which its class is listed
    source: Table 9.6.3.10(A)
    table:
      - [electrode.iso_class, FEXX, {expect: [F_class, f_uw]}]
      - [35, 440 MPa, 430 MPa, 430 MPa]
      - [38, 470 MPa, 430 MPa, 430 MPa]
      - [42, 500 MPa, 490 MPa, 490 MPa]
      - [46, 530 MPa, 490 MPa, 490 MPa]
      - [50, 560 MPa, 550 MPa, 550 MPa]
      - [46, 400 MPa, 400 MPa, 400 MPa]
      - [unstated, 530 MPa, 530 MPa, 530 MPa]
  - name: a class alone is the ISO one here
    table:
      - [electrode.designation, FEXX, {expect: [F_class]}]
      - [E38, 370 MPa, 430 MPa]
      - [E42, 410 MPa, 490 MPa]
      - [E46, 450 MPa, 490 MPa]
