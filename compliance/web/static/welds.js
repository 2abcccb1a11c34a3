// The welds' part of the form: the pattern picker, and a row for each weld.

import { field, fields, remover } from "./controls.js";
import { button, h, icon } from "./dom.js";
import { edit, fold, get, has, listAt, put, remove } from "./draft.js";
import { extras, rowsOf } from "./extras.js";
import { notify } from "./notice.js";

const PATTERNS = [
  { name: "line", label: "Line", sizes: ["d"], outline: "M12 3v18" },
  { name: "two_vertical", label: "2 vert.", outline: "M6 3v18M18 3v18" },
  { name: "two_horizontal", label: "2 horiz.", outline: "M3 6h18M3 18h18" },
  { name: "L", label: "L", outline: "M6 3v17h14" },
  { name: "C", label: "C", outline: "M19 4H6v16h13" },
  { name: "U", label: "U", outline: "M5 3v17h14V3" },
  { name: "T", label: "T", outline: "M3 4h18M10 7v14M14 7v14" },
  { name: "I", label: "I", outline: "M4 3h16M4 21h16M10 6v12M14 6v12" },
  { name: "box", label: "Box", outline: "M5 4h14v16H5z" },
  { name: "circle", label: "Circle", sizes: ["r"], outline: "M4 12a8 8 0 1 0 16 0a8 8 0 1 0-16 0" },
];
// Each kind's size, by its folded name.
const SIZES = new Map(Object.entries({
  fillet: ["leg", "throat"], cjp: ["throat"], pjp: ["throat", "depth", "groove"], flarebevel: ["throat", "flare_radius"],
  flarev: ["throat", "flare_radius"], plug: ["diameter"], spot: ["diameter"], slot: ["width"], seam: ["width"],
}));
const PLACE = ["from", "to", "center", "radius", "arc", "pattern", "b", "d", "r", "gap", "origin", "side"];
// The details that only some kinds take, by the kinds' folded names.
const ONLY_FOR = [
  [["fillet"], ["legs", "angle", "root_gap", "along_edge", "built_out", "end_return"]],
  [["cjp", "pjp"], ["groove"]],
  [["pjp"], ["groove_angle"]],
  [["cjp", "pjp", "flarebevel", "flarev"], ["reinforcing_leg", "bearing"]],
  [["pjp", "flarebevel", "flarev"], ["underfill"]],
  [["plug", "slot"], ["fill"]],
];
const setAside = new WeakMap(); // for each weld, what it had as each kind

const kindOf = (path) => fold(get([...path, "kind"]) ?? "fillet");
const patternOf = (path) => PATTERNS.find(({ name }) => fold(name) === fold(get([...path, "pattern"])));
const removeAll = (path, keys) => keys.forEach((key) => remove([...path, key]));

/** A size to start from, in the joint's unit of length where that is a usual one. */
function starting(mm) {
  const unit = get(["units", "length"]);
  return unit === "in" ? String(mm / 25) : unit === "mm" ? String(mm) : `${mm} mm`;
}

/** One pattern takes the place of all the welds, with the first one's size and details. */
function choose(pattern) {
  const path = ["welds", 0];
  const lost = listAt(["welds"]).length > 1 || !patternOf(path);
  const undo = edit(() => {
    const sizes = { b: starting(100), d: starting(200), r: starting(75) };
    const kept = Object.fromEntries([...Object.keys(sizes), "origin"].map((key) => [key, get([...path, key])]));
    const side = patternOf(path) && ["outside", "inside"].includes(get([...path, "side"])) && get([...path, "side"]);
    put(["welds"], [get(path) ?? {}]);
    removeAll(path, lost ? [...PLACE, "id"] : PLACE);
    put([...path, "pattern"], pattern.name);
    for (const key of pattern.sizes ?? ["b", "d"]) put([...path, key], kept[key] ?? sizes[key]);
    if (kept.origin) put([...path, "origin"], kept.origin);
    if (side) put([...path, "side"], side);
  });
  if (lost) notify("The pattern replaced the welds. Give its sizes.", { undo });
}

