# Specified minimum strengths. A band is [greatest thickness, fy, fu]; elongation is in per cent, and is the lowest
# that the specification asks of any thickness or gauge length, where it has one figure.
# `earlier` holds [fy, fu] pairs that an earlier release gave the name, and that stored joints still carry.
# Rulesets match on the name as `grade`.
steels:
  A36: {source: ASTM A36, elongation: 20, bands: [[8 in, 36 ksi, 58 ksi], [15 in, 32 ksi, 58 ksi]]}
  A572 Gr 42: {source: ASTM A572, elongation: 20, bands: [[6 in, 42 ksi, 60 ksi]]}
  A572 Gr 50: {source: ASTM A572, elongation: 18, bands: [[4 in, 50 ksi, 65 ksi]], also: [A572-50]}
  A572 Gr 55: {source: ASTM A572, elongation: 17, bands: [[2 in, 55 ksi, 70 ksi]]}
  A572 Gr 60: {source: ASTM A572, elongation: 16, bands: [[2 in, 60 ksi, 75 ksi]]}
  A572 Gr 65: {source: ASTM A572, elongation: 15, bands: [[2 in, 65 ksi, 80 ksi]]}
  A992: {source: ASTM A992, elongation: 18, bands: [[6 in, 50 ksi, 65 ksi]]}
  A500 Gr B: {source: "ASTM A500, the round-tube values", elongation: 23, bands: [[1 in, 42 ksi, 58 ksi]], also: [A500, A500B]}
  A500 Gr B rectangular: {source: ASTM A500, elongation: 23, bands: [[1 in, 46 ksi, 58 ksi]]}
  A500 Gr C:
    source: ASTM A500-21; older round tube has a yield strength of 46 ksi
    elongation: 21
    also: [A500C]
    bands: [[1 in, 50 ksi, 62 ksi]]
    earlier: [[46 ksi, 62 ksi]]
  A500 Gr C rectangular: {source: ASTM A500, elongation: 21, bands: [[1 in, 50 ksi, 62 ksi]]}
  A1085: {source: ASTM A1085, elongation: 21, bands: [[1 in, 50 ksi, 65 ksi]], also: [A1085 Gr A]}
  A53 Gr B: {source: ASTM A53, bands: [[any, 35 ksi, 60 ksi]], also: [A53B]}
  A106 Gr A: {source: ASTM A106, elongation: 20, bands: [[any, 30 ksi, 48 ksi]]}
  A106 Gr B: {source: ASTM A106, elongation: 12, bands: [[any, 35 ksi, 60 ksi]]}
  A106 Gr C: {source: ASTM A106, elongation: 12, bands: [[any, 40 ksi, 70 ksi]]}
  A516 Gr 55: {source: ASTM A516, elongation: 23, bands: [[12 in, 30 ksi, 55 ksi]]}
  A516 Gr 60: {source: ASTM A516, elongation: 21, bands: [[8 in, 32 ksi, 60 ksi]]}
  A516 Gr 65: {source: ASTM A516, elongation: 19, bands: [[8 in, 35 ksi, 65 ksi]]}
  A516 Gr 70: {source: ASTM A516, elongation: 17, bands: [[8 in, 38 ksi, 70 ksi]]}
  A529 Gr 50: {source: ASTM A529, elongation: 18, bands: [[3.5 in, 50 ksi, 65 ksi]]}
  A529 Gr 55: {source: ASTM A529, elongation: 17, bands: [[3 in, 55 ksi, 70 ksi]]}
  A588:
    source: ASTM A588
    elongation: 18
    also: [A588 Gr A, A588 Gr B, A588 Gr K]
    bands: [[4 in, 50 ksi, 70 ksi], [5 in, 46 ksi, 67 ksi], [8 in, 42 ksi, 63 ksi]]
  A709 Gr 36: {source: ASTM A709, elongation: 19, bands: [[4 in, 36 ksi, 58 ksi]]}
  A709 Gr 50: {source: ASTM A709, elongation: 18, bands: [[4 in, 50 ksi, 65 ksi]]}
  A709 Gr 50S: {source: ASTM A709, elongation: 18, bands: [[any, 50 ksi, 65 ksi]]}
  A709 Gr 50W: {source: ASTM A709, elongation: 18, bands: [[4 in, 50 ksi, 70 ksi]]}
  A709 Gr HPS 50W: {source: ASTM A709, elongation: 18, bands: [[4 in, 50 ksi, 70 ksi]]}
  A709 Gr HPS 70W: {source: ASTM A709, elongation: 19, bands: [[4 in, 70 ksi, 85 ksi]]}
  A709 Gr HPS 100W: {source: ASTM A709, elongation: 16, bands: [[2.5 in, 100 ksi, 110 ksi], [4 in, 90 ksi, 100 ksi]]}
  A913 Gr 50: {source: ASTM A913, elongation: 18, bands: [[any, 50 ksi, 65 ksi]]}
  A913 Gr 60: {source: ASTM A913, elongation: 16, bands: [[any, 60 ksi, 75 ksi]]}
  A913 Gr 65: {source: ASTM A913, elongation: 15, bands: [[any, 65 ksi, 80 ksi]]}
  A913 Gr 70: {source: ASTM A913, elongation: 14, bands: [[any, 70 ksi, 90 ksi]]}
  A514: {source: ASTM A514, elongation: 16, bands: [[2.5 in, 100 ksi, 110 ksi], [6 in, 90 ksi, 100 ksi]]}
  300W: {source: CSA G40.21, elongation: 18, bands: [[65 mm, 300 MPa, 440 MPa]], also: [G40.21 300W, 44W, G40.21 44W]}
  350W: {source: CSA G40.21, elongation: 17, bands: [[65 mm, 350 MPa, 450 MPa]], also: [G40.21 350W]}

  S235:
    source: EN 10025-2
    elongation: 19
    also: [S235JR, S235J0, S235J2, S235JRH, S235H, S235JRC, S235J0C, S235J2C]
    bands: [[16 mm, 235 MPa, 360 MPa], [40 mm, 225 MPa, 360 MPa], [100 mm, 215 MPa, 360 MPa], [150 mm, 195 MPa, 350 MPa],
            [200 mm, 185 MPa, 340 MPa], [250 mm, 175 MPa, 340 MPa]]
  S275:
    source: EN 10025-2
    elongation: 17
    also: [S275JR, S275J0, S275J2, S275J0H, S275J2H, S275H, S275JRC, S275J0C, S275J2C]
    bands: [[16 mm, 275 MPa, 410 MPa], [40 mm, 265 MPa, 410 MPa], [63 mm, 255 MPa, 410 MPa], [80 mm, 245 MPa, 410 MPa],
            [100 mm, 235 MPa, 410 MPa], [150 mm, 225 MPa, 400 MPa], [200 mm, 215 MPa, 380 MPa], [250 mm, 205 MPa, 380 MPa]]
  S355:
    source: EN 10025-2
    elongation: 16
    also: [S355JR, S355J0, S355J2, S355K2, S355J0H, S355J2H, S355K2H, S355H, S355J0C, S355J2C, S355K2C]
    bands: [[16 mm, 355 MPa, 470 MPa], [40 mm, 345 MPa, 470 MPa], [63 mm, 335 MPa, 470 MPa], [80 mm, 325 MPa, 470 MPa],
            [100 mm, 315 MPa, 470 MPa], [150 mm, 295 MPa, 450 MPa], [200 mm, 285 MPa, 450 MPa], [250 mm, 275 MPa, 450 MPa]]
  S450:
    source: EN 10025-2
    elongation: 17
    also: [S450J0]
    bands: [[16 mm, 450 MPa, 550 MPa], [40 mm, 430 MPa, 550 MPa], [63 mm, 410 MPa, 550 MPa], [80 mm, 390 MPa, 550 MPa],
            [100 mm, 380 MPa, 550 MPa], [150 mm, 380 MPa, 530 MPa]]
  S275N: {source: &table EN 1993-1-1 Table 3.1, elongation: 17, also: [S275NL], bands: [[40 mm, 275 MPa, 390 MPa], [80 mm, 255 MPa, 370 MPa]]}
  S275M: {source: *table, elongation: 17, also: [S275ML], bands: [[40 mm, 275 MPa, 370 MPa], [80 mm, 255 MPa, 360 MPa]]}
  S355N: {source: *table, elongation: 16, also: [S355NL], bands: [[40 mm, 355 MPa, 490 MPa], [80 mm, 335 MPa, 470 MPa]]}
  S355M: {source: *table, elongation: 16, also: [S355ML], bands: [[40 mm, 355 MPa, 470 MPa], [80 mm, 335 MPa, 450 MPa]]}
  S420N: {source: *table, elongation: 16, also: [S420NL], bands: [[40 mm, 420 MPa, 520 MPa], [80 mm, 390 MPa, 520 MPa]]}
  S420: {source: *table, elongation: 16, also: [S420M, S420ML], bands: [[40 mm, 420 MPa, 520 MPa], [80 mm, 390 MPa, 500 MPa]]}
  S460N: {source: *table, elongation: 16, also: [S460NL], bands: [[40 mm, 460 MPa, 540 MPa], [80 mm, 430 MPa, 540 MPa]]}
  S460Q: {source: *table, elongation: 16, also: [S460QL, S460QL1], bands: [[40 mm, 460 MPa, 570 MPa], [80 mm, 440 MPa, 550 MPa]]}
  S460: {source: *table, elongation: 16, also: [S460M, S460ML], bands: [[40 mm, 460 MPa, 540 MPa], [80 mm, 430 MPa, 530 MPa]]}
  S690:
    source: EN 10025-6
    elongation: 14
    also: [S690Q, S690QL, S690QL1]
    bands: [[50 mm, 690 MPa, 770 MPa], [100 mm, 650 MPa, 760 MPa], [150 mm, 630 MPa, 710 MPa]]
  S235W:
    source: EN 10025-5
    elongation: 19
    also: [S235J0W, S235J2W]
    bands: [[16 mm, 235 MPa, 360 MPa], [40 mm, 225 MPa, 360 MPa], [80 mm, 215 MPa, 340 MPa]]
  S355W:
    source: EN 10025-5
    elongation: 16
    also: [S355J0W, S355J2W, S355K2W, S355J4W, S355J5W]
    bands: [[16 mm, 355 MPa, 470 MPa], [40 mm, 345 MPa, 470 MPa], [63 mm, 335 MPa, 470 MPa], [80 mm, 325 MPa, 470 MPa]]

  # Fine-grain tubes. The name does not say how one is made, and the cold-formed ones are never the stronger.
  S275NH: {source: &cold EN 10219-1, elongation: 22, also: [S275NLH], bands: [[16 mm, 275 MPa, 370 MPa], [40 mm, 265 MPa, 370 MPa]]}
  S355NH: {source: *cold, elongation: 20, also: [S355NLH], bands: [[16 mm, 355 MPa, 470 MPa], [40 mm, 345 MPa, 470 MPa]]}
  S460NH: {source: *cold, elongation: 15, also: [S460NLH], bands: [[16 mm, 460 MPa, 540 MPa], [40 mm, 440 MPa, 540 MPa]]}
  S275MH: {source: *cold, elongation: 22, also: [S275MLH], bands: [[16 mm, 275 MPa, 360 MPa], [40 mm, 265 MPa, 360 MPa]]}
  S355MH: {source: *cold, elongation: 20, also: [S355MLH], bands: [[16 mm, 355 MPa, 450 MPa], [40 mm, 345 MPa, 450 MPa]]}
  S420MH: {source: *cold, elongation: 17, also: [S420MLH], bands: [[16 mm, 420 MPa, 500 MPa], [40 mm, 400 MPa, 500 MPa]]}
  S460MH: {source: *cold, elongation: 15, also: [S460MLH], bands: [[16 mm, 460 MPa, 530 MPa], [40 mm, 440 MPa, 530 MPa]]}

  # Welding undoes cold work, so the cold-drawn names (AISI 1018 CD) take these values too.
  AISI 1006: {source: &rolled hot-rolled values, elongation: 30, bands: [[any, 24 ksi, 43 ksi]]}
  AISI 1010: {source: *rolled, elongation: 28, bands: [[any, 26 ksi, 47 ksi]]}
  AISI 1015: {source: *rolled, elongation: 28, bands: [[any, 27.5 ksi, 50 ksi]]}
  AISI 1018: {source: *rolled, elongation: 25, bands: [[any, 32 ksi, 58 ksi]]}
  AISI 1020: {source: *rolled, elongation: 25, bands: [[any, 30 ksi, 55 ksi]]}
  AISI 1030: {source: *rolled, elongation: 20, bands: [[any, 37.5 ksi, 68 ksi]]}
  AISI 1035: {source: *rolled, elongation: 18, bands: [[any, 39.5 ksi, 72 ksi]]}
  AISI 1040: {source: *rolled, elongation: 18, bands: [[any, 42 ksi, 76 ksi]]}
  AISI 1045: {source: *rolled, elongation: 16, bands: [[any, 45 ksi, 82 ksi]]}
  AISI 1050: {source: *rolled, elongation: 15, bands: [[any, 49.5 ksi, 90 ksi]]}

