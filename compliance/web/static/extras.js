// Every key that has no place of its own in the form, laid out from the joint's schema. So nothing that bears on the
// verdict is out of sight, and a key that the schema gains needs no work here.

import { schemaAt } from "./catalog.js";
import { field, fields, keyOf, remover } from "./controls.js";
import { button, h } from "./dom.js";
import { edit, fold, get, has, isMapping, listAt, put } from "./draft.js";
import { keyLabel } from "./labels.js";

export const MOST_ROWS = 200;

/** The rows of a list, as many as a page can bear. */
export function rowsOf(path, row) {
  const hidden = listAt(path).length - MOST_ROWS;
  const rows = listAt(path).slice(0, MOST_ROWS).map((_, index) => row([...path, index], index));
  return [rows, hidden > 0 && h("p", { class: "hint" }, `${hidden} more are kept and checked, but not shown.`)];
}

const knownKeys = (path) => Object.keys(schemaAt(path).properties ?? {});

/** The keys that a mapping has besides `shown`, in the schema's spelling. */
export function otherKeys(path, shown) {
  const written = isMapping(get(path)) ? Object.keys(get(path)) : [];
  const spelled = written.map((key) => knownKeys(path).find((known) => fold(known) === fold(key)) ?? key);
  return spelled.filter((key) => !shown.includes(key));
}

function mapping(path, ...more) {
  const keys = [...knownKeys(path), ...otherKeys(path, knownKeys(path))];
  return fields(path, keys.map((key) => (isMapping(get([...path, key])) ? extra([...path, key]) : field([...path, key]))), more);
}

function group(path, ...children) {
  const label = keyLabel(path.at(-1));
  return h("fieldset", { "data-key": keyOf(path) }, h("legend", {}, label, remover(path, label)), children);
}

function extra(path) {
  const [value, schema] = [get(path), schemaAt(path)];
  if (isMapping(value)) return group(path, mapping(path));
  if (schema.items?.$ref) {
    const add = button("Add another", () => edit(() => put([...path, listAt(path).length], {})));
    return group(path, rowsOf(path, (row, index) => mapping(row, remover(row, `row ${index + 1}`))), add);
  }
  return h("div", { class: "extra" }, field(path), remover(path, keyLabel(path.at(-1))));
}

function add(path) {
  const schema = schemaAt(path);
  edit(() => put(path, schema.properties ? {} : schema.items?.$ref ? [{}] : ""));
  const place = document.querySelector(`[data-key="${keyOf(path)}"]`);
  (place?.querySelector("input, select") ?? place)?.focus();
}

/** A button that unfolds one for each key that can be added. */
function adder(path, keys) {
  const choice = (key) => button(keyLabel(key), () => add([...path, key]), { title: schemaAt([...path, key]).description });
  const menu = h("div", { class: "menu", hidden: true });
  const toggle = ({ target }) => {
    menu.replaceChildren(...keys.map(choice));
    menu.hidden = !menu.hidden;
    target.ariaExpanded = String(!menu.hidden);
  };
  const properties = { class: "adder", "aria-label": `More for ${keyOf(path) || "the joint"}`, "aria-expanded": "false" };
  return [button("More…", toggle, properties), menu];
}

/** Fields for a mapping's keys other than `shown`, and a menu that adds any that is not `unoffered`. */
export function extras(path, shown, unoffered = []) {
  const absent = knownKeys(path).filter((key) => ![...shown, ...unoffered].includes(key) && !has([...path, key]));
  return [otherKeys(path, shown).map((key) => extra([...path, key])), absent.length > 0 && adder(path, absent)];
}