function picker() {
  const current = listAt(["welds"]).length === 1 && patternOf(["welds", 0]);
  const choice = (pattern) =>
    button([icon(pattern.outline), pattern.label], () => choose(pattern), { "aria-pressed": String(pattern === current) });
  return h("div", { class: "patterns", role: "group", "aria-label": "Pattern" }, PATTERNS.map(choice));
}

function placeKeys(path) {
  if (["plug", "spot"].includes(kindOf(path))) return ["center"];
  if (kindOf(path) === "slot") return ["from", "to"];
  if (has([...path, "pattern"])) return [...(patternOf(path)?.sizes ?? ["b", "d"]), "side"];
  return has([...path, "center"]) || has([...path, "radius"]) ? ["center", "radius", "side"] : ["from", "to", "side"];
}

/** Sizes and places that the new kind does not take are set aside, and come back with the old kind. */
function changeKind(path, kind) {
  const keys = [...new Set([...SIZES.values()].flat()), ...PLACE];
  const valuesOf = (names) => names.filter((key) => has([...path, key])).map((key) => [key, get([...path, key])]);
  const earlier = setAside.get(get(path)) ?? new Map();
  earlier.set(kindOf(path), valuesOf(keys));
  put([...path, "kind"], kind);
  setAside.set(get(path), earlier);
  const sizes = SIZES.get(fold(kind));
  const places = placeKeys(path).includes("side") ? PLACE : placeKeys(path);
  removeAll(path, keys.filter((key) => !sizes.includes(key) && !places.includes(key)));
  const placed = valuesOf(PLACE).length > 0;
  if (earlier.has(fold(kind))) removeAll(path, sizes);
  for (const [key, value] of earlier.get(fold(kind)) ?? []) {
    if (!PLACE.includes(key) || !placed) put([...path, key], value);
  }
}

/** The keys that "More" leaves out, as they do not suit this weld. */
function unoffered(path, place) {
  const stem = ["T", "I"].includes(patternOf(path)?.name);
  const suited = has([...path, "pattern"]) ? ["origin", stem && "gap"] : [place.includes("radius") && "arc"];
  const sizes = [...SIZES.values()].flat().filter((key) => key !== "groove");
  const ofOtherKinds = ONLY_FOR.flatMap(([kinds, keys]) => (kinds.includes(kindOf(path)) ? [] : keys));
  return [...PLACE.filter((key) => !suited.includes(key)), ...sizes, ...ofOtherKinds];
}

function weld(path, index) {
  const [sizes, place] = [SIZES.get(kindOf(path)) ?? [], placeKeys(path)];
  const lone = listAt(["welds"]).length === 1 && place.includes("side") && patternOf(path);
  const named = lone ? [] : has([...path, "pattern"]) ? ["id", "pattern"] : ["id"];
  const sides = place.includes("from") ? ["left", "right"] : ["outside", "inside"];
  const options = {
    kind: { take: (kind) => changeKind(path, kind) },
    throat: { label: kindOf(path) === "fillet" ? "or throat" : undefined },
    side: { choices: sides, blank: "either" },
  };
  const keys = [...named, "kind", ...sizes, ...place];
  const row = fields(
    path,
    keys.map((key) => field([...path, key], options[key])),
    extras(path, lone ? [...keys, "pattern"] : keys, unoffered(path, place)),
  );
  return h("div", { class: "weld", role: "group", "aria-label": `Weld ${index + 1}` }, row, !lone && remover(path, `weld ${index + 1}`));
}

function add(place) {
  const count = listAt(["welds"]).length;
  const sizes = ["leg", "throat"].map((key) => [key, get(["welds", count - 1, key])]).filter(([, size]) => size);
  edit(() => put(["welds", count], { ...place, ...Object.fromEntries(sizes) }));
}

export function weldFields() {
  const more = [
    button("Add a line", () => add({ from: ["0", "0"] })),
    button("Add a ring", () => add({ center: ["0", "0"] })),
    button("Add a pattern", () => add({ pattern: "line" })),
  ];
  return h("div", { "data-key": "welds" }, picker(), rowsOf(["welds"], weld), h("div", { class: "toolbar" }, more));
}
