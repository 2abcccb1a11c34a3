# The rulesets that release 0.1.0 shipped, and the keys that it could write.
# A list gives the words to choose from, and null stands for any value.
# `python -m tools.release` writes this file, and it is never changed after the release.
comparison:
  not_compared: null
  records: null
  required_legs:
    balanced: null
    governing: {clause: null, limit_state: null, reference: null, required: null, title: null}
    reasons: null
    record: null
    required: null
    requirements: {clause: null, limit_state: null, reference: null, required: null, title: null}
    shop_size: null
    standard: null
    vary: [leg, length]
    verdict: [fail, incomplete, pass]
    welds: {id: null, required: null, shop_size: null}
record:
  advice: null
  assumptions: null
  basis: null
  cases:
    at: null
    at_centroid: null
    center: {critical_point: null, critical_weld: null, point: null, residual: null, theta: null}
    factor: null
    given: null
    id: null
    regime: [center, elastic, linear, mixed]
    row: null
  cases_checked: null
  charts:
    clause: null
    curves: {label: null, points: null}
    log: null
    marks: {label: null, points: null}
    title: null
    x: {dimension: null, label: null}
    y: {dimension: null, label: null}
  format: null
  governing: {clause: null, load: null, part: null, row: null, weld: null}
  group: {Ix: null, Ixy: null, Iy: null, J: null, centroid: null, length: null, throat_area: null}
  joint:
    cycles: {between: null, count: null, id: null}
    electrode: {fexx: null, fu: null, fy: null, low_hydrogen: null, name: null}
    load_table:
      at: null
      axes: null
      basis: [factored, service]
      cases: null
      decimal: [comma, point]
      end: [both, end, start]
      file: null
      ignore: null
      layout: [etabs, reactions, robot, saf, sap2000, staad, stresses, weldcheck]
      member: null
      node: null
      sheet: null
      station: null
      story: null
      units: {force: null, length: null, moment: null, stress: null}
    loads:
      Fx: null
      Fy: null
      Fz: null
      Mx: null
      My: null
      Mz: null
      at: null
      basis: [factored, service]
      id: null
    name: null
    options:
      allowable_stress: null
      beta_w: null
      criterion: [gerber, goodman]
      design_factor: null
      end_deduction: null
      gamma_ff: null
      gamma_m2: null
      gamma_mf: null
      load_factor: null
      load_path: [aligned, spread]
      method: [directional, elastic, inelastic, simplified]
      proportional: null
    overlap: null
    parts:
      attached:
        section:
          Sx: null
          Sy: null
          area: null
          axis: [x, y]
          depth: null
          shear_lag: null
          width: null
        shape: [open_section, plate, rectangular_hss, round_hss]
        shared_by: null
        steel: {elongation: null, fu: null, fy: null, name: null, source: null, tabulated: null}
        thickness: null
      support:
        section:
          Sx: null
          Sy: null
          area: null
          axis: [x, y]
          depth: null
          shear_lag: null
          width: null
        shape: [open_section, plate, rectangular_hss, round_hss]
        shared_by: null
        steel: {elongation: null, fu: null, fy: null, name: null, source: null, tabulated: null}
        thickness: null
    project: {checked_by: null, client: null, number: null, prepared_by: null, title: null}
    standard: null
    stresses:
      basis: [factored, service]
      load: null
      point: null
      sigma_perp: null
      tau_par: null
      tau_perp: null
      weld: null
    type: [butt, corner, lap, tee]
    units: {force: null, length: null, moment: null, stress: null}
    welds:
      along_edge: [attached, none, support]
      angle: null
      arc: null
      b: null
      bearing: null
      built_out: null
      category: null
      center: null
      d: null
      depth: null
      diameter: null
      end_loaded: null
      end_return: null
      fill: null
      flare_radius: null
      from: null
      gap: null
      groove: [J, U, V, bevel]
      groove_angle: null
      id: null
      intermittent: {length: null, pitch: null}
      kfs: null
      kind: [cjp, fillet, flare_bevel, flare_v, pjp, plug, seam, slot, spot]
      leg: null
      legs: null
      origin: null
      pattern: [C, I, L, T, U, box, circle, line, two_horizontal, two_vertical]
      position: [flat, horizontal, overhead, vertical]
      process: [FCAW-G, FCAW-S, GMAW, SAW, SMAW]
      r: null
      radius: null
      reinforcing_leg: null
      root_gap: null
      side: [inside, left, outside, right]
      throat: null
      to: null
      underfill: null
      vessel:
        category: [A, B, C, D]
        diameter: null
        joint_type: ['1', '2', '3', '4', '5', '6']
        nozzle: null
        radiography: [full, none, spot]
        seam: [girth, longitudinal]
      width: null
    working_units: {force: null, length: null, moment: null, stress: null}
  load_table: null
  method: null
  reasons: null
  ruleset: {leaves_out: null, notes: null, shipped: null, sources: null, title: null}
  ruleset_sha256: null
  ruleset_version: null
  standard: null
  stresses: {fn: null, ft: null, fz: null, load: null, point: null, row: null, side: null, sigma_perp: null, tau_par: null,
    tau_perp: null, weld: null}
  symbols: null
  trace:
    capacity: null
    clause: null
    demand: null
    dimension: null
    formula: null
    limit_state: [base_metal, detailing, fatigue, member, scope, weld_metal]
    load: null
    note: null
    part: null
    point: null
    reason: null
    reference: null
    row: null
    spectrum: {cycle: null, values: null}
    status: [fail, not_applicable, not_checked, pass]
    steps: {condition: null, formula: null, name: null, note: null, source: null, when: null}
    title: null
    unconfirmed: null
    utilization: null
    values: null
    weld: null
  utilization: null
  verdict: [fail, incomplete, pass]
  weldcheck_version: null
  welds:
    Ix: null
    Ixy: null
    Iy: null
    centroid: null
    id: null
    legs: null
    length: null
    slope: null
    steps: {condition: null, formula: null, name: null, note: null, source: null, when: null}
    throat: null
    throat_area: null
    unconfirmed: null
    utilization: null
    values: null
rulesets: {'aisc-asd:2016': 1.0.0, 'aisc-asd:2022': 1.0.0, 'aisc-asd:classic': 1.0.0, 'aisc-lrfd:2016': 1.0.0, 'aisc-lrfd:2022': 1.0.0,
  'asme-viii-1:undated': 1.0.0, 'aws-d1.1:2015': 1.0.0, 'aws-d1.1:2020': 1.0.0, 'aws-d1.1:classic': 1.0.0, 'csa-s16:2014': 1.0.0,
  'csa-s16:2019': 1.0.0, 'csa-w59:2013': 1.0.0, 'en-1993-1-8-de:2005': 1.0.0, 'en-1993-1-8-uk:2005': 1.0.0, 'en-1993-1-8:2005': 1.0.0,
  'en-1993-1-9:2005': 1.0.0, 'iiw-fatigue:2016': 1.0.0, 'iiw-r617:1974': 1.0.0, 'lehnhoff-green:1985': 1.0.0, 'shigley-fatigue:classic': 1.0.0,
  'shigley-static:classic': 1.0.0}
schedule: null
