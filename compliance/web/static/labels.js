// What the form calls a joint's keys and fixed words, and the unit of a bare number under each key.

import { get } from "./draft.js";

const table = (entries) => new Map(Object.entries(entries));
const KEYS = table({
  b: "Width b", d: "Depth d", r: "Radius r", id: "Name", side: "Toe side", type: "Joint type", kfs: "Kfs",
  fy: "Yield Fy", fu: "Tensile Fu", fexx: "Strength FEXX", category: "Category", load_factor: "Load factor",
  sigma_perp: "σ⊥", tau_perp: "τ⊥", tau_par: "τ∥", beta_w: "βw", gamma_m2: "γM2", gamma_mf: "γMf", gamma_ff: "γFf",
  at: "Acts at", cycles: "Fatigue cycles", stresses: "Given stresses", working_units: "Units of results",
});
const WORDS = table({ cjp: "CJP groove", pjp: "PJP groove", flare_v: "flare V", true: "yes", false: "no" });
const DIMENSIONS = table({
  length: `b d r gap origin from to center radius leg legs throat root_gap depth flare_radius underfill reinforcing_leg
    diameter width fill end_return thickness overlap pitch length at point station`,
  force: "Fx Fy Fz",
  moment: "Mx My Mz",
  stress: "fy fu fexx allowable_stress sigma_perp tau_perp tau_par",
});

export const word = (value) => WORDS.get(value) ?? value.replaceAll("_", " ").replace("hss", "HSS").replace("*", "·");
export const keyLabel = (key) => KEYS.get(key) ?? word(key).replace(/^./, (first) => first.toUpperCase());

export function unitOf(path) {
  if (path.slice(0, -1).some((key) => String(key).endsWith("units"))) return "";
  const [dimension] = [...DIMENSIONS].find(([, keys]) => keys.split(/\s+/).includes(path.at(-1))) ?? [];
  const unit = dimension && get(["units", dimension]);
  return typeof unit === "string" ? word(unit) : "";
}
