extends: ["aisc-lrfd:2022", _safety-factors.yaml]
id: aisc-asd
edition: "2022"
version: 1.2.0
title: AISC 360-22, Section J2, by allowable strength design
