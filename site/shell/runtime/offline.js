// Registers the service worker, and tells the page when a new release is waiting.

const settled = (worker) =>
  new Promise((resolve) => {
    const check = () => !["parsed", "installing"].includes(worker.state) && resolve();
    worker.addEventListener("statechange", check);
    check();
  });

function switchTo(registration) {
  // Another tab may have switched already.
  if (!registration.waiting) return location.reload();
  navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
  registration.waiting.postMessage("take over");
}

/**
 * Has the rest of the site fetched and kept. Call it once the app is ready, so as not to slow the
 * start. Resolves with whether the site now works offline. `onUpdate(apply)` is called when a
 * newer release is complete; `apply()` reloads the page into it.
 */
export async function keepOffline({ onUpdate } = {}) {
  const url = new URL("../../../service-worker.js", import.meta.url);
  let registration;
  try {
    registration = await navigator.serviceWorker.register(url);
  } catch {
    return false; // An insecure origin, or storage is blocked.
  }
  if (!registration) return false;

  async function announce(worker) {
    if (!worker || !registration.active || worker === registration.active) return;
    await settled(worker);
    if (worker.state !== "redundant") onUpdate?.(() => switchTo(registration));
  }
  registration.addEventListener("updatefound", () => announce(registration.installing));
  announce(registration.installing ?? registration.waiting);

  const first = registration.active ?? registration.waiting ?? registration.installing;
  if (!first) return false;
  await settled(first);
  if (first.state === "redundant") return false;
  await navigator.serviceWorker.ready;
  return true;
}
