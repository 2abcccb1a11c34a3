extends:
  - common:toe-and-root
  - _categories.yaml
  - _curves.yaml
id: en-1993-1-9
edition: "2005"
version: 1.2.0
title: EN 1993-1-9:2005, fatigue by nominal stress
basis: service
kinds: [fillet, cjp, pjp]
other_metals:
  aluminium: EN 1999-1-3
  stainless: EN 1993-1-4
  other: a standard for that metal

sources:
  - Public secondary sources on EN 1993-1-9:2005.
leaves_out:
  - The category of a cover plate whose end weld is reinforced and ground.
  - The higher category that a starred detail may take with a later fatigue limit.