# fexx is the classification strength. fy and fu are the weld metal's least yield and tensile strengths, where known.
electrodes:
  E60: {fexx: 60 ksi, fy: 48 ksi, fu: 60 ksi}
  E70: {fexx: 70 ksi, fy: 58 ksi}
  E80: {fexx: 80 ksi, fy: 67 ksi}
  E90: {fexx: 90 ksi, fy: 77 ksi}
  E100: {fexx: 100 ksi, fy: 87 ksi}
  E110: {fexx: 110 ksi}
  E120: {fexx: 120 ksi, fy: 107 ksi}
  E43: {fexx: 430 MPa, fy: 330 MPa}
  E49: {fexx: 490 MPa, fy: 400 MPa}
  E55: {fexx: 550 MPa}
  E62: {fexx: 620 MPa}
  E82: {fexx: 820 MPa}
  # Each of these names fits an ISO class, by its yield strength, and a GOST 9467 type, by its tensile strength in
  # kgf/mm2. The second is the weaker, so it is taken. A ruleset that knows only the ISO class says so itself.
  E38: {fexx: 370 MPa, also: [E38XX]}
  E42: {fexx: 410 MPa, also: [E42XX]}
  E46: {fexx: 450 MPa, also: [E46XX]}

# The first number of a designation to ISO 2560-A, 14341-A, 636-A, 17632-A or 14171-A. fexx is the least tensile strength.
iso_fillers:
  ISO35: {fexx: 440 MPa, fy: 355 MPa}
  ISO38: {fexx: 470 MPa, fy: 380 MPa}
  ISO42: {fexx: 500 MPa, fy: 420 MPa}
  ISO46: {fexx: 530 MPa, fy: 460 MPa}
  ISO50: {fexx: 560 MPa, fy: 500 MPa}
