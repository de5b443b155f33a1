// The address and the history. Each step of it holds the whole plan, so Back needs no memory.
import { busyWith, send } from "./actions.js";
import { load } from "./storage.js";

/** All that Python needs to show the current address. */
export async function currentPlace() {
  const place = { query: location.search, fragment: location.hash, entry: history.state };
  return { ...place, ...(await load(place.entry?.records)) };
}

let lastLive = null;

export function showAddress({ address, entry }, { message, latest }) {
  const moved = address !== location.search + location.hash;
  const arrived = message.action === "session.open" || message.action === "session.sync";
  // One drag of a slider is one step.
  const continued = latest && lastLive === message.action;
  lastLive = latest && (moved || continued) ? message.action : null;
  const step = moved && !arrived && !continued ? "pushState" : "replaceState";
  if (moved || JSON.stringify(entry) !== JSON.stringify(history.state)) history[step](entry, "", address);
}

export function followHistory() {
  addEventListener("popstate", () => {
    document.querySelector("dialog[open]")?.close();
    busyWith(async () => send({ action: "session.open", ...(await currentPlace()) }));
  });
}
