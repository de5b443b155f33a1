// Stands in the page itself, to say so if the page's other scripts cannot be loaded.
addEventListener("error", ({ target }) => target.id === "main" && whenParsed(giveUp), true);

function whenParsed(action) {
  if (document.readyState === "loading") addEventListener("DOMContentLoaded", action);
  else action();
}

function giveUp() {
  const element = (id) => document.getElementById(id);
  document.documentElement.dataset.state = "error";
  document.querySelector("[role=alert]").textContent = "Could not download the page's scripts.";
  element("starting").hidden = element("dismiss").hidden = true;
  element("alert").hidden = element("retry").hidden = false;
  element("retry").onclick = () => location.reload();
}
