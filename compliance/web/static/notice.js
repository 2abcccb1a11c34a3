// One message at the foot of the page, about the last thing that was done.

import { button, byId, h } from "./dom.js";

export const dismiss = () => byId("notice").replaceChildren();

export function notify(message, { undo, link, failed } = {}) {
  const close = button("×", dismiss, { class: "quiet", "aria-label": "Dismiss" });
  const body = h("div", { class: failed && "failed" }, h("p", {}, message), link, undo && button("Undo", undo), close);
  byId("notice").replaceChildren(body);
}

/** Runs what a control asked for, once at a time, and reports it if it fails. */
export async function attempt(action, control) {
  if (control?.hasAttribute("aria-busy")) return;
  control?.setAttribute("aria-busy", "true");
  try {
    await action();
  } catch (error) {
    notify(`Not done: ${error.message}`, { failed: true });
  } finally {
    control?.removeAttribute("aria-busy");
  }
}
