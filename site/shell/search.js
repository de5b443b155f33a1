// The search opens with "/", and starts empty each time.
import { send } from "./actions.js";
import { showDialog } from "./dialogs.js";

const dialog = document.getElementById("search");

document.addEventListener("keydown", (event) => {
  const isTyping = event.composedPath()[0].matches("input, textarea, select");
  if (event.key !== "/" || isTyping || document.querySelector("dialog[open]")) return;
  event.preventDefault();
  showDialog(dialog);
});

dialog.addEventListener("close", () => {
  dialog.querySelector("input").value = "";
  send({ action: "search.find", value: "" });
});
