// The Schedule page: takes a model, makes its schedule, sorts it, and opens a row as a joint.

import { catalog } from "./catalog.js";
import { byId, chooser, h } from "./dom.js";
import { onChange, replace } from "./draft.js";
import { attempt, dismiss, notify } from "./notice.js";
import { JOBS, example, template } from "./schedule-template.js";
import { ask, askJson, download } from "./server.js";

const form = byId("schedule-form");
const field = (name) => form.querySelector(`[name="${name}"]`);
const files = { models: [], sections: [], template: null };
const byText = new Intl.Collator(undefined, { numeric: true }).compare;
let shown = null; // the schedule on the page, and the request that made it
let revision = 0;

function request(members) {
  if (!files.models.length) throw new Error("open the model first.");
  const joint = template(Object.fromEntries(new FormData(form)), files.template, members);
  const body = new FormData();
  body.append("template", new Blob([JSON.stringify(joint)]), "template");
  for (const { blob, name } of files.models) body.append("model", blob, name);
  for (const { blob, name } of files.sections) body.append("sections", blob, name);
  return body;
}

function chosenMembers() {
  const patterns = field("pattern").value.split(",").map((text) => text.trim()).filter(Boolean);
  return [...patterns, ...[...field("members").selectedOptions].map((option) => option.value)];
}

/** A schedule is never left beside inputs that it was not made from. */
function clear(words = "Press “Make the schedule”.") {
  revision += 1;
  shown = null;
  byId("scheduled").replaceChildren(h("p", { class: "empty" }, words));
  for (const each of document.querySelectorAll("[data-needs-schedule]")) each.disabled = true;
}

async function make() {
  dismiss();
  const body = request(chosenMembers());
  clear("Sizing the welds. A large model takes half a minute.");
  const asked = revision;
  try {
    const { html, data } = await askJson("/ui/schedule", body);
    if (asked !== revision) return;
    shown = { body, data };
    byId("scheduled").innerHTML = html;
    for (const each of document.querySelectorAll("[data-needs-schedule]")) each.disabled = false;
  } catch (error) {
    if (asked === revision) byId("scheduled").replaceChildren(h("p", { class: "problem" }, error.message));
  }
}

async function listMembers() {
  const [list, models] = [field("members"), files.models];
  list.replaceChildren();
  if (!models.length) return;
  const members = await askJson("/ui/schedule/members", request([]));
  if (models !== files.models) return;
  const groups = new Map();
  for (const { name, section } of members) groups.set(section, [...(groups.get(section) ?? []), name]);
  const option = (name) => h("option", { value: name }, name);
  list.replaceChildren(...[...groups].map(([section, names]) => h("optgroup", { label: section ?? "No section" }, names.map(option))));
}

const held = async (file) => ({ name: file.name, blob: new Blob([await file.arrayBuffer()]) });

const namesOf = (chosen) => chosen.map(({ name }) => name).join(", ");

/** A list has a heading for the member and one for its section or steel, and none for a force. */
function isHeaderOfList(line) {
  const headings = line.split(/[,;\t|]/).map((cell) => cell.replace(/^\W+/, ""));
  const has = (pattern) => headings.some((heading) => pattern.test(heading));
  const hasForces = has(/^([fmv][xyz123]|[np])\b|force|axial|shear|moment/i);
  return has(/^(member|node|joint|frame|label)/i) && has(/^(section|profile|steel|grade)/i) && !hasForces;
}

async function isSectionList(file) {
  const head = (await file.slice(0, 2000).text()).replaceAll("\0", "");
  return /section/i.test(file.name) || head.split(/[\r\n]+/).some(isHeaderOfList);
}

async function openTemplate(file) {
  const reply = await ask(`/ui/open?name=${encodeURIComponent(file.name)}`, file);
  files.template = await reply.json();
  field("job").querySelector('[value="file"]')?.remove();
  field("job").append(h("option", { value: "file", selected: true }, file.name));
  if (reply.headers.has("Weldcheck-Warning")) notify(reply.headers.get("Weldcheck-Warning"));
  showJob();
}

async function take({ models = [], sections = [], joint }) {
  clear();
  if (joint) await openTemplate(joint);
  if (models.length) Object.assign(files, { models: await Promise.all(models.map(held)), sections: [] });
  if (sections.length) files.sections = await Promise.all(sections.map(held));
  byId("model-name").textContent = namesOf(files.models) || "Drop the export here.";
  byId("sections-name").textContent = namesOf(files.sections) || "A SAF, ETABS or SAP2000 workbook needs none.";
  if (models.length || sections.length) await listMembers();
}

