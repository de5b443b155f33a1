// Shows a screen while Python starts: the learner's own, or a preset's that the build has made.
// Taps on it are queued like any others.
import { morph } from "./morph.js";

const preview = document.getElementById("preview");
const PATIENCE = 3000;
const DEFAULTS = [["unit", "words"], ["algorithm", "best"]];

function normalized(query) {
  const parameters = new URLSearchParams(query);
  for (const [name, value] of DEFAULTS) parameters.delete(name, value);
  parameters.sort();
  return String(parameters);
}

// After one action the screen is out of date. A mark names its item and a place its view, but
// Study might then mean another lesson than the one that is shown.
function onQueued({ detail: { action, text } }) {
  if (action === "page.surroundings") return;
  for (const control of preview.querySelectorAll("button[data-action]:not([data-action='history.show'])")) {
    control.disabled ||= control.dataset.action !== "marks.set" || (action === "marks.set" && control.dataset.text === text);
  }
}

function show({ html, regions }) {
  for (const [id, content] of Object.entries(regions)) morph(document.getElementById(id), content);
  preview.innerHTML = html;
}

export async function showPreview(place) {
  document.addEventListener("queued", onQueued);
  if (place.kept) return show(place.kept);
  const queries = JSON.parse(preview.dataset.screens).map(normalized);
  const number = place.saved || place.fragment ? -1 : queries.indexOf(normalized(place.query));
  if (number < 0) return void (document.getElementById("targets-level").value = "");
  const url = `${document.documentElement.dataset.assets}screens/${number}.json`;
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(PATIENCE) });
    if (response.ok) show(await response.json());
  } catch {
    // The plan comes all the same.
  }
}
