// Keeps the draft through a reload of this tab. Of a load table it keeps the name, so that its absence shows.

import { draft, onChange } from "./draft.js";

export const remembered = JSON.parse(sessionStorage.getItem("draft"));

onChange(() => {
  const kept = { joint: draft.joint, table: draft.table && { name: draft.table.name } };
  try {
    sessionStorage.setItem("draft", JSON.stringify(kept));
  } catch {
    sessionStorage.removeItem("draft"); // too large to keep, and an older one must not come back
  }
});
