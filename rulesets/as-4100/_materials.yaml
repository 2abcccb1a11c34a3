# A band is [greatest thickness, fy, fu].
steels:
  AS/NZS 3678-250:
    source: AS/NZS 3678
    also: [3678-250, AS 3678-250, AS/NZS 3678-250L15]
    bands: [[8 mm, 280 MPa, 410 MPa], [12 mm, 260 MPa, 410 MPa], [50 mm, 250 MPa, 410 MPa], [80 mm, 240 MPa, 410 MPa],
            [150 mm, 230 MPa, 410 MPa]]
  AS/NZS 3678-300:
    source: AS/NZS 3678
    also: [3678-300, AS 3678-300, AS/NZS 3678-300L15]
    bands: [[8 mm, 320 MPa, 430 MPa], [12 mm, 310 MPa, 430 MPa], [20 mm, 300 MPa, 430 MPa], [50 mm, 280 MPa, 430 MPa],
            [80 mm, 270 MPa, 430 MPa], [150 mm, 260 MPa, 430 MPa]]
  AS/NZS 3678-350:
    source: AS/NZS 3678
    also: [3678-350, AS 3678-350, AS/NZS 3678-350L15]
    bands: [[12 mm, 360 MPa, 450 MPa], [20 mm, 350 MPa, 450 MPa], [80 mm, 340 MPa, 450 MPa], [150 mm, 330 MPa, 450 MPa]]
  AS/NZS 3678-400:
    source: AS/NZS 3678
    also: [3678-400, AS 3678-400, AS/NZS 3678-400L15]
    bands: [[12 mm, 400 MPa, 480 MPa], [20 mm, 380 MPa, 480 MPa], [80 mm, 360 MPa, 480 MPa]]
  # 10.99 and 39.99 stand for "under 11" and "under 40".
  AS/NZS 3679.1-300:
    source: AS/NZS 3679.1
    also: [3679.1-300, AS 3679.1-300, AS/NZS 3679-300, 300PLUS]
    bands: [[10.99 mm, 320 MPa, 440 MPa], [17 mm, 300 MPa, 440 MPa], [any, 280 MPa, 440 MPa]]
  AS/NZS 3679.1-350:
    source: AS/NZS 3679.1
    also: [3679.1-350, AS 3679.1-350, AS/NZS 3679-350]
    bands: [[11 mm, 360 MPa, 480 MPa], [39.99 mm, 340 MPa, 480 MPa], [any, 330 MPa, 480 MPa]]
  AS/NZS 1163-C250: {source: AS/NZS 1163, also: [C250, C250L0, AS/NZS 1163-C250L0], bands: [[any, 250 MPa, 320 MPa]]}
  AS/NZS 1163-C350: {source: AS/NZS 1163, also: [C350, C350L0, AS/NZS 1163-C350L0], bands: [[any, 350 MPa, 430 MPa]]}
  AS/NZS 1163-C450: {source: AS/NZS 1163, also: [C450, C450L0, AS/NZS 1163-C450L0], bands: [[any, 450 MPa, 500 MPa]]}

# E43XX, E49XX and E55XX are in weldcheck's own table.
electrodes:
  W40X: {source: AS 4100:2020 Table 9.6.3.10(A), fexx: 430 MPa}
  # The X is an impact grade. Unless listed here, W503 would be read as the stronger ISO class W 50 3.
  W50X:
    source: AS 4100:2020 Table 9.6.3.10(A)
    also: [W50, W500, W502, W503, W504, W505, W506, W500H, W502H, W503H, W504H, W505H, W506H,
           W500AH, W502AH, W503AH, W504AH, W505AH, W506AH]
    fexx: 490 MPa
  W55X: {source: AS 4100:2020 Table 9.6.3.10(A), fexx: 550 MPa}
  E41: {source: AS 4100:1998, fexx: 410 MPa}
  E48: {source: AS 4100:1998, fexx: 480 MPa}
