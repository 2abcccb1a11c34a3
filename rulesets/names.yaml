# The names that each release added to each ruleset and shared part. They tell what a firm's file can have meant.
# `python -m tools.release` writes those of the running release, and those of an earlier one are never changed.
aisc-asd:2016:
  0.1.0:
    clause: [base-normal-rupture, base-normal-yield, base-shear-rupture, base-shear-yield, cjp-compression, cjp-filler,
      cjp-filler-compression, cjp-shear, cjp-tension, cyclic-end-return, cyclic-reinforcing-fillet, fatigue-base,
      fatigue-category, fatigue-flare, fatigue-one-sided, fatigue-peak, fatigue-peak-member, fatigue-root, fatigue-throat,
      fillet-intermittent, fillet-max-size, fillet-min-length, fillet-min-size, fillet-root-gap, fillet-shear, fillet-terminations,
      flare-fillet, lap-overlap, member-rupture, member-shear, member-yield, parallel-stress, pjp-bearing, pjp-combined,
      pjp-compression, pjp-min-throat, pjp-shear, pjp-tension, plug-base, plug-fill, plug-max-diameter, plug-min-diameter,
      plug-no-tension, plug-shear, plug-spacing, scope-skew, scope-thickness, scope-yield, slot-line-spacing, slot-max-length,
      slot-max-width, slot-min-width, slot-spacing]
    quantity: [C_f, D_bevel, D_loss, Delta_m, Delta_u, F_C, F_SR, F_SR_F, F_TH, F_TH_best, F_c, F_match, F_needed,
      F_root, F_t, F_w, L_lap, L_segment, Omega_p, Omega_w, R, R_least, R_root, U, Z, Z_worst, a_combined, a_fillet,
      a_flare, a_groove, a_min, a_weld, beta, beta_long, d_max, d_min, fill_min, k_ds, k_flare, k_ic, k_mixed, k_theta,
      k_ty, k_u, k_vy, leg_cyclic, leg_max, leg_min, leg_net, leg_root, n_total, phi_p, phi_w, root_face, sigma_b,
      sigma_c, sigma_detail, sigma_face, sigma_m, sigma_t, sigma_x, sigma_y, t_fill, t_least, tau_b, tau_m, tau_r,
      tau_range, tau_w, throat, u_n]
  0.2.0:
    clause: [block-shear, cjp-low-hydrogen, flange-bending, scope-chord-end, scope-end-loaded, scope-one-sided,
      stitch-pitch, web-crippling, web-crippling-whole, web-yielding, web-yielding-whole, whitmore]
    input: [low_hydrogen]
    quantity: [A_c, A_eff, A_gt, A_gv, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, B_branch, B_cross,
      B_e, B_plate, B_steel, B_support, B_weld, C_line, C_whole, E_steel, F_block, F_filler, F_over, F_pull, Fy_support,
      G_web, L_end, L_force, L_support, M_c, M_weak, N_c, R_cripple_line, R_cripple_whole, R_flange, R_yield_line,
      R_yield_whole, S_c, T_flange, T_line, T_m, T_whole, U_across, U_bs, U_lap, U_slotted, V_plate, W_c, Z_c, Z_x,
      Z_y, a_least, b_half, b_m, checks_gusset, compact, d_m, d_support, e_block, e_flange, e_line, e_whole, end_distance,
      end_welded, f_through, flat, gap_max, gusset, h_plate, h_web, held, hydrogen_low, hydrogen_matters, k_fb,
      k_support, k_wc, k_wy, l_W, l_block, l_lap, l_line, l_spread, l_whole, lever_min, may_be_unbalanced, pitch,
      pitch_max, plastic, psi_least, q_half, r_m, r_support, r_web, root_E, sigma_bent, sigma_cjp_c, sigma_cjp_t,
      sigma_least, sigma_net, sigma_nominal, sigma_plate, sigma_section, similar_member, t_behind, t_cross, t_nominal,
      tau_cjp, tau_plate, tf_m, tw_m, uneven, w_block, w_lap, whole_section, x_bar, x_box, x_lag, x_round]
aisc-asd:2022:
  0.1.0:
    clause: [base-normal-rupture, base-normal-yield, base-shear-rupture, base-shear-yield, cjp-compression, cjp-filler,
      cjp-filler-compression, cjp-shear, cjp-tension, cyclic-end-return, cyclic-reinforcing-fillet, fatigue-base,
      fatigue-category, fatigue-flare, fatigue-one-sided, fatigue-peak, fatigue-peak-member, fatigue-root, fatigue-throat,
      fillet-intermittent, fillet-max-size, fillet-min-length, fillet-min-size, fillet-root-gap, fillet-shear, fillet-terminations,
      flare-fillet, lap-overlap, member-rupture, member-shear, member-yield, parallel-stress, pjp-bearing, pjp-combined,
      pjp-compression, pjp-min-throat, pjp-shear, pjp-tension, plug-base, plug-fill, plug-max-diameter, plug-min-diameter,
      plug-no-tension, plug-shear, plug-spacing, scope-skew, scope-thickness, scope-yield, slot-line-spacing, slot-max-length,
      slot-max-width, slot-min-width, slot-spacing]
    quantity: [C_f, D_bevel, D_loss, Delta_m, Delta_u, F_C, F_SR, F_SR_F, F_TH, F_TH_best, F_c, F_match, F_needed,
      F_root, F_t, F_w, L_lap, L_segment, Omega_p, Omega_w, R, R_least, R_root, U, Z, Z_worst, a_combined, a_fillet,
      a_flare, a_groove, a_min, a_weld, beta, beta_long, d_max, d_min, fill_min, k_ds, k_flare, k_ic, k_mixed, k_theta,
      k_ty, k_u, k_vy, leg_cyclic, leg_max, leg_min, leg_net, leg_root, n_total, phi_p, phi_w, root_face, sigma_b,
      sigma_c, sigma_detail, sigma_face, sigma_m, sigma_t, sigma_x, sigma_y, t_fill, t_least, tau_b, tau_m, tau_r,
      tau_range, tau_w, throat, u_n]
  0.2.0:
    clause: [block-shear, cjp-low-hydrogen, flange-bending, scope-chord-end, scope-end-loaded, scope-one-sided,
      stitch-pitch, web-crippling, web-crippling-whole, web-yielding, web-yielding-whole, whitmore]
    input: [low_hydrogen]
    quantity: [A_c, A_eff, A_gt, A_gv, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, B_branch, B_cross,
      B_e, B_plate, B_steel, B_support, B_weld, C_line, C_whole, E_steel, F_block, F_filler, F_over, F_pull, Fy_support,
      G_web, L_end, L_force, L_support, M_c, M_weak, N_c, R_cripple_line, R_cripple_whole, R_flange, R_yield_line,
      R_yield_whole, S_c, T_flange, T_line, T_m, T_whole, U_across, U_bs, U_lap, U_slotted, V_plate, W_c, Z_c, Z_x,
      Z_y, a_least, b_half, b_m, checks_gusset, compact, d_m, d_support, e_block, e_flange, e_line, e_whole, end_distance,
      end_welded, f_through, flat, gap_max, gusset, h_plate, h_web, held, hydrogen_low, hydrogen_matters, k_fb,
      k_support, k_wc, k_wy, l_W, l_block, l_lap, l_line, l_spread, l_whole, lever_min, may_be_unbalanced, pitch,
      pitch_max, plastic, psi_least, q_half, r_m, r_support, r_web, root_E, sigma_bent, sigma_cjp_c, sigma_cjp_t,
      sigma_least, sigma_net, sigma_nominal, sigma_plate, sigma_section, similar_member, t_behind, t_cross, t_nominal,
      tau_cjp, tau_plate, tf_m, tw_m, uneven, w_block, w_lap, whole_section, x_bar, x_box, x_lag, x_round]