/** Any of a model's files, its lists of sections and a template. */
export async function openModel(dropped) {
  const sorted = { models: [], sections: [] };
  for (const file of dropped) {
    if (/\.(ya?ml|json)$/i.test(file.name)) sorted.joint = file;
    else if (await isSectionList(file)) sorted.sections.push(file);
    else sorted.models.push(file);
  }
  await take(sorted);
}

function showJob() {
  const job = field("job").value;
  byId("job-fields").hidden = !JOBS.has(job);
  byId("keep-sizes").hidden = job !== "draft";
  field("standard").value = JOBS.has(job) ? example(job).standard : "";
  if (!JOBS.has(job)) return;
  const { parts, welds, units, electrode } = example(job);
  const length = welds.find((weld) => weld.length)?.length;
  field("length").closest("label").hidden = !length;
  field("length").value = length ? `${length} ${units.length}` : "";
  byId("support-label").textContent = parts.support.section ? "Support's section" : "Support's thickness";
  field("support").value = parts.support.section ?? `${parts.support.thickness} ${units.length}`;
  field("steel").value = parts.support.steel;
  field("electrode").value = electrode;
  field("units").value = units.length;
}

function sortBy(heading) {
  const table = heading.closest("table");
  const isNumber = (cell) => "value" in cell.dataset;
  const rows = [...table.tBodies[0].rows];
  const first = isNumber(rows[0].cells[heading.cellIndex]) ? "descending" : "ascending"; // the worst at the top
  const order = heading.ariaSort ? { ascending: "descending", descending: "ascending" }[heading.ariaSort] : first;
  const compare = (a, b) => (isNumber(a) ? a.dataset.value - b.dataset.value : byText(a.textContent, b.textContent));
  rows.sort((a, b) => compare(a.cells[heading.cellIndex], b.cells[heading.cellIndex]) * (order === "ascending" ? 1 : -1));
  for (const each of heading.parentElement.cells) each.ariaSort = each === heading ? order : null;
  table.tBodies[0].append(...rows);
}

async function openRow({ member, end, leg }, go) {
  const body = new FormData();
  for (const [name, value] of shown.body) body.append(name, value);
  for (const [name, value] of Object.entries({ member: JSON.parse(member), end, leg })) body.append(name, value);
  const model = files.models[0];
  const { joint, table } = await askJson("/ui/schedule/row", body);
  const undo = replace(joint, table ? model : null);
  go("#check");
  notify(`Opened ${joint.name}.`, { undo });
}

const asJson = () => new Blob([JSON.stringify(shown.data)]);
const DOWNLOADS = {
  "schedule-csv": async () => notify(`Downloaded ${await download("/ui/schedule/csv", asJson())}.`),
  "schedule-xlsx": async () => notify(`Downloaded ${await download("/ui/schedule/xlsx", asJson())}.`),
  "schedule-pdf": async () => notify(`Downloaded ${await download("/ui/schedule/report", shown.body)}, signed.`),
  async "schedule-archive"() {
    const report = await askJson("/ui/schedule/archive", shown.body);
    const link = h("a", { href: `#review/${report.id}` }, "Review it");
    notify(`Archived as revision ${report.revision} of ${report.joint}.`, { link });
  },
};

/** `go` turns to another page. */
export function startSchedule(go) {
  field("job").prepend(...[...JOBS].map(([job, label]) => h("option", { value: job }, label)));
  field("job").selectedIndex = 0;
  field("standard").append(...catalog.standards.map(({ name, title }) => h("option", { value: name, title }, name)));
  showJob();
  clear("Open a model, pick the job, and press “Make the schedule”.");
  form.addEventListener("input", () => clear());
  onChange(() => field("job").value === "draft" && clear());
  field("job").addEventListener("change", showJob);
  field("axes").addEventListener("change", () => field("members").length || attempt(listMembers));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    attempt(make, byId("make-schedule"));
  });
  chooser(byId("choose-model"), byId("model-files"), (models) => attempt(() => take({ models })));
  chooser(byId("choose-sections"), byId("sections-file"), (sections) => attempt(() => take({ sections })));
  for (const [id, action] of Object.entries(DOWNLOADS)) byId(id).addEventListener("click", () => attempt(action, byId(id)));
  byId("scheduled").addEventListener("click", ({ target }) => {
    if (target.matches("[data-sort]")) sortBy(target.closest("th"));
    if (target.matches("[data-member]")) attempt(() => openRow(target.dataset, go), target);
  });
}
