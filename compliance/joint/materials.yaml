# Specified minimum strengths. A band is [greatest thickness, fy, fu]; elongation is in per cent, and is the lowest
# that the specification asks of any thickness or gauge length, where it has one figure.
# Rulesets match on the name as `grade`.
steels:
  A36: {source: ASTM A36, elongation: 20, bands: [[8 in, 36 ksi, 58 ksi], [15 in, 32 ksi, 58 ksi]]}
  A572 Gr 50: {source: ASTM A572, elongation: 18, bands: [[4 in, 50 ksi, 65 ksi]], also: [A572-50]}
  A992: {source: ASTM A992, elongation: 18, bands: [[6 in, 50 ksi, 65 ksi]]}
  A500 Gr B: {source: "ASTM A500, the round-tube values", elongation: 23, bands: [[1 in, 42 ksi, 58 ksi]], also: [A500, A500B]}
  A500 Gr B rectangular: {source: ASTM A500, elongation: 23, bands: [[1 in, 46 ksi, 58 ksi]]}
  A500 Gr C: {source: "ASTM A500, the round-tube values", elongation: 21, bands: [[1 in, 46 ksi, 62 ksi]], also: [A500C]}
  A500 Gr C rectangular: {source: ASTM A500, elongation: 21, bands: [[1 in, 50 ksi, 62 ksi]]}
  A53 Gr B: {source: ASTM A53, bands: [[any, 35 ksi, 60 ksi]], also: [A53B]}
  A514: {source: ASTM A514, elongation: 16, bands: [[2.5 in, 100 ksi, 110 ksi], [6 in, 90 ksi, 100 ksi]]}
  350W: {source: CSA G40.21, elongation: 17, bands: [[65 mm, 350 MPa, 450 MPa]], also: [G40.21 350W]}

  S235:
    source: EN 10025-2
    elongation: 19
    also: [S235JR, S235J0, S235J2, S235JRH]
    bands: [[16 mm, 235 MPa, 360 MPa], [40 mm, 225 MPa, 360 MPa], [100 mm, 215 MPa, 360 MPa], [150 mm, 195 MPa, 350 MPa],
            [200 mm, 185 MPa, 340 MPa], [250 mm, 175 MPa, 340 MPa]]
  S275:
    source: EN 10025-2
    elongation: 17
    also: [S275JR, S275J0, S275J2, S275J0H, S275J2H]
    bands: [[16 mm, 275 MPa, 410 MPa], [40 mm, 265 MPa, 410 MPa], [63 mm, 255 MPa, 410 MPa], [80 mm, 245 MPa, 410 MPa],
            [100 mm, 235 MPa, 410 MPa], [150 mm, 225 MPa, 400 MPa], [200 mm, 215 MPa, 380 MPa], [250 mm, 205 MPa, 380 MPa]]
  S355:
    source: EN 10025-2
    elongation: 16
    also: [S355JR, S355J0, S355J2, S355K2, S355J0H, S355J2H]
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
  E60: {fexx: 60 ksi, fy: 50 ksi, fu: 62 ksi}
  E70: {fexx: 70 ksi, fy: 57 ksi}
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