aisc-asd:classic:
  0.1.0:
    clause: [butt-base-shear, butt-bearing, butt-compression, butt-shear, butt-tension, fusion-face, member-stress,
      scope-plain-fillet, weld-shear]
    quantity: [sigma_b, sigma_c, sigma_m, sigma_t, sigma_x, sigma_y, tau_b, tau_m, tau_r, tau_w]
  0.2.0:
    clause: [base-normal, base-shear, scope-one-sided]
    quantity: [A_c, A_eff, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, F_base, M_c, N_c, S_c, U_slotted,
      V_plate, W_c, Z_c, Z_x, Z_y, b_half, b_m, checks_gusset, compact, d_m, f_through, h_plate, held, l_lap, lever_min,
      plastic, q_half, sigma_bent, sigma_cjp_c, sigma_cjp_t, sigma_face, sigma_least, sigma_nominal, sigma_plate,
      sigma_section, tau_cjp, tau_plate, tf_m, whole_section, x_bar, x_box, x_round]
  0.3.0:
    clause: [gusset-section]
    quantity: [B_plate, F_block, F_gusset, e_block, gusset, w_block]
aisc-lrfd:2016:
  0.1.0:
    clause: [base-normal-rupture, base-normal-yield, base-shear-rupture, base-shear-yield, cjp-compression, cjp-filler,
      cjp-filler-compression, cjp-shear, cjp-tension, cyclic-end-return, cyclic-reinforcing-fillet, fatigue-base,
      fatigue-category, fatigue-flare, fatigue-one-sided, fatigue-peak, fatigue-peak-member, fatigue-root, fatigue-throat,
      fillet-intermittent, fillet-max-size, fillet-min-length, fillet-min-size, fillet-root-gap, fillet-shear, fillet-terminations,
      flare-fillet, lap-overlap, member-rupture, member-shear, member-yield, parallel-stress, pjp-bearing, pjp-combined,
      pjp-compression, pjp-min-throat, pjp-shear, pjp-tension, plug-base, plug-fill, plug-max-diameter, plug-min-diameter,
      plug-no-tension, plug-shear, plug-spacing, scope-skew, scope-thickness, scope-yield, slot-line-spacing, slot-max-length,
      slot-max-width, slot-min-width, slot-spacing]
    quantity: [C_f, D_bevel, D_loss, Delta_m, Delta_u, F_C, F_SR, F_SR_F, F_TH, F_TH_best, F_c, F_match, F_needed,
      F_root, F_t, F_w, L_lap, L_segment, R, R_least, R_root, U, Z, Z_worst, a_combined, a_fillet, a_flare, a_groove,
      a_min, a_weld, beta, beta_long, d_max, d_min, fill_min, k_ds, k_flare, k_ic, k_mixed, k_theta, k_ty, k_u,
      k_vy, leg_cyclic, leg_max, leg_min, leg_net, leg_root, n_total, phi_p, phi_w, root_face, sigma_b, sigma_c,
      sigma_detail, sigma_face, sigma_m, sigma_t, sigma_x, sigma_y, t_fill, t_least, tau_b, tau_m, tau_r, tau_range,
      tau_w, throat, u_n]
  0.2.0:
    clause: [block-shear, cjp-low-hydrogen, flange-bending, scope-chord-end, scope-end-loaded, scope-one-sided,
      stitch-pitch, web-crippling, web-crippling-whole, web-yielding, web-yielding-whole, whitmore]
    input: [low_hydrogen]
    quantity: [A_c, A_eff, A_gt, A_gv, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, B_branch, B_cross,
      B_e, B_plate, B_steel, B_support, B_weld, C_line, C_whole, E_steel, F_block, F_filler, F_over, F_pull, Fy_support,
      G_web, L_end, L_force, L_support, M_c, M_weak, N_c, R_cripple_line, R_cripple_whole, R_flange, R_yield_line,
      R_yield_whole, S_c, T_flange, T_line, T_m, T_whole, U_across, U_bs, U_lap, U_slotted, V_plate, W_c, Z_c, Z_x,
      Z_y, a_least, b_half, b_m, checks_gusset, compact, d_m, d_support, e_block, e_flange, e_line, e_whole, end_distance,
      end_welded, f_through, flat, gap_max, gusset, h_plate, h_web, held, hydrogen_low, hydrogen_matters, k_fb,
      k_support, k_wc, k_wy, l_W, l_block, l_lap, l_line, l_spread, l_whole, lever_min, may_be_unbalanced, pitch,
      pitch_max, plastic, psi_least, q_half, r_m, r_support, r_web, root_E, sigma_bent, sigma_cjp_c, sigma_cjp_t,
      sigma_least, sigma_net, sigma_nominal, sigma_plate, sigma_section, similar_member, t_behind, t_cross, t_nominal,
      tau_cjp, tau_plate, tf_m, tw_m, uneven, w_block, w_lap, whole_section, x_bar, x_box, x_lag, x_round]
  0.3.0:
    quantity: [Omega_p, Omega_w]
