// Lays the form out, and does so again whenever the draft needs other fields.

import { catalog } from "./catalog.js";
import { field, fields, labelled, select } from "./controls.js";
import { byId, h } from "./dom.js";
import { enter, get, isMapping, onChange, put } from "./draft.js";
import { extras } from "./extras.js";
import { loadFields } from "./loads.js";
import { weldFields } from "./welds.js";

const UNITS = {
  length: ["mm", "cm", "m", "in", "ft"],
  force: ["kN", "N", "kip", "lbf"],
  moment: ["kN*m", "N*m", "N*mm", "kip*in", "kip*ft", "lbf*in", "lbf*ft"],
  stress: ["MPa", "ksi", "psi"],
};
const PLACED = "name project standard units type electrode parts welds loads load_table options".split(" ");
const BY_STRENGTH = "by its strengths";

const card = (title, ...children) => h("section", { class: "card", "aria-label": title }, h("h2", {}, title), children);

/** A steel or an electrode: a name, or its strengths. */
function material(path, names, strengths) {
  const own = isMapping(get(path));
  const take = (name) => (name === BY_STRENGTH ? put(path, {}) : enter(path, name));
  const choices = [...names, BY_STRENGTH].map((name) => [name, name]);
  const named = labelled(path, select(path, choices, { take, ...(own && { value: BY_STRENGTH }) }));
  return [named, own && [strengths.map((key) => field([...path, key])), extras(path, strengths, ["tabulated"]).at(0)]];
}

function part(name, title) {
  const path = ["parts", name];
  return fields(
    path,
    h("h3", {}, title),
    material([...path, "steel"], catalog.steels, ["fy", "fu", "elongation"]),
    field([...path, "thickness"]),
    extras(path, ["steel", "thickness"], name === "support" ? ["section"] : []),
  );
}

function rules() {
  const standard = catalog.standards.find(({ name }) => name === (get(["standard"]) ?? catalog.default));
  const choices = catalog.standards.map(({ name, title }) => [name, `${name} – ${title}`]);
  return fields(
    ["options"],
    field(["standard"], { choices, blank: `default (${catalog.default})`, wide: true }),
    field(["options", "method"], { choices: standard?.methods, blank: "default" }),
    field(["options", "load_factor"]),
    extras(["options"], ["method", "load_factor"]),
  );
}

function cards() {
  const units = Object.entries(UNITS).map(([key, choices]) => field(["units", key], { choices }));
  return [
    card(
      "Joint",
      fields(
        ["project"],
        field(["name"], { wide: true }),
        field(["project", "title"], { label: "Project" }),
        field(["project", "number"]),
        extras(["project"], ["title", "number"]),
      ),
      rules(),
    ),
    card("Welds", weldFields()),
    card("Loads", loadFields()),
    card(
      "Materials",
      fields([], h("h3", {}, "Joint"), field(["type"], { label: "Type" }), material(["electrode"], catalog.electrodes, ["fexx", "fy"])),
      part("attached", "Attached part"),
      part("support", "Support"),
      extras(["parts"], ["attached", "support"]),
    ),
    card(
      "Units",
      fields(["units"], units, extras(["units"], Object.keys(UNITS))),
      h("p", { class: "hint" }, "Of bare numbers, which are not converted when you change a unit. Any number may carry its own: 5/16 in, 18 kip."),
    ),
    card("Fatigue and other details", fields([], extras([], PLACED))),
  ];
}

/** The focus stays on the same key, or else at the same place in the order. */
function render() {
  const form = byId("form");
  const controls = () => [...form.querySelectorAll("input, select, button, textarea")];
  const [place, key] = [controls().indexOf(document.activeElement), document.activeElement?.dataset.key];
  form.replaceChildren(...cards());
  if (place >= 0) (controls().find((each) => key && each.dataset.key === key) ?? controls()[place])?.focus();
}

onChange((reshaped) => reshaped && render());
