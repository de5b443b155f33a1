// The one place where errors show. They are set as text, since they quote files and links.

const box = document.getElementById("alert");
const text = box.querySelector("[role=alert]");
const retry = document.getElementById("retry");
const dismiss = document.getElementById("dismiss");

export function showErrors(errors) {
  const shown = new Set([...text.children].map((line) => line.textContent));
  for (const error of errors.filter((each) => !shown.has(each))) {
    box.hidden = false;
    text.append(Object.assign(document.createElement("p"), { textContent: error }));
  }
}

export function clearErrors() {
  if (!retry.hidden) return;
  text.replaceChildren();
  box.hidden = true;
}

/** For when the planner cannot go on. */
export function showFailure(reason) {
  showErrors([`The planner could not run. ${reason}`]);
  document.documentElement.dataset.state = "error";
  document.getElementById("starting").hidden = true;
  [retry.hidden, dismiss.hidden] = [false, true];
}

retry.onclick = () => location.reload();
dismiss.onclick = clearErrors;
