export function render({ model, el }) {
  const container = globalThis.shell.adopt(el);
  container.innerHTML = model.html;
  for (const pane of container.querySelectorAll("[data-pane]")) pane.append(model.get_child(pane.dataset.pane));
  const show = () => (container.firstElementChild.dataset.shown = model.shown);
  model.on("shown", show);
  show();
}
