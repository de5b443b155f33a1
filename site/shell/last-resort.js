// Stands in the page itself, to say so if the page's other scripts cannot be loaded or run.
// An old browser must be able to parse it, so it keeps to old syntax.
(function () {
  const PATIENCE = 45000;
  const BROWSERS = "Safari 17 (iOS 17), Chrome 117, Firefox 125 or later";
  const NO_SCRIPTS = "Could not download the page's scripts. Check the connection and try again.";

  function element(id) {
    return document.getElementById(id);
  }

  function giveUp(reason) {
    document.documentElement.dataset.state = "error";
    // Not DOMContentLoaded, which a stalled module would hold up.
    if (document.readyState === "loading") return setTimeout(giveUp, 20, reason);
    element("alert").querySelector("[role=alert]").textContent = reason;
    element("starting").hidden = element("dismiss").hidden = true;
    element("alert").hidden = element("retry").hidden = false;
    element("retry").onclick = function () {
      location.reload();
    };
  }

  function isCurrent() {
    return (
      window.DecompressionStream &&
      "adoptedStyleSheets" in document &&
      "popover" in HTMLElement.prototype &&
      "size" in URLSearchParams.prototype &&
      CSS.supports("selector(:has(a))") &&
      CSS.supports("grid-template-columns: subgrid")
    );
  }

  if (!isCurrent()) return giveUp("This browser is too old for the planner, which needs " + BROWSERS + ".");
  if (!window.WebAssembly) {
    return giveUp("This browser cannot run WebAssembly, which the planner needs. Allow it in the security settings.");
  }

  const deadline = setTimeout(giveUp, PATIENCE, NO_SCRIPTS);
  function onSettled(event) {
    if (event.target.id !== "main") return;
    clearTimeout(deadline);
    if (event.type === "error") giveUp(NO_SCRIPTS);
  }
  document.addEventListener("load", onSettled, true);
  document.addEventListener("error", onSettled, true);
})();
