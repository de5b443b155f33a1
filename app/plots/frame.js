// What every plot's frame shares: putting the plot in place, and the gestures that move it.
// Bokeh's own tools have no keyboard, and their pinch does not follow the fingers.
/* global Bokeh */

const ZOOM_STEP = 1.6;
const REPAINT_DELAY = 200;
const TAP_SLACK = 6; // Pixels that a finger may slip before a tap becomes a drag.

export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/** Fills the component with its markup and its plot. */
export function mount({ model, el }) {
  const container = globalThis.shell.adopt(el);
  container.innerHTML = model.html;
  const area = container.querySelector(".plot-area");
  area.prepend(Object.assign(model.get_child("plot"), { inert: true })); // The area takes the focus.
  const plotView = () => Bokeh.index.find_one(model.plot);
  // WebKit can leave a visit's first canvas blank on screen until it is painted a second time.
  model.on("after_render", () => setTimeout(() => plotView()?.request_repaint(), REPAINT_DELAY));
  return { container, area, plot: model.plot, plotView };
}

/**
 * Turns gestures into calls, with points in pixels from the corner of the area:
 * `zoom(factor, point)`, `drag(from, to)`, `tap(point)`, `hover(point)` and `reset()`.
 */
export function followGestures({ container, area }, { zoom, drag, tap, hover, reset }) {
  const pointers = new Map();
  let pressedAt = null;

  function pointOf(event) {
    const { left, top } = area.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  }

  const apart = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);
  const between = (one, other) => ({ x: (one.x + other.x) / 2, y: (one.y + other.y) / 2 });

  area.addEventListener("pointerdown", (event) => {
    if (event.button) return;
    area.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pointOf(event));
    pressedAt = pointers.size === 1 ? pointOf(event) : null;
  });

  area.addEventListener("pointermove", (event) => {
    const [from, to] = [pointers.get(event.pointerId), pointOf(event)];
    if (!from) return hover(to);
    if (pressedAt && apart(pressedAt, to) < TAP_SLACK) return;
    pressedAt = null;
    const other = [...pointers.values()].find((point) => point !== from);
    pointers.set(event.pointerId, to);
    if (!other) return drag(from, to, event.pointerType);
    drag(between(from, other), between(to, other), "pinch");
    zoom(apart(to, other) / (apart(from, other) || 1), between(to, other));
  });

  area.addEventListener("pointerup", (event) => {
    if (pointers.delete(event.pointerId) && pressedAt) tap(pressedAt);
  });
  area.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));

  // A plain turn of the wheel scrolls the page until the plot is clicked. A trackpad's pinch has Ctrl.
  function onWheel(event) {
    if (!event.ctrlKey && !event.metaKey && !area.matches(":focus")) return;
    event.preventDefault();
    const pixels = event.deltaMode ? 30 * event.deltaY : event.deltaY;
    zoom(Math.exp(-clamp(pixels, -40, 40) / 140), pointOf(event));
  }
  area.addEventListener("wheel", onWheel, { passive: false });

  const commands = { "+": () => zoom(ZOOM_STEP), "-": () => zoom(1 / ZOOM_STEP), 0: reset };
  area.addEventListener("keydown", (event) => {
    if (!event.ctrlKey && !event.metaKey) commands[event.key === "=" ? "+" : event.key]?.();
  });
  for (const button of container.querySelectorAll("[data-zoom]")) {
    button.addEventListener("click", commands[button.dataset.zoom]);
  }
}
