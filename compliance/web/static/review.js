// The Review page: searches the archive, opens or verifies a report, and sends a decision.

import { byId, chooser, h } from "./dom.js";
import { attempt, notify } from "./notice.js";
import { askHtml, askJson, download } from "./server.js";

const [search, listing, report] = ["search", "listing", "report"].map(byId);
const latest = new Map(); // the newest request of each pane
let shown = {}; // {id} of an archived report, or {file} of one that was dropped

/** Fills a pane with the server's HTML, unless another request for it was made meanwhile. */
async function fill(pane, request) {
  latest.set(pane, request);
  const [html, error] = await request.then((text) => [text], (fault) => [null, fault]);
  if (latest.get(pane) !== request) return;
  if (error) pane.replaceChildren(h("p", { class: "problem" }, error.message));
  else pane.innerHTML = html;
  for (const link of listing.querySelectorAll("a")) link.ariaCurrent = String(link.hash === `#review/${shown.id}`);
}

const list = () => fill(listing, askHtml(`/ui/archive?${new URLSearchParams(new FormData(search))}`));

function say(words) {
  latest.delete(report);
  report.replaceChildren(h("p", { class: "empty" }, words));
}

function open(what, request) {
  shown = what;
  say("Verifying…");
  report.focus();
  return fill(report, request);
}

export function showReview(id) {
  list();
  if (id) return open({ id }, askHtml(`/ui/archive/${id}`));
  shown = {};
  say("Open a report from the archive, or drop one here.");
}

export function verifyFile(file) {
  history.replaceState(null, "", "#review");
  return open({ file }, askHtml(`/ui/verify?name=${encodeURIComponent(file.name)}`, file));
}

async function decide(decision) {
  const { id } = shown;
  const body = new URLSearchParams({ decision, comment: byId("comment").value });
  const decided = await askJson(`/ui/archive/${id}/review`, body);
  notify(`Revision ${decided.revision} of ${decided.joint} is ${decided.review}.`);
  if (shown.id === id) showReview(id);
  else list();
}

const ACTIONS = {
  approved: decide,
  rejected: decide,
  download: () => download(`/ui/archive/${shown.id}/pdf`),
  keep: async () => (location.hash = `#review/${(await askJson("/ui/archive/add", shown.file)).id}`),
};

report.addEventListener("click", ({ target }) => {
  const { action } = target.dataset;
  if (action) attempt(() => ACTIONS[action](action), target.closest("#decision") ?? target);
});
search.addEventListener("input", list);
search.addEventListener("submit", (event) => event.preventDefault());
chooser(byId("choose-report"), byId("report-file"), ([file]) => verifyFile(file));
