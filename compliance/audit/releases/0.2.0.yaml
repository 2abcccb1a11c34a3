# The rulesets that release 0.2.0 shipped, and the keys that it could write.
# A list gives the words to choose from, and null stands for any value.
# `python -m tools.release` writes this file, and it is never changed after the release.
comparison:
  differences:
    assumed: {advice: null, dimension: null, formula: null, name: null, note: null, reverses_at: null, standards: null,
      value: null}
    baseline: null
    baseline_limit:
      clause: null
      dimension: null
      material: [both, parent, weld_metal]
      part: null
      utilization: null
      value: null
      weld: null
    factors:
      label: null
      name: [combination, effective_size, limit, load_basis, other_clause, sharing, whole_clause]
      note: null
      value: null
    incomplete: null
    limit:
      clause: null
      dimension: null
      material: [both, parent, weld_metal]
      part: null
      utilization: null
      value: null
      weld: null
    ratio: null
    reason: null
    standard: null
    unmatched:
      clause: null
      standard: null
      status: [fail, pass]
      title: null
      utilization: null
  not_compared: null
  records: null
  required_legs:
    balanced: null
    governing: {clause: null, limit_state: null, reference: null, required: null, title: null}
    groups:
      governing: {clause: null, limit_state: null, reference: null, required: null, title: null}
      name: null
      required: null
      shop_size: null
      welds: null
    reasons: null
    record: null
    required: null
    requirements: {clause: null, limit_state: null, reference: null, required: null, title: null}
    shop_size: null
    standard: null
    vary: [leg, length]
    verdict: [fail, incomplete, pass]
    welds: {id: null, required: null, shop_size: null}
  strength_by_angle:
    basis: null
    curves: {divided_by: null, force: null, points: null, standard: null, strength: null, with_increase: null}
    notes: null
    weld: null
