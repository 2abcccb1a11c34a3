# The wrong results of earlier releases. docs/corrections.md says how they are used. An id is never changed or removed.
#
#   id, title         a name, and what was wrong
#   action            what the holder of such a report should do
#   unsafe            true if the old result could be too good. A fault that erred both ways takes two entries
#   releases          those that had the fault
#   rulesets          names such as aws-d1.1:2020, where * stands for any text. Left out: all, users' own too
#   ruleset_versions  versions of those rulesets that have the fault, whichever release runs them
#   joints            conditions, of which one must hold; conditions.py has their keys. Left out: all
#   schedules_only    with `changes: []`, which makes `verify` warn of a fault that it cannot find: warn only of schedules
#   changes           what may come out otherwise: clause ids, limit states, `forces`, `refused`, `reading`, or another
#                     key of the record. A difference anywhere else makes a report unsound, so name no more than is true

# A record does not say whether an electrode's strengths came from its name. These did, in an earlier release's table,
# so today's check looks the name up again.
former_electrodes:
- {fexx: 60 ksi, fy: 50 ksi, fu: 62 ksi}
- {fexx: 70 ksi, fy: 57 ksi}
- {fexx: 560 MPa, fy: 500 MPa}

corrections:

# The steel beside the welds

- id: shear-in-webs
  title: Shear on an I-section, a channel or a tube was spread over all its plates and welds, and not those that run with it
  action: Check the joint again. The web, or its welds, may be overloaded.
  unsafe: true
  releases: 0.1.0
  joints:
  - {type: [tee, corner, butt], attached_shape: [open_section, rectangular_hss, round_hss]}
  - {type: [tee, corner, butt], least_welds: 3}
  changes: [forces, weld_metal, base_metal, member, fatigue, scope, charts]

- id: plate-thickness
  title: Every plate of a part was given the same thickness, and a tube more steel than it has
  action: Check the joint again, with the section's name or each weld's `thickness`.
  unsafe: true
  releases: 0.1.0
  joints:
  - {attached_shape: [open_section, rectangular_hss, round_hss]}
  - {part_has: section}
  - {type: [tee, corner, butt], least_welds: 3}
  - {type: [tee, corner, butt], weld_has: radius}
  changes: [forces, base_metal, member, detailing, scope]

- id: plate-stress-too-high
  title: The stress in a part was worked out from its weld lines, and was too high in webs, bars, pipes and staggered stitches
  action: None for safety. A joint that failed may pass if it is checked again.
  unsafe: false
  releases: 0.1.0
  joints:
  - {attached_shape: [open_section, rectangular_hss, round_hss]}
  - {part_has: section}
  - {type: [tee, corner, butt], least_welds: 3}
  - {weld_has: [radius, intermittent]}
  changes: [forces, weld_metal, base_metal, member, fatigue]

- id: plate-shortened-with-its-fillets
  title: The length that a fillet loses at its ends was taken off the steel beside it too
  action: None for safety. A joint that failed may pass if it is checked again.
  unsafe: false
  releases: 0.1.0
  rulesets: en-1993-1-8*
  joints:
  - {weld_kind: fillet}
  changes: [base_metal]

- id: unequal-fillets-on-a-plate
  title: The larger of two unequal fillets on a plate's faces was given only half of its thickness
  action: None for safety. A joint that failed may pass if it is checked again.
  unsafe: false
  releases: 0.1.0
  joints:
  - {type: [tee, corner, butt], weld_kind: fillet, least_welds: 2}
  changes: [base_metal, fatigue, charts]

- id: twisted-plate
  title: A single plate passed under a torque that would yield it right through
  action: Check the joint again, and the plate in torsion. If something keeps it from twisting, say `restrained`.
  unsafe: true
  releases: 0.1.0
  joints:
  - {type: [tee, corner, butt]}
  changes: [torsion]

- id: flexible-support
  title: The whole weld was counted on a tube's wall or an unstiffened flange, and the support's own limits were not checked
  action: Check the joint again, with the support's `section`, or `stiffened` if it is.
  unsafe: true
  releases: 0.1.0
  joints:
  - {type: [tee, corner], support_shape: [open_section, rectangular_hss, round_hss]}
  changes: [forces, weld_metal, base_metal, support, scope]

