export function render({ model, el }) {
  const { adopt, morph } = globalThis.shell;
  const container = adopt(el);

  function show() {
    morph(container, model.html);
    const revealed = container.querySelector("[data-reveal]");
    revealed?.focus({ preventScroll: true });
    revealed?.scrollIntoView({ block: "nearest" });
  }

  model.on("html", show);
  show();
}
