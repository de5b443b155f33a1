// The learner's own screen at the next visit, which app/next_start.py draws and keeps in the cache.
import { clock } from "./actions.js";

const root = document.documentElement;
const DAY = 24 * 60 * 60 * 1000;
const MODULUS = 2 ** 48;
const QUIET = 400; // Milliseconds without an action, before Python is given this to do.

function fingerprint(records) {
  const stamps = Object.values(records).map(([stamp]) => stamp);
  return `${stamps.length}-${stamps.reduce((sum, stamp) => (sum + stamp) % MODULUS, 0)}`;
}

/** Takes the screens out of `storage`, and returns {html, regions} if one is right for now. */
export function takeKeptScreen({ records, cache = {} }, address) {
  const { now, utc_offset } = clock();
  let found = null;
  for (const name of Object.keys(cache).filter((each) => each.startsWith("screen:"))) {
    try {
      const [first, content] = cache[name].split("\n");
      cache[name] = `${first}\n`; // Python needs only to know which ones there are.
      const about = JSON.parse(first);
      const isToday = about.utc_offset === utc_offset && about.start <= now && now < about.start + DAY;
      if (!isToday || about.release !== root.dataset.assets || about.records !== fingerprint(records)) continue;
      const { screens, regions } = JSON.parse(content);
      const screen = screens.find((each) => each.addresses.includes(address));
      if (screen) found = { html: screen.html, regions: { ...regions, ...screen.regions } };
    } catch {
      delete cache[name]; // It is damaged, and will be drawn again.
    }
  }
  return found;
}

/**
 * Has Python draw the plots and these screens when the page is at rest or being left. This goes past
 * the queue of actions, as the page is not busy with it. Returns the listener for Python's answers.
 */
export function keepPreparing(engine) {
  let timer;

  function ask() {
    // In a dialog, such as a study session, the next tap is never far.
    const atRest = document.hidden || !document.querySelector("dialog[open]:not(#setup)");
    if (root.dataset.state !== "ready" || !atRest) return;
    engine.send({ at_rest: true, clock: clock() });
  }

  new MutationObserver(() => {
    clearTimeout(timer);
    timer = setTimeout(ask, document.hidden ? 0 : QUIET);
  }).observe(root, { attributeFilter: ["data-state"] });
  document.addEventListener("visibilitychange", () => document.hidden && ask());

  return async ({ more, needs }) => {
    if (needs.length ? !(await engine.fetchFiles(needs)) : more) ask();
  };
}