record:
  advice: null
  assumptions: null
  attached:
    derived: null
    faces: null
    lap_edges: null
    plates: {center: null, corners: null, id: null, radius: null, role: null, thickness: null, welds: null}
    section: {Ix: null, Iy: null, Sx: null, Sy: null, Zx: null, Zy: null, area: null, bf: null, cx: null, cy: null,
      d: null, form: null, gap: null, name: null, r: null, source: null, tf: null, tw: null}
  basis: null
  cases:
    at: null
    at_centroid: null
    at_given: null
    center: {critical_point: null, critical_weld: null, point: null, residual: null, theta: null}
    factor: null
    given: null
    id: null
    on_member: null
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
  confirmations:
    by: null
    clause: null
    date: null
    firm: null
    licensed_copy: null
    reference: null
    rule: null
    status: [holds, lapsed]
  distribution:
    along_plates: null
    lengths: null
    name: null
    normal_group: {Ix: null, Ixy: null, Iy: null, J: null, centroid: null, length: null, throat_area: null}
    shears: {by_throat: null, plates: null, welds: null}
    textbook: null
    tried: null
    weighted: null
    weights: null
  format: null
  governing: {clause: null, load: null, part: null, row: null, weld: null}
  group: {Ix: null, Ixy: null, Iy: null, J: null, centroid: null, length: null, throat_area: null}
  inputs: {at: null, default: null, dimension: null, meaning: null, name: null, per: null, value: null}
  joint:
    cycles: {between: null, count: null, id: null}
    electrode: {fexx: null, fu: null, fy: null, low_hydrogen: null, name: null}
    input_units: {force: null, length: null, moment: null, stress: null}
    inputs: null
    load_table:
      at: null
      axes: null
      basis: [factored, service]
      cases: null
      columns: null
      combinations: null
      combined: null
      decimal: [comma, point]
      encoding: null
      end: [both, end, start]
      file: null
      ignore: null
      layout: [etabs, joint-forces, midas, reactions, rfem, robot, saf, sap2000, spacegass, staad, stresses, weldcheck]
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
      distribution: [auto, flanges, section, throat]
      end_deduction: null
      gamma_ff: null
      gamma_m2: null
      gamma_mf: null
      load_factor: null
      load_path: [aligned, spread]
      method: [directional, elastic, inelastic, simplified]
      other_basis: [ignore, screen]
      proportional: null
      weld_factor: null
    overlap: null
    parts:
      attached:
        axis: [x, y]
        end_distance: null
        face: [flange, web]
        inputs: null
        restrained: null
        section:
          Sx: null
          Sy: null
          area: null
          axis: [x, y]
          bf: null
          d: null
          depth: null
          gap: null
          name: null
          r: null
          shape: [I, angle, channel, double_angle, flat_bar, rectangular_hss, round_bar, round_hss, tee]
          shear_lag: null
          t: null
          tf: null
          tw: null
          width: null
        shape: [open_section, plate, rectangular_hss, round_hss]
        shared_by: null
        steel: {elongation: null, fu: null, fy: null, name: null, source: null, tabulated: null}
        stiffened: null
        thickness: null
      support:
        axis: [x, y]
        end_distance: null
        face: [flange, web]
        inputs: null
        restrained: null
        section:
          Sx: null
          Sy: null
          area: null
          axis: [x, y]
          bf: null
          d: null
          depth: null
          gap: null
          name: null
          r: null
          shape: [I, angle, channel, double_angle, flat_bar, rectangular_hss, round_bar, round_hss, tee]
          shear_lag: null
          t: null
          tf: null
          tw: null
          width: null
        shape: [open_section, plate, rectangular_hss, round_hss]
        shared_by: null
        steel: {elongation: null, fu: null, fy: null, name: null, source: null, tabulated: null}
        stiffened: null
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
      along: [all, bottom_flange, end, faces, flanges, sides, top_flange, web, web_to_flange]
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
      inputs: null
      intermittent: {length: null, pitch: null}
      kfs: null
      kind: [cjp, fillet, flare_bevel, flare_v, pjp, plug, seam, slot, spot]
      leg: null
      legs: null
      length: null
      origin: null
      pattern: [C, I, L, T, U, box, circle, line, two_horizontal, two_vertical]
      position: [flat, horizontal, overhead, vertical]
      process: [FCAW-G, FCAW-S, GMAW, SAW, SMAW]
      r: null
      radius: null
      reinforcing_leg: null
      root_gap: null
      side: [inside, left, outside, right]
      thickness: null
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
  routine: {label: null, note: null}
  ruleset: {leaves_out: null, notes: null, shipped: null, sources: null, title: null}
  ruleset_sha256: null
  ruleset_version: null
  standard: null
  statements: null
  stresses: {fn: null, ft: null, fz: null, load: null, point: null, row: null, side: null, sigma_perp: null, tau_par: null,
    tau_perp: null, weld: null}
  support:
    axis: null
    face_width: null
    kind: null
    plate_width:
      doubts:
        kind: [reference, value]
        why: null
      steps: {condition: null, formula: null, name: null, note: null, source: null, when: null}
      strips: null
      unconfirmed: null
      values: null
      width: null
    section: {Ix: null, Iy: null, Sx: null, Sy: null, Zx: null, Zy: null, area: null, bf: null, cx: null, cy: null,
      d: null, form: null, gap: null, name: null, r: null, source: null, tf: null, tw: null}
    stiffened: null
    thickness: null
    weld_width:
      doubts:
        kind: [reference, value]
        why: null
      steps: {condition: null, formula: null, name: null, note: null, source: null, when: null}
      strips: null
      unconfirmed: null
      values: null
      width: null
  symbols: null
  trace:
    capacity: null
    clause: null
    demand: null
    dimension: null
    doubts:
      kind: [reference, value]
      why: null
    formula: null
    limit_state: [base_metal, detailing, fatigue, member, scope, support, weld_metal]
    load: null
    note: null
    part: null
    point: null
    reason: null
    reference: null
    row: null
    shear_alone: null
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
    doubts:
      kind: [reference, value]
      why: null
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
rulesets: {'aisc-asd:2016': 1.1.0, 'aisc-asd:2022': 1.1.0, 'aisc-asd:classic': 1.1.0, 'aisc-lrfd:2016': 1.1.0, 'aisc-lrfd:2022': 1.1.0,
  'as-4100:2020': 1.0.0, 'asme-bth-1:undated': 1.0.0, 'asme-viii-1:undated': 1.1.0, 'aws-d1.1:2015': 1.1.0, 'aws-d1.1:2020': 1.1.0,
  'aws-d1.1:classic': 1.1.0, 'csa-s16:2014': 1.1.0, 'csa-s16:2019': 1.1.0, 'csa-w59:2013': 1.1.0, 'en-1993-1-8-de:2005': 1.1.0,
  'en-1993-1-8-uk:2005': 1.1.0, 'en-1993-1-8:2005': 1.1.0, 'en-1993-1-9:2005': 1.1.0, 'gb-50017:2017': 1.0.0, 'iiw-fatigue:2016': 1.1.0,
  'iiw-r617:1974': 1.1.0, 'is-800:2007': 1.0.0, 'lehnhoff-green:1985': 1.1.0, 'shigley-fatigue:classic': 1.1.0,
  'shigley-static:classic': 1.1.0}
schedule:
  format: null
  name: null
  notes: null
  project: null
  records: null
  rows: {clause: null, end: null, leg: null, load: null, member: null, reason: null, section: null, steel: null,
    type: null, utilization: null, verdict: null}
  statements: null
  types:
    clause: null
    end: null
    ends: null
    leg: null
    load: null
    mark: null
    member: null
    reason: null
    section: null
    sized: null
    standard: null
    steel: null
    utilization: null
    verdict: [fail, incomplete, pass]
  utilization: null
  verdict: [fail, incomplete, pass]
  weldcheck_version: null
  working_units: null
