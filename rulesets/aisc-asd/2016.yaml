extends: ["aisc-lrfd:2016", _safety-factors.yaml]
id: aisc-asd
edition: "2016"
version: 1.2.0
title: AISC 360-16, Section J2, by allowable strength design