aisc-lrfd:2022:
  0.1.0:
    clause: [base-normal-rupture, base-normal-yield, base-shear-rupture, base-shear-yield, cjp-compression, cjp-filler,
      cjp-filler-compression, cjp-shear, cjp-tension, cyclic-end-return, cyclic-reinforcing-fillet, fatigue-base,
      fatigue-category, fatigue-flare, fatigue-one-sided, fatigue-peak, fatigue-peak-member, fatigue-root, fatigue-throat,
      fillet-intermittent, fillet-max-size, fillet-min-length, fillet-min-size, fillet-root-gap, fillet-shear, fillet-terminations,
      flare-fillet, lap-overlap, member-rupture, member-shear, member-yield, parallel-stress, pjp-bearing, pjp-combined,
      pjp-compression, pjp-min-throat, pjp-shear, pjp-tension, plug-base, plug-fill, plug-max-diameter, plug-min-diameter,
      plug-no-tension, plug-shear, plug-spacing, scope-skew, scope-thickness, scope-yield, slot-line-spacing, slot-max-length,
      slot-max-width, slot-min-width, slot-spacing]
    quantity: [C_f, D_bevel, D_loss, Delta_m, Delta_u, F_C, F_SR, F_SR_F, F_TH, F_TH_best, F_c, F_match, F_needed,
      F_root, F_t, F_w, L_lap, L_segment, R, R_least, R_root, U, Z, Z_worst, a_combined, a_fillet, a_flare, a_groove,
      a_min, a_weld, beta, beta_long, d_max, d_min, fill_min, k_ds, k_flare, k_ic, k_mixed, k_theta, k_ty, k_u,
      k_vy, leg_cyclic, leg_max, leg_min, leg_net, leg_root, n_total, phi_p, phi_w, root_face, sigma_b, sigma_c,
      sigma_detail, sigma_face, sigma_m, sigma_t, sigma_x, sigma_y, t_fill, t_least, tau_b, tau_m, tau_r, tau_range,
      tau_w, throat, u_n]
  0.2.0:
    clause: [block-shear, cjp-low-hydrogen, flange-bending, scope-chord-end, scope-end-loaded, scope-one-sided,
      stitch-pitch, web-crippling, web-crippling-whole, web-yielding, web-yielding-whole, whitmore]
    input: [low_hydrogen]
    quantity: [A_c, A_eff, A_gt, A_gv, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, B_branch, B_cross,
      B_e, B_plate, B_steel, B_support, B_weld, C_line, C_whole, E_steel, F_block, F_filler, F_over, F_pull, Fy_support,
      G_web, L_end, L_force, L_support, M_c, M_weak, N_c, R_cripple_line, R_cripple_whole, R_flange, R_yield_line,
      R_yield_whole, S_c, T_flange, T_line, T_m, T_whole, U_across, U_bs, U_lap, U_slotted, V_plate, W_c, Z_c, Z_x,
      Z_y, a_least, b_half, b_m, checks_gusset, compact, d_m, d_support, e_block, e_flange, e_line, e_whole, end_distance,
      end_welded, f_through, flat, gap_max, gusset, h_plate, h_web, held, hydrogen_low, hydrogen_matters, k_fb,
      k_support, k_wc, k_wy, l_W, l_block, l_lap, l_line, l_spread, l_whole, lever_min, may_be_unbalanced, pitch,
      pitch_max, plastic, psi_least, q_half, r_m, r_support, r_web, root_E, sigma_bent, sigma_cjp_c, sigma_cjp_t,
      sigma_least, sigma_net, sigma_nominal, sigma_plate, sigma_section, similar_member, t_behind, t_cross, t_nominal,
      tau_cjp, tau_plate, tf_m, tw_m, uneven, w_block, w_lap, whole_section, x_bar, x_box, x_lag, x_round]
  0.3.0:
    quantity: [Omega_p, Omega_w]
as-4100:2020:
  0.2.0:
    clause: [base-yield, butt-complete, butt-filler, butt-incomplete, fillet-intermittent, fillet-max-size, fillet-min-length,
      fillet-min-size, fillet-shear, member-yield, plug-base, plug-no-tension, plug-shear, scope-angle, scope-one-sided,
      scope-steel, stitch-gap]
    input: [quality, stitched_part]
    quantity: [A_c, A_eff, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, L_force, M_c, N_c, S_c,
      U_slotted, V_plate, W_c, Z_c, Z_x, Z_y, b_half, b_m, checks_gusset, compact, d_m, f_n_part, f_through, f_uw,
      gap_max, h_plate, held, k_r, l_lap, l_w, leg_max, leg_net, leg_table, lever_min, phi, phi_butt, phi_w, pitch,
      plastic, q_half, sigma_b, sigma_bent, sigma_c, sigma_cjp_c, sigma_cjp_t, sigma_face, sigma_least, sigma_m,
      sigma_nominal, sigma_plate, sigma_section, sigma_t, sigma_x, sigma_y, tau_b, tau_cjp, tau_m, tau_plate, tau_r,
      tau_w, tf_m, throat, whole_section, x_bar, x_box, x_round]
  0.3.0:
    clause: [gusset-section]
    quantity: [B_plate, F_block, F_class, F_gusset, e_block, gusset, w_block]
asme-bth-1:undated:
  0.2.0:
    clause: [base-normal, base-shear, cjp-filler, cjp-stress, member-stress, scope-length, scope-one-sided, scope-plain-fillet,
      weld-shear]
    input: [design_category]
    quantity: [A_c, A_eff, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, E_xx, F_t, L_lap, M_c, N_c,
      N_d, S_c, U_slotted, V_plate, W_c, Z_c, Z_x, Z_y, b_half, b_m, checks_gusset, compact, d_m, f_through, h_plate,
      held, l_lap, lever_min, plastic, q_half, sigma_b, sigma_bent, sigma_c, sigma_cjp_c, sigma_cjp_t, sigma_face,
      sigma_least, sigma_m, sigma_nominal, sigma_plate, sigma_section, sigma_t, sigma_x, sigma_y, tau_b, tau_cjp,
      tau_m, tau_plate, tau_r, tau_w, tf_m, throat, whole_section, x_bar, x_box, x_round]
  0.3.0:
    clause: [gusset-section]
    quantity: [B_plate, F_block, F_gusset, e_block, gusset, w_block]
