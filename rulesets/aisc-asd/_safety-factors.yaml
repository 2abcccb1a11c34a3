# Turns an edition's LRFD ruleset into its ASD one. Each Ω stands beside its φ, in the files of aisc-lrfd.
basis: service
factors: Omega
