// What the server offers the form: examples, standards, materials and the joint's schema.

import { askJson } from "./server.js";

export const catalog = await askJson("/ui/catalog");

/** A schema without its references and alternatives. Of several forms, it is the first. */
export function plain(schema = {}) {
  const { $ref, anyOf, ...rest } = schema;
  const inner = $ref ? catalog.schema.$defs[$ref.split("/").pop()] : anyOf?.[0];
  return inner ? { ...plain(inner), ...rest } : schema;
}

/** The schema of the value at a path; {} for a key that a joint does not have. */
export const schemaAt = (path) =>
  path.reduce(
    (schema, key) => plain(typeof key === "number" ? (schema.prefixItems?.[key] ?? schema.items) : schema.properties?.[key]),
    catalog.schema,
  );