- id: punching-under-groove-welds
  title: The support was not checked for punching under a groove weld
  action: Check the joint again. If steel behind the support takes the force, say `stiffened`.
  unsafe: true
  releases: 0.1.0
  joints:
  - {type: [tee, corner], weld_kind: [cjp, pjp, flare_*]}
  changes: [base_metal]

- id: cjp-throat-in-a-tee
  title: A CJP weld in a tee was given no more throat than the support is thick
  action: None for safety. A joint that failed may pass if it is checked again.
  unsafe: false
  releases: 0.1.0
  joints:
  - {type: tee, weld_kind: cjp}
  changes: [forces, weld_metal, base_metal, member, fatigue, detailing, scope, charts]

- id: corner-support
  title: In a corner, the welds on both faces of the attached part were each given the support's whole thickness
  action: Check the joint again. The support may be overloaded beside the welds.
  unsafe: true
  releases: 0.1.0
  joints:
  - {type: corner, least_welds: 2}
  changes: [base_metal, fatigue, charts]

- id: member-between-side-welds
  title: A lapped member with no `section` passed at a load that steel as wide as its side welds cannot carry
  action: Check the joint again, with the member's `section`.
  unsafe: true
  releases: 0.1.0
  joints:
  - {type: lap, least_welds: 2}
  changes: [bar-between-welds, member-between-welds]

- id: block-shear-and-shear-lag
  title: A lap was not checked for block shear or the Whitmore section, and shear lag was not found from its geometry
  action: Check the joint again. The gusset or the member may govern.
  unsafe: true
  releases: 0.1.0
  rulesets: [aisc-*, aws-*, csa-*, en-1993-1-8*]
  ruleset_versions: 1.0.0
  joints:
  - {type: lap}
  changes: [base_metal, member, support]

- id: shared-by-on-a-bar
  title: Giving `shared_by` switched off the check of a round bar
  action: Check the joint again.
  unsafe: true
  releases: 0.1.0
  joints:
  - {part_has: shared_by}
  changes: [base_metal, member]

- id: no-base-metal-clause
  title: The steel beside the weld was not checked, so a plate that had yielded could pass
  action: Check the joint again. The plate may govern.
  unsafe: true
  releases: 0.1.0
  rulesets: [iiw-r617:*, asme-viii-1:*, shigley-*, aws-d1.1:classic, aisc-asd:classic, lehnhoff-green:*]
  ruleset_versions: 1.0.0
  changes: [base_metal, member, parent-*, coverage]

- id: tube-limits-too-strict
  title: A tube was denied the directional increase, a thin wall was called out of scope, and a fillet on a wall was limited as if along an edge
  action: None for safety. A joint that failed or was incomplete may pass if it is checked again.
  unsafe: false
  releases: 0.1.0
  joints:
  - {attached_shape: [rectangular_hss, round_hss]}
  - {support_shape: [rectangular_hss, round_hss]}
  changes: [forces, weld_metal, detailing, scope]

- id: gusset-in-tension
  title: A lap's gusset was not checked for the force in its own plane
  action: Check the joint again, with the gusset's width. It may be overloaded.
  unsafe: true
  releases: [0.1.0, 0.2.0]
  rulesets: [aws-*, aisc-asd:classic, iiw-r617:*, csa-*, as-4100:*, gb-*, asme-*, shigley-static:*]
  joints:
  - {type: lap}
  changes: [block-shear, whitmore, gusset-section]

- id: csa-shear-lag
  title: CSA S16 took no account of shear lag in a flat bar between side welds
  action: Check the joint again. If the welds are shorter than twice the bar's width, the bar may be overloaded.
  unsafe: true
  releases: [0.1.0, 0.2.0]
  rulesets: csa-s16:*
  joints:
  - {type: lap, part_has: section}
  changes: [member-rupture]

# The welds

- id: k5-direction
  title: AISC 360-16 gave the directional increase to fillets across a rectangular chord
  action: Check the joint again. The weld may be a third weaker than was reported.
  unsafe: true
  releases: 0.2.0
  rulesets: aisc-*:2016
  joints:
  - {method: inelastic, type: [tee, corner], part_has: [section, shape]}
  changes: [fillet-shear, fillet-min-length, scope-end-loaded]

- id: leg-taller-than-edge
  title: A lap fillet was counted in full though it was taller than the edge that it lies against
  action: Check the joint again, with a leg that the edge can hold.
  unsafe: true
  releases: 0.1.0
  joints:
  - {type: lap, weld_kind: fillet}
  changes: [refused, detailing]

