// The dialog stands in the document, not in the component: Panel may move its components about,
// which would close it, and the page's messages must be found by id while they are inside it.

function create(model) {
  const { morph, prepareDialog, send, showDialog } = globalThis.shell;
  const dialog = Object.assign(document.createElement("dialog"), { id: model.view, className: model.short ? "short" : "" });
  const content = Object.assign(document.createElement("div"), { className: "sheet", tabIndex: -1 });
  dialog.setAttribute("aria-labelledby", `${model.view}-title`);
  dialog.append(content);
  document.body.append(dialog);
  prepareDialog(dialog);
  let dismissed = false; // Until Python has heard of it, what it still sends must not reopen it.

  function show() {
    dismissed &&= Boolean(model.html);
    if (!model.html) dialog.close();
    if (dismissed) return;
    morph(content, model.html);
    if (model.html) showDialog(dialog, model.reopen);
  }

  dialog.addEventListener("close", () => {
    if (dialog.open || !model.html) return;
    dismissed = true;
    send({ action: `${model.view}.close` });
  });

  model.on("html", show);
  model.on("page", () => content.scrollTo(0, 0));
  show();
}

export function render({ model }) {
  if (!document.getElementById(model.view)) create(model);
}
