# Full-penetration butt welds: 11.2.1, with the design strengths of Table 4.4.5.
overrides: [sigma_cjp_t, sigma_cjp_c, tau_cjp]

clauses:
  - id: butt-tension
    title: Butt weld, tension
    reference: 11.2.1
    limit_state: base_metal
    when: {kind: cjp}
    per: part
    demand: sigma_cjp_t
    capacity: f_tw
    unconfirmed: &earlier This rule was seen only for the 2003 edition.
    unconfirmed_reference: &number Its clause number was not seen in a source.
  - id: butt-compression
    title: Butt weld, compression
    reference: 11.2.1
    limit_state: base_metal
    when: {kind: cjp}
    per: part
    demand: sigma_cjp_c
    capacity: f_cw
    unconfirmed: *earlier
    unconfirmed_reference: *number
  - id: butt-shear
    title: Butt weld, shear
    reference: 11.2.1
    limit_state: base_metal
    when: {kind: cjp}
    per: part
    demand: tau_cjp
    capacity: f_vw
    unconfirmed: *earlier
    unconfirmed_reference: *number
  - id: butt-combined
    title: Butt weld, normal stress with shear
    reference: 11.2.1
    limit_state: base_metal
    when: {kind: cjp}
    per: part
    applies: sigma_cjp_t + sigma_cjp_c > 0 and tau_cjp > 0
    otherwise: normal stress and shear do not act together
    demand: sqrt((sigma_cjp_t + sigma_cjp_c)**2 + 3 * tau_cjp**2)
    capacity: 1.1 * f_tw
    unconfirmed: *earlier
    unconfirmed_reference: *number
  - id: butt-filler
    title: Butt weld, matching filler metal
    reference: Limit of this ruleset
    limit_state: scope
    when: {kind: cjp}
    per: part
    demand: Fu_min
    capacity: F_class
    advice: the strengths of Table 4.4.5 need an `electrode` that is as strong as the weaker part

quantities:
  # In a shape, a butt weld has its plate's stresses. With no run-off tabs it is shorter than the plate, and may have more.
  sigma_cjp_t:
    source: 11.2.1
    rows:
      - {when: {built_up: false}, value: sigma_t}
      - {if: f_z <= 0, value: sigma_t}
      - {if: ends_lost > 0, value: "max(sigma_plate * t_attached / throat, sigma_t)"}
      - {value: sigma_plate * t_attached / throat}
  sigma_cjp_c:
    source: 11.2.1
    rows:
      - {when: {built_up: false}, value: sigma_c}
      - {if: f_z >= 0, value: sigma_c}
      - {if: ends_lost > 0, value: "max(sigma_plate * t_attached / throat, sigma_c)"}
      - {value: sigma_plate * t_attached / throat}
  tau_cjp:
    source: 11.2.1
    rows:
      - {when: {built_up: false}, value: tau_w}
      - {if: ends_lost > 0, value: "max(tau_plate * t_attached / throat, tau_w)"}
      - {value: tau_plate * t_attached / throat}
  ends_lost:
    meaning: length of this weld that does not count
    rows:
      - {when: {form: rectangular_hss}, if: whole_section == 1, value: 0, note: the weld runs all round the tube}
      - {value: n_ends * end_loss}

  # The column Fy keeps a steel that is given a lower strength than its name's out of the table.
  f_cw:
    meaning: design strength of a butt weld in compression
    source: Table 4.4.5
    rows:
      - table:
          - [grade,        t,           Fy,           value,   unconfirmed]
          - [Q235,         up to 16 mm, from 235 MPa, 215 MPa, ~]
          - [Q235,         up to 40 mm, from 225 MPa, 205 MPa, &thick The strengths above 16 mm were not seen in a source.]
          - [[Q345, Q355], up to 16 mm, from 345 MPa, 305 MPa, ~]
          - [[Q345, Q355], up to 40 mm, from 335 MPa, 295 MPa, *thick]
      - {value: f_part, unconfirmed: This strength of a butt weld was not seen in a source. It is taken as that of the steel.}
  f_tw:
    meaning: design strength of a butt weld in tension
    source: Table 4.4.5
    rows:
      - {when: {butt_quality: [1, 2]}, value: f_cw}
      - table:
          - [grade,        t,           Fy,           value,   unconfirmed]
          - [Q235,         up to 16 mm, from 235 MPa, 185 MPa, ~]
          - [Q235,         up to 40 mm, from 225 MPa, 175 MPa, *thick]
          - [[Q345, Q355], up to 16 mm, from 345 MPa, 260 MPa, ~]
          - [[Q345, Q355], up to 40 mm, from 335 MPa, 250 MPa, *thick]
      - {value: 0.85 * f_cw, note: the ratio in the table}
  f_vw:
    meaning: design strength of a butt weld in shear
    source: Table 4.4.5
    rows:
      - table:
          - [grade,        t,           Fy,           value,   unconfirmed]
          - [Q235,         up to 16 mm, from 235 MPa, 125 MPa, ~]
          - [Q235,         up to 40 mm, from 225 MPa, 120 MPa, *thick]
          - [[Q345, Q355], up to 16 mm, from 345 MPa, 175 MPa, ~]
          - [[Q345, Q355], up to 40 mm, from 335 MPa, 170 MPa, *thick]
      - {value: f_cw / sqrt(3), note: the ratio in the table}