asme-viii-1:undated:
  0.1.0:
    clause: [butt-efficiency, butt-no-shear, fillet-leg, lap-efficiency, lap-full-fillet, nozzle-efficiency, nozzle-groove-combined,
      nozzle-groove-shear, nozzle-groove-tension, scope-plain-fillet, type-diameter, type-thickness]
    quantity: [D_limit, E, S, at_nozzle, in_shell, k_fillet, k_shear, k_tension, n_lap, sigma_b, sigma_c, sigma_m,
      sigma_t, sigma_x, sigma_y, t_limit, tau_b, tau_m, tau_r, tau_w, throat]
  0.2.0:
    clause: [base-stress, scope-one-sided]
    input: [nozzle, radiography, vessel_category, vessel_diameter, vessel_seam, vessel_type]
    quantity: [A_c, A_eff, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, D_vessel, M_c, N_c, S_c,
      U_slotted, V_plate, W_c, Z_c, Z_x, Z_y, b_half, b_m, checks_gusset, compact, d_m, f_through, h_plate, held,
      l_lap, lever_min, plastic, q_half, sigma_bent, sigma_cjp_c, sigma_cjp_t, sigma_face, sigma_least, sigma_nominal,
      sigma_plate, sigma_section, tau_cjp, tau_plate, tf_m, whole_section, x_bar, x_box, x_round]
  0.3.0:
    clause: [gusset-section]
    quantity: [B_plate, F_block, F_gusset, e_block, gusset, w_block]
aws-d1.1:2015:
  0.1.0:
    clause: [base-normal, base-shear, cjp-compression, cjp-filler, cjp-filler-compression, cjp-shear, cjp-tension,
      cyclic-min-size, fatigue-base, fatigue-category, fatigue-flare, fatigue-one-sided, fatigue-root, fatigue-throat,
      fillet-intermittent, fillet-max-size, fillet-min-length, fillet-min-size, fillet-root-gap, fillet-shear, fillet-terminations,
      lap-flat-bar, lap-overlap, member-shear, member-stress, parallel-stress, pjp-bearing, pjp-combined, pjp-compression,
      pjp-min-throat, pjp-shear, pjp-tension, plug-base, plug-fill, plug-max-diameter, plug-min-diameter, plug-no-tension,
      plug-shear, plug-spacing, scope-skew, scope-thickness, scope-yield, slot-line-spacing, slot-max-length, slot-max-width,
      slot-min-width, slot-spacing]
    quantity: [C_f, D_bevel, D_loss, Delta_m, Delta_u, F_C, F_SR, F_SR_F, F_TH, F_TH_best, F_base, F_bear, F_c,
      F_match, F_needed, F_root, F_t, F_w, L_lap, L_segment, R, R_root, T, Z, Z_worst, a_combined, a_fillet, a_flare,
      a_groove, a_min, a_weld, beta, beta_long, d_max, d_min, fill_min, flat_bar, k_ds, k_flare, k_ic, k_mixed,
      k_theta, leg_cyclic, leg_max, leg_min, leg_net, leg_root, leg_table, n_total, root_face, sigma_b, sigma_c,
      sigma_detail, sigma_face, sigma_m, sigma_t, sigma_x, sigma_y, t_fill, t_least, tau_b, tau_m, tau_r, tau_range,
      tau_w, throat, u_n]
  0.2.0:
    clause: [cjp-low-hydrogen, scope-end-loaded, scope-one-sided]
    input: [low_hydrogen]
    quantity: [A_c, A_eff, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, F_filler, F_over, L_end,
      L_force, M_c, N_c, S_c, U_slotted, V_plate, W_c, Z_c, Z_x, Z_y, b_half, b_m, checks_gusset, compact, d_m,
      f_through, gap_max, h_plate, held, hydrogen_low, hydrogen_matters, l_lap, lever_min, plastic, q_half, sigma_bent,
      sigma_cjp_c, sigma_cjp_t, sigma_least, sigma_nominal, sigma_plate, sigma_section, static_angle, t_nominal,
      tau_cjp, tau_plate, tf_m, whole_section, x_bar, x_box, x_round]
  0.3.0:
    clause: [block-shear, whitmore]
    quantity: [A_gt, A_gv, B_plate, F_block, F_pull, Omega_u, U_bs, e_block, gusset, l_W, l_block, l_spread, uneven,
      w_block]
aws-d1.1:2020:
  0.1.0:
    clause: [base-normal, base-shear, cjp-compression, cjp-filler, cjp-filler-compression, cjp-shear, cjp-tension,
      cyclic-min-size, fatigue-base, fatigue-category, fatigue-flare, fatigue-one-sided, fatigue-root, fatigue-throat,
      fillet-intermittent, fillet-max-size, fillet-min-length, fillet-min-size, fillet-root-gap, fillet-shear, fillet-terminations,
      lap-flat-bar, lap-overlap, member-shear, member-stress, parallel-stress, pjp-bearing, pjp-combined, pjp-compression,
      pjp-min-throat, pjp-shear, pjp-tension, plug-base, plug-fill, plug-max-diameter, plug-min-diameter, plug-no-tension,
      plug-shear, plug-spacing, scope-skew, scope-thickness, scope-yield, slot-line-spacing, slot-max-length, slot-max-width,
      slot-min-width, slot-spacing]
    quantity: [C_f, D_bevel, D_loss, Delta_m, Delta_u, F_C, F_SR, F_SR_F, F_TH, F_TH_best, F_base, F_bear, F_c,
      F_match, F_needed, F_root, F_t, F_w, L_lap, L_segment, R, R_root, T, Z, Z_worst, a_combined, a_fillet, a_flare,
      a_groove, a_min, a_weld, beta, beta_long, d_max, d_min, fill_min, flat_bar, k_ds, k_flare, k_ic, k_mixed,
      k_theta, leg_cyclic, leg_max, leg_min, leg_net, leg_root, leg_table, n_total, root_face, sigma_b, sigma_c,
      sigma_detail, sigma_face, sigma_m, sigma_t, sigma_x, sigma_y, t_fill, t_least, tau_b, tau_m, tau_r, tau_range,
      tau_w, throat, u_n]
  0.2.0:
    clause: [cjp-low-hydrogen, scope-end-loaded, scope-one-sided]
    input: [low_hydrogen]
    quantity: [A_c, A_eff, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, F_filler, F_over, L_end,
      L_force, M_c, N_c, S_c, U_slotted, V_plate, W_c, Z_c, Z_x, Z_y, b_half, b_m, checks_gusset, compact, d_m,
      f_through, gap_max, h_plate, held, hydrogen_low, hydrogen_matters, l_lap, lever_min, plastic, q_half, sigma_bent,
      sigma_cjp_c, sigma_cjp_t, sigma_least, sigma_nominal, sigma_plate, sigma_section, static_angle, t_nominal,
      tau_cjp, tau_plate, tf_m, whole_section, x_bar, x_box, x_round]
  0.3.0:
    clause: [block-shear, whitmore]
    quantity: [A_gt, A_gv, B_plate, F_block, F_pull, Omega_u, U_bs, e_block, gusset, l_W, l_block, l_spread, uneven,
      w_block]