- id: one-sided-weld-in-tension
  title: A weld on one side only passed in tension, though it bends about its root
  action: Check the joint again. Weld both sides, or state that the part is held against rotation.
  unsafe: true
  releases: 0.1.0
  ruleset_versions: 1.0.0
  joints:
  - {type: [tee, corner, butt], weld_kind: [fillet, pjp, flare_*]}
  changes: ["*one-sided*"]

- id: end-welds-called-one-sided
  title: The short welds round the ends of a bar were taken for one-sided welds
  action: None for safety. A joint that was incomplete may pass if it is checked again.
  unsafe: false
  releases: 0.1.0
  joints:
  - {type: [tee, corner], least_welds: 3}
  changes: ["*one-sided"]

- id: long-weld-reduction
  title: The reduction for long welds was applied to welds that are not loaded at their ends, and could go below zero
  action: Check the joint again. Most such joints are stronger than was reported.
  unsafe: false
  releases: 0.1.0
  rulesets: [aisc-*, aws-*, en-1993-1-8*]
  ruleset_versions: 1.0.0
  joints:
  - {type: [tee, corner, butt], weld_kind: [fillet, pjp]}
  - {type: lap, weld_kind: fillet, joint_has: overlap}
  - {type: lap, clause: [directional, simplified]}
  changes: [weld_metal, scope-end-loaded]

- id: load-beside-the-mid-plane
  title: A load a hair's breadth from the mid-plane lost the inelastic method
  action: None for safety. A joint that failed may pass if it is checked again.
  unsafe: false
  releases: 0.1.0
  joints:
  - {method: inelastic}
  changes: [forces, weld_metal, base_metal]

- id: bearing
  title: Declaring `bearing` could weaken a partial-penetration weld
  action: None for safety. A joint that failed may pass if it is checked again.
  unsafe: false
  releases: 0.1.0
  ruleset_versions: 1.0.0
  joints:
  - {weld_has: bearing}
  changes: [forces, weld_metal, base_metal]

- id: metric-root-gap
  title: The inch limits on a root gap were applied to joints in millimetres
  action: None for safety. A joint that failed may pass if it is checked again.
  unsafe: false
  releases: 0.1.0
  rulesets: [aisc-*, aws-*]
  ruleset_versions: 1.0.0
  joints:
  - {weld_has: root_gap}
  changes: [forces, weld_metal, base_metal, fatigue, fillet-*]

# Loads and materials

- id: loads-of-the-other-basis
  title: Loads of the other basis were left out of the verdict, however large they were
  action: Check the joint under a standard of that basis too.
  unsafe: true
  releases: 0.1.0
  joints:
  - {basis: other}
  changes: [scope]

- id: filler-matching
  title: A filler far stronger than the steel was counted in full, and one that is not low in hydrogen was taken as matching
  action: Check the joint again, and the choice of filler.
  unsafe: true
  releases: 0.1.0
  rulesets: [aisc-*, aws-*]
  ruleset_versions: 1.0.0
  joints:
  - {weld_kind: cjp}
  - {electrode: [none, E8*, E9*, E1*, ER8*, ER9*, ER1*, F8*, F9*, F1*]}
  changes: [weld_metal, "*filler*", cjp-low-hydrogen]

- id: csa-matching-filler
  title: A steel of 80 or 90 ksi was matched with a filler one class too strong
  action: Check the joint again. The weld may be weaker than was reported.
  unsafe: true
  releases: 0.1.0
  rulesets: csa-*
  ruleset_versions: 1.0.0
  joints:
  - {electrode: [none, E8*, E9*, E1*, ER8*, ER9*, ER1*, F8*, F9*, F1*]}
  changes: [weld_metal, cjp-filler]

- id: iiw-scope-and-beta
  title: The IIW formula was used outside its scope of steels and fillers, and gave S355 too low a beta
  action: Check the joint again. Under an allowable stress of your own, a weld in S355 may be a fifth weaker than was reported.
  unsafe: true
  releases: 0.1.0
  rulesets: iiw-r617:*
  ruleset_versions: 1.0.0
  changes: [weld_metal, scope-yield-ratio, scope-filler]

