// Times what a user does, from inside the page.

/** Milliseconds from an action until the page is ready again, with its changes painted. */
window.untilReady = (act) =>
  new Promise((resolve) => {
    const start = performance.now();
    const watcher = new MutationObserver(() => {
      if (document.documentElement.dataset.state !== "ready") return;
      watcher.disconnect();
      resolve(performance.now() - start);
    });
    watcher.observe(document.documentElement, { attributeFilter: ["data-state"] });
    act();
  });

let longest = 0;
new PerformanceObserver((tasks) => {
  longest = Math.max(longest, ...tasks.getEntries().map((task) => task.duration));
}).observe({ type: "longtask" });

/** The longest task since the last call. Browsers report none under 50 ms, which gives 0. */
window.takeLongestTask = async () => {
  await new Promise((resolve) => setTimeout(resolve, 300));
  const taken = longest;
  longest = 0;
  return taken;
};