aws-d1.1:classic:
  0.1.0:
    clause: [cjp-normal, cjp-shear, fillet-resultant, member-stress, parallel-stress, pjp-resultant, scope-plain-fillet,
      throat-compression, throat-shear, throat-tension]
    quantity: [F_v, sigma_b, sigma_c, sigma_m, sigma_t, sigma_x, sigma_y, tau_b, tau_m, tau_r, tau_w, throat]
  0.2.0:
    clause: [base-normal, base-shear, scope-one-sided]
    quantity: [A_c, A_eff, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, M_c, N_c, S_c, U_slotted,
      V_plate, W_c, Z_c, Z_x, Z_y, b_half, b_m, checks_gusset, compact, d_m, f_through, h_plate, held, l_lap, lever_min,
      plastic, q_half, sigma_bent, sigma_cjp_c, sigma_cjp_t, sigma_face, sigma_least, sigma_nominal, sigma_plate,
      sigma_section, tau_cjp, tau_plate, tf_m, whole_section, x_bar, x_box, x_round]
  0.3.0:
    clause: [gusset-section]
    quantity: [B_plate, F_block, F_gusset, e_block, gusset, w_block]
common:base:
  0.2.0:
    quantity: [A_c, A_eff, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, M_c, N_c, S_c, U_slotted,
      V_plate, W_c, Z_c, Z_x, Z_y, b_half, b_m, checks_gusset, compact, d_m, f_through, h_plate, l_lap, plastic,
      q_half, sigma_b, sigma_bent, sigma_c, sigma_cjp_c, sigma_cjp_t, sigma_face, sigma_least, sigma_m, sigma_nominal,
      sigma_plate, sigma_section, sigma_t, sigma_x, sigma_y, tau_b, tau_cjp, tau_m, tau_plate, tau_r, tau_w, tf_m,
      whole_section, x_bar, x_box, x_round]
  0.3.0:
    quantity: [e_block, w_block]
common:gusset:
  0.2.0:
    quantity: [A_gt, A_gv, B_plate, F_block, F_pull, checks_gusset, e_block, l_W, l_block, l_spread, uneven, w_block]
common:gusset-section:
  0.3.0:
    clause: [gusset-section]
    quantity: [B_plate, F_block, gusset]
common:one-sided:
  0.2.0:
    clause: [scope-one-sided]
    quantity: [held, lever_min]
common:plain-fillets:
  0.2.0:
    clause: [scope-plain-fillet]
common:ranges:
  0.2.0:
    clause: [fatigue-one-sided]
    quantity: [sigma_detail]
common:slotted-tube:
  0.2.0:
    quantity: [A_n, U_slotted, b_half, b_m, d_m, l_lap, q_half, tf_m, x_box, x_round]
common:steel:
  0.2.0:
    quantity: [A_c, A_eff, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, M_c, N_c, S_c, U_slotted,
      V_plate, W_c, Z_c, Z_x, Z_y, b_half, b_m, checks_gusset, compact, d_m, f_through, h_plate, l_lap, plastic,
      q_half, sigma_b, sigma_bent, sigma_cjp_c, sigma_cjp_t, sigma_face, sigma_least, sigma_m, sigma_nominal, sigma_plate,
      sigma_section, sigma_x, sigma_y, tau_b, tau_cjp, tau_m, tau_plate, tf_m, whole_section, x_bar, x_box, x_round]
  0.3.0:
    quantity: [e_block, w_block]
common:toe-and-root:
  0.2.0:
    clause: [fatigue-one-sided, scope-category, scope-fit]
    input: [gamma_ff, gamma_mf]
    quantity: [A_c, A_eff, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, M_c, N_c, S_c, U_slotted,
      V_plate, W_c, Z_c, Z_x, Z_y, b_half, b_m, checks_gusset, compact, d_m, f_across, f_through, gamma_Ff, h_plate,
      l_lap, n_curve, opt_gamma_ff, opt_gamma_mf, plastic, q_half, sigma_b, sigma_bent, sigma_c, sigma_cjp_c, sigma_cjp_t,
      sigma_detail, sigma_face, sigma_least, sigma_m, sigma_nominal, sigma_plate, sigma_root, sigma_section, sigma_t,
      sigma_toe, sigma_x, sigma_y, tau_b, tau_cjp, tau_m, tau_plate, tau_r, tau_root, tau_toe, tau_w, tf_m, throat,
      tube, whole_section, x_bar, x_box, x_round]
  0.3.0:
    quantity: [e_block, w_block]
csa-s16:2014:
  0.1.0:
    clause: [base-yield, cjp-filler, cjp-normal, fillet-max-size, fillet-min-length, fillet-min-size, fillet-shear,
      fusion-face, groove-shear, member-yield, pjp-normal, plug-base, plug-no-tension, scope-one-sided, scope-plain-fillet]
    quantity: [F_v, M_w, T, X_match, X_u, k_ds, k_mixed, k_theta, leg_max, leg_min, leg_table, phi, phi_w, sigma_b,
      sigma_c, sigma_m, sigma_t, sigma_x, sigma_y, tau_b, tau_m, tau_r, tau_w, throat]
  0.2.0:
    input: [low_hydrogen]
    quantity: [A_c, A_eff, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, M_c, M_weak, N_c, S_c, U_slotted,
      V_plate, W_c, Z_c, Z_x, Z_y, b_half, b_m, checks_gusset, compact, d_m, f_through, h_plate, held, l_lap, lever_min,
      plastic, q_half, root_Fy, sigma_bent, sigma_cjp_c, sigma_cjp_t, sigma_face, sigma_least, sigma_nominal, sigma_plate,
      sigma_section, static_angle, tau_cjp, tau_plate, tf_m, tw_m, u_axial, web_limit, whole_section, x_bar, x_box,
      x_round]
  0.3.0:
    clause: [gusset-section, member-rupture]
    quantity: [A_ne, B_plate, F_block, F_gusset, T_m, e_block, end_welded, gusset, phi_u, w_bar, w_block, w_lap]