- id: iiw-beta-too-high
  title: With the default allowable, the IIW formula took beta by the grade, so that S355 gave a weaker weld than S275
  action: None for safety. A joint that failed may pass if it is checked again.
  unsafe: false
  releases: 0.2.0
  rulesets: iiw-r617:*
  changes: [fillet-combined]

- id: as-iso-fillers
  title: AS 4100 took an ISO filler at its own least tensile strength, and not at the lower one that the standard lists
  action: Check the joint again. The weld may be up to 9 % weaker than was reported.
  unsafe: true
  releases: 0.2.0
  rulesets: as-4100:*
  changes: [weld_metal, butt-filler]

- id: australian-w50
  title: The Australian wire class W50, of 490 MPa, was read as the stronger ISO class 50
  action: Check the joint again. For the ISO class, give the wire's whole designation.
  unsafe: true
  releases: 0.2.0
  joints:
  - {electrode: [W50, W 50]}
  changes: [weld_metal, butt-filler]

- id: gb-e60
  title: GB 50017 read the Chinese class E60 as 60 ksi, and lacked its fillet strength on Q420
  action: None for safety. A joint that failed or was incomplete may pass if it is checked again.
  unsafe: false
  releases: 0.2.0
  rulesets: gb-50017:*
  changes: [fillet-combined, butt-filler]

- id: other-metals
  title: Aluminium and stainless steel were checked by the rules for carbon steel
  action: Check the joint to a standard for that metal. Welded aluminium may have under half the strength that was taken.
  unsafe: true
  releases: [0.1.0, 0.2.0]
  joints:
  - {metal: [aluminium, stainless, other]}
  changes: [metal]

- id: tabulated-strengths
  title: The table of steels had too low a strength for round A500 Gr C
  action: None for safety.
  unsafe: false
  releases: 0.1.0
  joints:
  - {steel: A500*}
  changes: [weld_metal, base_metal, member]

- id: e60-strength
  title: E60 fillers had a textbook's strengths, 50 and 62 ksi, above the minima of 48 and 60 ksi
  action: Check the joint again. The weld may be 4 % weaker than was reported.
  unsafe: true
  releases: 0.1.0
  rulesets: [shigley-*, lehnhoff-green:*, en-1993-1-8*, iiw-r617:*, csa-*]
  joints:
  - {electrode: [E6*, ER6*, F6*]}
  changes: [weld_metal, fatigue-safety, "*filler*"]

- id: e70-strength
  title: E70 fillers had a textbook's yield strength, 57 ksi, below the minimum of 58 ksi
  action: None for safety.
  unsafe: false
  releases: 0.1.0
  rulesets: [shigley-*, lehnhoff-green:*, en-1993-1-8*]
  joints:
  - {electrode: [E7*, ER7*, F7*]}
  changes: [weld_metal, "*filler*"]

# A firm's own ruleset

- id: negative-demand
  title: A strength clause passed whenever its demand was negative, however large that was
  action: Put abs() round each signed demand in your ruleset, and check the joint again.
  unsafe: true
  releases: [0.1.0, 0.2.0]
  joints:
  - {ruleset: own}
  changes: [weld_metal, base_metal, member, support, fatigue, charts]

- id: own-name-replaced-ours
  title: A quantity or a clause of a firm's own replaced an inherited one of the same name, and nothing said so
  action: >-
    Check the joint again from your ruleset's own file. A report holds only the merged rules, so `verify` and `recheck`
    cannot find this fault.
  unsafe: true
  releases: [0.1.0, 0.2.0]
  joints:
  - {ruleset: own}
  changes: []

- id: own-service-ruleset-took-phi
  title: A firm's ruleset that extended AISC's LRFD and said `basis` was service kept the resistance factors of LRFD
  action: If your ruleset does that, check the joint again from the ruleset's own file.
  unsafe: true
  releases: [0.1.0, 0.2.0]
  joints:
  - {ruleset: own, ruleset_basis: service, clause: base-shear-rupture}
  changes: []

# Load tables

- id: table-lever-arm
  title: A load table with columns of moments or positions dropped the lever arm of the joint's own loads
  action: Check the joint again from its file and its table, and say where the forces act with `--at`.
  unsafe: true
  releases: 0.1.0
  joints:
  - {table_notes: "*NOT at*"}
  - {table_notes: "*replaces the joint file's own loads*and otherwise at the centroid*"}
  changes: [reading]

