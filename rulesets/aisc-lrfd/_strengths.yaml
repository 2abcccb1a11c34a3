# Available strengths: Table J2.5 and J4. Each has its φ for LRFD and its Ω for ASD, and `factors` chooses.
quantities:
  F_over:
    meaning: one strength level above the strongest filler metal that matches the weaker part
    source: Table J2.5, note b
    rows:
      - {if: Fu_min <= 490 MPa, value: 80 ksi, note: the 70 ksi class matches}
      - {value: ceil(Fu_min / (10 ksi)) * 10 ksi + 10 ksi, note: the first class that reaches Fu matches}
  F_filler:
    meaning: filler metal strength that counts
    rows:
      - {if: FEXX <= F_over, value: FEXX}
      - value: F_over
        assume: >-
          The filler metal is more than one strength level (10 ksi) above matching, so only that much of it counts.
  F_w:
    meaning: available shear stress of weld metal
    source: Table J2.5
    nominal: 0.60 * F_filler
    phi: phi_w
    Omega: Omega_w
  F_t:
    meaning: available tensile stress of a PJP weld
    source: Table J2.5
    nominal: 0.60 * F_filler
    phi: phi_p
    Omega: Omega_p
  F_c:
    meaning: available compressive stress of a PJP weld
    source: Table J2.5
    nominal: 0.90 * F_filler
    phi: phi_p
    Omega: Omega_p
  phi_w: {meaning: resistance factor for weld metal in shear, source: Table J2.5, value: 0.75}
  Omega_w: {meaning: safety factor for weld metal in shear, source: Table J2.5, value: 2.00}
  phi_p: {meaning: resistance factor for a PJP weld under normal stress, source: Table J2.5, value: 0.80}
  Omega_p: {meaning: safety factor for a PJP weld under normal stress, source: Table J2.5, value: 1.88}
  k_ty: {meaning: φ or 1/Ω for yielding in tension or compression, source: J4.1(a), phi: 0.90, Omega: 1.67}
  k_vy: {meaning: φ or 1/Ω for yielding in shear, source: J4.2(a), phi: 1.00, Omega: 1.50}
  k_u: {meaning: φ or 1/Ω for rupture, source: "J4.1(b), J4.2(b)", phi: 0.75, Omega: 2.00}