csa-s16:2019:
  0.1.0:
    clause: [base-yield, cjp-filler, cjp-normal, fillet-max-size, fillet-min-length, fillet-min-size, fillet-shear,
      groove-shear, member-yield, pjp-normal, plug-base, plug-no-tension, scope-one-sided, scope-plain-fillet]
    quantity: [F_v, M_w, T, X_match, X_u, k_ds, k_mixed, k_theta, leg_max, leg_min, leg_table, phi, phi_w, sigma_b,
      sigma_c, sigma_m, sigma_t, sigma_x, sigma_y, tau_b, tau_m, tau_r, tau_w, throat]
  0.2.0:
    input: [low_hydrogen]
    quantity: [A_c, A_eff, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, M_c, M_weak, N_c, S_c, U_slotted,
      V_plate, W_c, Z_c, Z_x, Z_y, b_half, b_m, checks_gusset, compact, d_m, f_through, h_plate, held, l_lap, lever_min,
      plastic, q_half, root_Fy, sigma_bent, sigma_cjp_c, sigma_cjp_t, sigma_face, sigma_least, sigma_nominal, sigma_plate,
      sigma_section, static_angle, tau_cjp, tau_plate, tf_m, tw_m, u_axial, web_limit, whole_section, x_bar, x_box,
      x_round]
  0.3.0:
    clause: [gusset-section, member-rupture]
    quantity: [A_ne, B_plate, F_block, F_gusset, T_m, e_block, end_welded, gusset, phi_u, w_bar, w_block, w_lap]
csa-w59:2013:
  0.1.0:
    clause: [base-normal, base-shear, fillet-max-size, fillet-min-length, fillet-min-size, fillet-shear, fusion-face,
      member-stress, scope-one-sided, scope-plain-fillet]
    quantity: [T, X_match, leg_max, leg_min, leg_table, sigma_b, sigma_c, sigma_m, sigma_t, sigma_x, sigma_y, tau_b,
      tau_m, tau_r, tau_w]
  0.2.0:
    input: [low_hydrogen]
    quantity: [A_c, A_eff, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, M_c, N_c, S_c, U_slotted,
      V_plate, W_c, Z_c, Z_x, Z_y, b_half, b_m, checks_gusset, compact, d_m, f_through, h_plate, held, l_lap, lever_min,
      plastic, q_half, sigma_bent, sigma_cjp_c, sigma_cjp_t, sigma_face, sigma_least, sigma_nominal, sigma_plate,
      sigma_section, tau_cjp, tau_plate, tf_m, whole_section, x_bar, x_box, x_round]
  0.3.0:
    clause: [gusset-section]
    quantity: [B_plate, F_block, F_gusset, e_block, gusset, w_block]
en-1993-1-8-de:2005:
  0.1.0:
    clause: [base-yield, butt-full, directional, directional-normal, end-return, filler-strength, filler-yield,
      member-yield, min-length, min-throat, min-throat-thickness, plug-base, plug-fill, plug-hole, plug-no-tension,
      plug-shear, scope-angle, scope-one-sided, scope-steel, scope-thickness, simplified]
    quantity: [L_j, a_min, beta_Lw, beta_given, beta_high, beta_w, d_hole, end_loss, f_u, f_vwd, f_y, gamma_M0,
      gamma_M2, sigma_b, sigma_c, sigma_m, sigma_t, sigma_x, sigma_y, t_least, tau_b, tau_m, tau_r, tau_w, throat,
      yield_matters]
  0.2.0:
    clause: [block-shear, brace-weld, flange-stiffeners, flange-weld-strength, whitmore]
    input: [beta_w, end_deduction, gamma_m2]
    quantity: [A_angle, A_c, A_eff, A_gt, A_gv, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, B_cross,
      B_plate, B_support, F_block, F_pull, Fy_support, L_along, L_force, M_c, M_weak, N_c, S_c, U_slotted, V_plate,
      W_c, Z_c, Z_x, Z_y, a_full, alpha_web, b_box, b_brace, b_eff, b_half, b_m, beta_lap, c_web, checks_gusset,
      compact, crosses, d_m, e_block, epsilon, f_through, f_u_weaker, gusset, h_plate, held, is_angle, k_eff, k_tearing,
      l_W, l_block, l_lap, l_spread, lever_min, opt_beta_w, opt_gamma_m2, plastic, q_half, r_m, r_support, rho,
      share_v, sigma_bent, sigma_cjp_c, sigma_cjp_t, sigma_eq, sigma_eq_butt, sigma_eq_plate, sigma_face, sigma_least,
      sigma_nominal, sigma_plate, sigma_section, t_behind, t_cross, t_p, tau_cjp, tau_plate, tf_m, tw_m, uneven,
      w_block, web_limit, whole_section, x_bar, x_box, x_round]
en-1993-1-8-uk:2005:
  0.1.0:
    clause: [base-yield, butt-full, directional, directional-normal, end-return, filler-strength, filler-yield,
      member-yield, min-length, min-throat, plug-base, plug-fill, plug-hole, plug-no-tension, plug-shear, scope-angle,
      scope-one-sided, scope-steel, scope-thickness, simplified]
    quantity: [L_j, beta_Lw, beta_given, beta_high, beta_w, d_hole, end_loss, f_u, f_vwd, f_y, gamma_M0, gamma_M2,
      sigma_b, sigma_c, sigma_m, sigma_t, sigma_x, sigma_y, t_least, tau_b, tau_m, tau_r, tau_w, throat, yield_matters]
  0.2.0:
    clause: [block-shear, brace-weld, flange-stiffeners, flange-weld-strength, whitmore]
    input: [beta_w, end_deduction, gamma_m2]
    quantity: [A_angle, A_c, A_eff, A_gt, A_gv, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, B_cross,
      B_plate, B_support, F_block, F_pull, Fy_support, L_along, L_force, M_c, M_weak, N_c, S_c, U_slotted, V_plate,
      W_c, Z_c, Z_x, Z_y, a_full, alpha_web, b_box, b_brace, b_eff, b_half, b_m, beta_lap, c_web, checks_gusset,
      compact, crosses, d_m, e_block, epsilon, f_through, f_u_weaker, gusset, h_plate, held, is_angle, k_eff, k_tearing,
      l_W, l_block, l_lap, l_spread, lever_min, opt_beta_w, opt_gamma_m2, plastic, q_half, r_m, r_support, rho,
      share_v, sigma_bent, sigma_cjp_c, sigma_cjp_t, sigma_eq, sigma_eq_butt, sigma_eq_plate, sigma_face, sigma_least,
      sigma_nominal, sigma_plate, sigma_section, t_behind, t_cross, t_p, tau_cjp, tau_plate, tf_m, tw_m, uneven,
      w_block, web_limit, whole_section, x_bar, x_box, x_round]