- id: table-of-another-program
  title: An export of FEM-Design, or of Robot in another language, was read as if it were in the weld's axes
  action: Check the joint again from its file and its table. Axial force may have been taken for shear.
  unsafe: true
  releases: 0.1.0
  joints:
  - table_layout: weldcheck loads
    table_mapping:
    - "Columns that were not read: *Fr, Mr*"
    - "Columns that were not read: */Cas*"
    - "Columns that were not read: */Condizione*"
    - "Columns that were not read: */Lastfall*"
    - "Columns that were not read: */Przypadek*"
    - "Columns that were not read: */Fall*"
    - "Columns that were not read: */Нагружение*"
    - "Columns that were not read: */Íàãðóæåíèå*"  # the same in cp1251, read as Windows-1252
  changes: [reading]

- id: table-joint-forces
  title: The joint forces of ETABS or SAP2000 elements were read as reactions, and a member's number as a joint's
  action: Check the joint again from its file and its table, with the member and `--node`.
  unsafe: true
  releases: 0.1.0
  joints:
  - table_layout: "* joint reactions"
    table_mapping:
    - "Columns that were not read: *Frame*"
    - "Columns that were not read: *Area*"
    - "Columns that were not read: *Link*"
    - "Columns that were not read: *Elem*"
  changes: [reading]

- id: table-bare-load-cases
  title: An export of bare load cases, such as Dead and Live, passed as if each were a combination
  action: Export the combinations, or give them with `--combination`, and check the joint again.
  unsafe: true
  releases: 0.1.0
  joints:
  - {table_layout: [SAP2000*, ETABS*, STAAD*, Robot*, SAF*]}
  changes: [load-table]

- id: loads-that-act-together
  title: Loads that were parts of one case, such as rows with one id at different points, were each checked alone
  action: Give their sum as one load, or each an id of its own if they are separate cases, and check the joint again.
  unsafe: true
  releases: [0.1.0, 0.2.0]
  joints:
  - {table_layout: weldcheck loads}
  - {joint_has: loads}
  changes: [loads-together]

- id: table-service-combinations
  title: Combinations that the model calls serviceability passed as factored loads
  action: Check the joint again from its file and its model, with the ultimate combinations.
  unsafe: true
  releases: [0.1.0, 0.2.0]
  joints:
  - {table_notes: "*serviceability combinations, but `basis` is factored*"}
  changes: [reading]

- id: table-stations-short
  title: The outermost station of a member's results was taken for its end, though the model's member was longer
  action: Make sure that the station in the report's notes is at the member's end, or check the joint again from its model.
  unsafe: true
  releases: [0.1.0, 0.2.0]
  joints:
  - {table_notes: ["* at its start (station *", "* at its end (station *"]}
  changes: []

# A schedule's sections. Its report holds neither the model nor the list, so no later release can find these faults.

- id: section-list-lost-rows
  title: >-
    A list of sections lost the rows after an unclosed quotation mark, on a later sheet, in merged cells or in all but
    the last of several files, and a column of steels under a heading such as `Steel type`
  action: If you gave a list, compare it with the sections and steels in the schedule, or make the schedule again.
  unsafe: true
  releases: 0.2.0
  schedules_only: true
  changes: []

- id: section-name-over-dimensions
  title: A schedule took a section by its name, though the model gave it other dimensions
  action: Make the schedule again from its model.
  unsafe: true
  releases: 0.2.0
  schedules_only: true
  joints:
  - {table_layout: [ETABS*, SAF*]}
  changes: []

# Fatigue

- id: fatigue-detail
  title: Fatigue accepted a category too good for the detail, ignored a root gap, and under IIW had no limit on the range
  action: Check the joint again, and the category of each weld.
  unsafe: true
  releases: 0.1.0
  ruleset_versions: 1.0.0
  joints:
  - {joint_has: cycles}
  changes: [fatigue, fatigue-category, scope-category, scope-detail]

- id: equal-stress-ranges
  title: Cycles of one stress range were treated as a spectrum when they were listed apart
  action: None for safety. A joint that failed may pass if it is checked again.
  unsafe: false
  releases: 0.1.0
  rulesets: iiw-fatigue:*
  ruleset_versions: 1.0.0
  joints:
  - {joint_has: cycles}
  changes: [fatigue, scope, charts]
