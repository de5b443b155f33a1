// A tap often puts another button under the finger: a row's marks, the next screen's Next, or
// Redo. So the second tap of a double tap is dropped. `data-repeat` on a button allows it.

const DOUBLE_TAP = 400;
const SAME_SPOT = 40;
let last = null; // The place and time of the last tap that acted.

function isSecondTap(event) {
  const repeats = event.detail > 1 || lastPointer === "touch";
  const distance = Math.hypot(event.clientX - last.x, event.clientY - last.y);
  return repeats && event.detail > 0 && event.timeStamp - last.time < DOUBLE_TAP && distance < SAME_SPOT;
}

let lastPointer; // Safari doesn't tell in a click what caused it.
addEventListener("pointerdown", (event) => (lastPointer = event.pointerType), true);

addEventListener(
  "click",
  (event) => {
    if (last && isSecondTap(event)) {
      event.preventDefault();
      event.stopPropagation();
      return;
    }
    const tapped = event.composedPath().find((element) => element.matches?.("button, [data-item]"));
    const acts = tapped?.matches("[data-action], [data-close], [data-open], [data-item]") || tapped?.form?.matches("[data-action]");
    // The time is read now, since a test's moved clock stamps an event only when it is asked.
    const tap = { x: event.clientX, y: event.clientY, time: event.timeStamp };
    last = acts && !tapped.matches("[data-repeat]") ? tap : null;
  },
  true,
);