en-1993-1-8:2005:
  0.1.0:
    clause: [base-yield, butt-full, directional, directional-normal, end-return, filler-strength, filler-yield,
      member-yield, min-length, min-throat, plug-base, plug-fill, plug-hole, plug-no-tension, plug-shear, scope-angle,
      scope-one-sided, scope-steel, scope-thickness, simplified]
    quantity: [L_j, beta_Lw, beta_given, beta_high, beta_w, d_hole, end_loss, f_u, f_vwd, f_y, gamma_M0, gamma_M2,
      sigma_b, sigma_c, sigma_m, sigma_t, sigma_x, sigma_y, t_least, tau_b, tau_m, tau_r, tau_w, throat, yield_matters]
  0.2.0:
    clause: [block-shear, brace-weld, flange-stiffeners, flange-weld-strength, whitmore]
    input: [beta_w, end_deduction, gamma_m2]
    quantity: [A_angle, A_c, A_eff, A_gt, A_gv, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, B_cross,
      B_plate, B_support, F_block, F_pull, Fy_support, L_along, L_force, M_c, M_weak, N_c, S_c, U_slotted, V_plate,
      W_c, Z_c, Z_x, Z_y, a_full, alpha_web, b_box, b_brace, b_eff, b_half, b_m, beta_lap, c_web, checks_gusset,
      compact, crosses, d_m, e_block, epsilon, f_through, f_u_weaker, gusset, h_plate, held, is_angle, k_eff, k_tearing,
      l_W, l_block, l_lap, l_spread, lever_min, opt_beta_w, opt_gamma_m2, plastic, q_half, r_m, r_support, rho,
      share_v, sigma_bent, sigma_cjp_c, sigma_cjp_t, sigma_eq, sigma_eq_butt, sigma_eq_plate, sigma_face, sigma_least,
      sigma_nominal, sigma_plate, sigma_section, t_behind, t_cross, t_p, tau_cjp, tau_plate, tf_m, tw_m, uneven,
      w_block, web_limit, whole_section, x_bar, x_box, x_round]
en-1993-1-9:2005:
  0.1.0:
    clause: [fatigue-one-sided, range-normal, range-shear, root-damage, root-normal, root-shear, scope-category,
      scope-fit, toe-damage, toe-normal, toe-shear]
    quantity: [C_parent, C_root, C_shear, C_toe, category, d_root, d_root_shear, d_toe, d_toe_shear, gamma_Ff, gamma_Mf,
      k_root, k_s, k_shear, k_toe, sigma_b, sigma_c, sigma_detail, sigma_face, sigma_m, sigma_root, sigma_t, sigma_toe,
      sigma_x, sigma_y, tau_b, tau_m, tau_r, tau_root, tau_toe, tau_w, throat, tube]
  0.2.0:
    clause: [scope-detail]
    input: [gamma_ff, gamma_mf]
    quantity: [A_c, A_eff, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, M_c, N_c, S_c, U_slotted,
      V_plate, W_c, Z_c, Z_x, Z_y, b_half, b_m, category_best, category_lap, category_tee, checks_gusset, compact,
      d_m, f_across, f_through, h_plate, l_lap, l_toes, n_curve, opt_gamma_ff, opt_gamma_mf, plastic, q_half, sigma_bent,
      sigma_cjp_c, sigma_cjp_t, sigma_least, sigma_nominal, sigma_plate, sigma_section, tau_cjp, tau_plate, tf_m,
      whole_section, x_bar, x_box, x_round]
  0.3.0:
    quantity: [e_block, w_block]
gb-50017:2017:
  0.2.0:
    clause: [base-stress, butt-combined, butt-compression, butt-filler, butt-shear, butt-tension, fillet-combined,
      fillet-max-size, fillet-min-length, fillet-min-size, lap-overlap, member-stress, scope-angle, scope-one-sided,
      scope-steel]
    input: [butt_quality, dynamic, low_hydrogen, run_off_tabs]
    quantity: [A_c, A_eff, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, L_force, M_c, N_c, S_c,
      T, U_slotted, V_plate, W_c, Z_c, Z_x, Z_y, alpha_f, b_half, b_m, beta_f, checks_gusset, compact, d_m, end_loss,
      ends_lost, f_cw, f_fw, f_part, f_table, f_through, f_tw, f_vw, h_plate, held, l_lap, l_w, leg_max, leg_min,
      leg_table, lever_min, plastic, q_half, sigma_b, sigma_bent, sigma_c, sigma_cjp_c, sigma_cjp_t, sigma_f, sigma_face,
      sigma_least, sigma_m, sigma_nominal, sigma_plate, sigma_section, sigma_t, sigma_x, sigma_y, tau_b, tau_cjp,
      tau_m, tau_plate, tau_r, tau_w, tf_m, throat, whole_section, x_bar, x_box, x_round]
  0.3.0:
    clause: [gusset-section]
    quantity: [B_plate, F_block, F_class, F_gusset, e_block, gusset, w_block]
iiw-fatigue:2016:
  0.1.0:
    clause: [fatigue-one-sided, root-combined, root-damage, root-normal, root-shear, scope-category, scope-finite-life,
      scope-fit, scope-thickness, toe-combined, toe-damage, toe-normal, toe-shear]
    quantity: [CV, C_parent, C_root, C_shear, C_toe, D_limit, category, d_root, d_root_shear, d_toe, d_toe_shear,
      gamma_Ff, gamma_Mf, k_root, k_shear, k_toe, sigma_b, sigma_c, sigma_detail, sigma_face, sigma_m, sigma_root,
      sigma_t, sigma_toe, sigma_x, sigma_y, tau_b, tau_m, tau_r, tau_root, tau_toe, tau_w, throat, tube, u_root,
      u_root_shear, u_toe, u_toe_shear]
  0.2.0:
    clause: [range-normal, range-shear, scope-detail]
    input: [gamma_ff, gamma_mf, proportional]
    quantity: [A_c, A_eff, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, M_c, N_c, S_c, U_slotted,
      V_plate, W_c, Z_c, Z_x, Z_y, b_half, b_m, category_best, checks_gusset, compact, constant, d_m, f_across,
      f_through, h_plate, l_lap, n_curve, opt_gamma_ff, opt_gamma_mf, plastic, q_half, sigma_bent, sigma_cjp_c,
      sigma_cjp_t, sigma_least, sigma_nominal, sigma_plate, sigma_section, spread, tau_cjp, tau_plate, tf_m, whole_section,
      x_bar, x_box, x_round]
  0.3.0:
    quantity: [e_block, w_block]
