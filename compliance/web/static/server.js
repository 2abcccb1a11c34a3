// Requests to the server, with the token from the address that it printed.

import { h } from "./dom.js";

const given = new URLSearchParams(location.search).get("token");
if (given) {
  localStorage.setItem("token", given);
  history.replaceState(null, "", location.pathname + location.hash);
}

export class Refusal extends Error {
  constructor(message, problems = []) {
    super(message);
    this.problems = problems;
  }
}

/** A GET, or with a body a POST. Anything but success throws a Refusal. */
export async function ask(path, body) {
  const headers = { Authorization: `Bearer ${localStorage.getItem("token")}` };
  const reply = await fetch(path, { method: body ? "POST" : "GET", body, headers }).catch(() => {
    throw new Refusal("The server does not answer. Is `weldcheck serve` still running?");
  });
  if (reply.ok) return reply;
  const fault = await reply.json().catch(() => ({ detail: "The server met an error; its terminal says more." }));
  throw new Refusal(fault.detail, fault.problems);
}

export const askJson = async (path, body) => (await ask(path, body)).json();
export const askHtml = async (path, body) => (await ask(path, body)).text();

export async function download(path, body) {
  const reply = await ask(path, body);
  const name = decodeURIComponent(reply.headers.get("Content-Disposition").split("''")[1]);
  const href = URL.createObjectURL(await reply.blob());
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return name;
}
