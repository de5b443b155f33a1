export function render({ model, el }) {
  const { adopt, morph } = globalThis.shell;
  const container = adopt(el);
  const show = () => morph(container, model.html);
  model.on("html", show);
  show();
}