iiw-r617:1974:
  0.1.0:
    clause: [fillet-combined, fillet-normal, member-stress, scope-elongation, scope-plain-fillet, scope-strength]
    quantity: [beta, sigma_a, sigma_b, sigma_c, sigma_m, sigma_t, sigma_x, sigma_y, tau_b, tau_m, tau_r, tau_w]
  0.2.0:
    clause: [base-stress, scope-filler, scope-one-sided, scope-yield-ratio]
    quantity: [A_c, A_eff, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, M_c, N_c, S_c, U_slotted,
      V_plate, W_c, Z_c, Z_x, Z_y, b_half, b_m, checks_gusset, compact, d_m, f_through, h_plate, held, l_lap, lever_min,
      plastic, q_half, sigma_bent, sigma_cjp_c, sigma_cjp_t, sigma_face, sigma_least, sigma_nominal, sigma_plate,
      sigma_section, tau_cjp, tau_plate, tf_m, whole_section, x_bar, x_box, x_round]
  0.3.0:
    clause: [gusset-section]
    input: [allowable]
    quantity: [B_plate, F_block, F_gusset, beta_grade, beta_tensile, e_block, gusset, w_block]
is-800:2007:
  0.2.0:
    clause: [base-yield, block-shear, butt-complete, butt-filler, end-return, fillet-combined, fillet-intermittent,
      fillet-max-size, fillet-min-length, fillet-min-size, fillet-shear, lap-overlap, lap-side-fillets, member-yield,
      min-throat, scope-fit, scope-one-sided, stitch-gap, whitmore]
    input: [edge, made, stitched_part]
    quantity: [A_c, A_eff, A_gt, A_gv, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, B_plate, F_block,
      F_pull, K, L_force, M_c, N_c, S_c, T_db1, T_db2, U_slotted, V_plate, W_c, Z_c, Z_x, Z_y, b_half, b_m, beta_lw,
      checks_gusset, compact, d_m, e_block, end_loss, f_a, f_d, f_through, f_wd, gamma_m0, gamma_m1, gamma_mw, gap_max,
      gusset, h_plate, held, l_W, l_block, l_j, l_lap, l_spread, leg_max, leg_table, lever_min, pitch, plastic,
      q, q_half, sigma_b, sigma_bent, sigma_c, sigma_cjp_c, sigma_cjp_t, sigma_face, sigma_least, sigma_m, sigma_nominal,
      sigma_plate, sigma_section, sigma_t, sigma_x, sigma_y, tau_b, tau_cjp, tau_m, tau_plate, tau_r, tau_w, tf_m,
      throat, uneven, w_block, w_lap, whole_section, x_bar, x_box, x_round]
lehnhoff-green:1985:
  0.1.0:
    clause: [aligned-collapse, aligned-yield, scope-plain-fillet, scope-thickness, scope-transverse, spread-collapse,
      spread-yield]
    quantity: [A, F_y, f_spread, n_d, sigma_b, sigma_c, sigma_m, sigma_t, sigma_x, sigma_y, single_lap, tau_b, tau_m,
      tau_r, tau_w]
  0.2.0:
    clause: [base-yield]
    input: [load_path]
    quantity: [A_c, A_eff, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, M_c, N_c, S_c, U_slotted,
      V_plate, W_c, Z_c, Z_x, Z_y, b_half, b_m, checks_gusset, compact, d_m, f_through, h_plate, l_lap, plastic,
      q_half, sigma_bent, sigma_cjp_c, sigma_cjp_t, sigma_face, sigma_least, sigma_nominal, sigma_plate, sigma_section,
      tau_cjp, tau_plate, tf_m, whole_section, x_bar, x_box, x_round]
  0.3.0:
    quantity: [e_block, w_block]
shigley-fatigue:classic:
  0.1.0:
    clause: [fatigue-safety, parent-safety, scope-plain-fillet]
    quantity: [K, S_se, S_su, S_u, k_a, k_b, k_c, n_d, n_f, n_p, sigma_b, sigma_c, sigma_m, sigma_t, sigma_x, sigma_y,
      tau_a, tau_b, tau_m, tau_mean, tau_pa, tau_pm, tau_r, tau_w]
  0.2.0:
    clause: [parent-yield, scope-one-sided]
    input: [criterion, kfs]
    quantity: [A_c, A_eff, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, K_fs, M_c, N_c, S_c, U_slotted,
      V_plate, W_c, Z_c, Z_x, Z_y, b_half, b_m, checks_gusset, compact, d_m, f_through, h_plate, held, k_axial,
      l_lap, lever_min, plastic, q_half, sigma_bent, sigma_cjp_c, sigma_cjp_t, sigma_face, sigma_least, sigma_nominal,
      sigma_p, sigma_plate, sigma_section, sigma_vm, tau_cjp, tau_plate, tf_m, whole_section, x_bar, x_box, x_round]
  0.3.0:
    quantity: [e_block, w_block]
shigley-static:classic:
  0.1.0:
    clause: [member-safety, scope-plain-fillet, spot-no-tension, spot-safety, weld-safety]
    quantity: [n_d, n_member, n_spot, n_weld, phi, sigma_b, sigma_c, sigma_m, sigma_plane, sigma_t, sigma_x, sigma_y,
      tau_b, tau_m, tau_plane, tau_r, tau_w]
  0.2.0:
    clause: [parent-safety, scope-one-sided]
    quantity: [A_c, A_eff, A_lag, A_lying, A_n, A_plate, A_section, A_shear, A_v, A_vm, M_c, N_c, S_c, U_slotted,
      V_plate, W_c, Z_c, Z_x, Z_y, b_half, b_m, checks_gusset, compact, d_m, f_through, h_plate, held, l_lap, lever_min,
      n_parent, plastic, q_half, sigma_bent, sigma_cjp_c, sigma_cjp_t, sigma_face, sigma_least, sigma_nominal, sigma_plate,
      sigma_section, tau_cjp, tau_plate, tf_m, whole_section, x_bar, x_box, x_round]
  0.3.0:
    clause: [gusset-section]
    quantity: [B_plate, F_block, F_gusset, e_block, gusset, w_block]
