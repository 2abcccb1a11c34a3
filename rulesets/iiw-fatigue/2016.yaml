extends:
  - common:toe-and-root
  - _classes.yaml
  - _curves.yaml
id: iiw-fatigue
edition: "2016"
version: 1.2.0
title: IIW recommendations for fatigue design (Hobbacher, 2nd edition), by nominal stress
basis: service
kinds: [fillet, cjp, pjp]
other_metals:
  aluminium: EN 1999-1-3, or the IIW's own classes for aluminium
  stainless: EN 1993-1-4
  other: a standard for that metal

sources:
  - Public secondary sources on IIW document 2259-15.
leaves_out:
  - Any reduction for thickness, so an attached plate over 25 mm gives `incomplete`; and FAT 40 for a small root throat.

inputs:
  proportional: {meaning: normal and shear ranges act in phase, values: [true, false], also: options.proportional}
