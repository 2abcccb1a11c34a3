# Butt welds (9.6.2), and plug and slot welds (9.6.4).
clauses:
  - id: butt-complete
    title: Complete-penetration butt weld, as the weaker part
    reference: 9.6.2.7
    limit_state: base_metal
    when: {kind: cjp}
    per: part
    demand: sqrt((sigma_cjp_t + sigma_cjp_c)**2 + 3 * tau_cjp**2)
    capacity: phi_butt * f_n_part
    note: Normal and shear stress are combined as the von Mises stress, which is weldcheck's choice.
  - id: butt-filler
    title: Complete-penetration butt weld, matching filler metal
    reference: 9.6.2.7
    limit_state: scope
    when: {kind: cjp}
    demand: Fu_min
    capacity: F_class
    advice: a butt weld counts as the weaker part only with an `electrode` that is as strong
  - id: butt-incomplete
    title: Incomplete-penetration butt weld, as a fillet
    reference: 9.6.2.7, 9.6.3.10
    limit_state: weld_metal
    when: {kind: pjp}
    demand: tau_r
    capacity: phi_w * 0.6 * f_uw * k_r
  - id: plug-shear
    title: Filled plug or slot, shear
    reference: 9.6.4.2
    limit_state: weld_metal
    when: {kind: [plug, slot]}
    demand: tau_w
    capacity: phi_w * 0.6 * f_uw
  - id: plug-no-tension
    title: Plug or slot, filled and in shear alone
    reference: 9.6.4.2, 9.6.4.3
    limit_state: scope
    when: {kind: [plug, slot]}
    require: sigma_t <= 0 and (not given(fill) or fill >= t_attached)
    advice: this rule is for a hole or slot that is filled with weld metal, and that no load pulls on

quantities:
  phi_butt:
    meaning: capacity factor of a complete-penetration butt weld
    source: Table 3.4
    table:
      - [quality, value]
      - [SP,      0.90]
      - [GP,      0.60]
