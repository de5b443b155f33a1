// A chart's frame: zooms along the x axis, and shows the tooltip that Python writes for a point.
/* global clamp, followGestures, mount */

const DEEPEST_ZOOM = 500;
const GAP = 14; // Pixels between a point and its tooltip.
const KEYS = {
  ArrowLeft: { points: -1 },
  ArrowRight: { points: 1 },
  PageUp: { points: 25 },
  PageDown: { points: -25 },
  Home: { points: -1e9 },
  End: { points: 1e9 },
  ArrowUp: { series: -1 },
  ArrowDown: { series: 1 },
};

/** The lowest and the highest that the lines get between two values of x. */
function heightsWithin(plot, left, right) {
  const heights = plot.renderers.flatMap(({ data_source: { data } }) => {
    if (!data.x) return [];
    const [first, last] = [data.x.findLastIndex((x) => x <= left), data.x.findIndex((x) => x >= right)];
    return data.y.slice(Math.max(first, 0), last < 0 ? undefined : last + 1);
  });
  return [Math.min(...heights), Math.max(...heights)];
}

export function render(component) {
  const { model } = component;
  const frame = mount(component);
  const { container, area, plot, plotView } = frame;
  const [dot, tooltip] = [".plot-dot", ".plot-tooltip"].map((each) => container.querySelector(each));
  const zoomable = container.querySelector("[data-zoom]") !== null;
  const ask = (where, latest) => globalThis.shell.send({ action: model.action, ...where }, { latest });
  const scales = () => plotView().frame;
  const isWhole = () => plot.x_range.start === model.window[0] && plot.x_range.end === model.window[1];
  const pick = () => model.pick && globalThis.shell.send({ action: model.pick }, { latest: true });
  let wanted = model.pinned > 0;

  function showTooltip() {
    const [x, y] = model.point;
    const inSight = x >= plot.x_range.start && x <= plot.x_range.end;
    dot.hidden = tooltip.hidden = !(wanted && inSight);
    if (dot.hidden) return;
    const [left, top] = [scales().x_scale.compute(x), scales().y_scale.compute(y)];
    Object.assign(dot.style, { left: `${left}px`, top: `${top}px` });
    const [width, height] = [tooltip.offsetWidth, tooltip.offsetHeight];
    // A rising curve leaves room below and to the right of its points.
    const fitsBelow = top + height + GAP <= area.clientHeight;
    tooltip.style.left = `${clamp(left + GAP, 0, area.clientWidth - width)}px`;
    tooltip.style.top = `${fitsBelow ? top + GAP : top - height - GAP}px`;
  }

  function show(from, span) {
    const [left, right, bottom, top] = model.window;
    const whole = span >= right - left;
    const start = whole ? left : clamp(from, left, right - span);
    const end = whole ? right : start + span;
    const [low, high] = whole ? [bottom, top] : heightsWithin(plot, start, end);
    const margin = whole ? 0 : 0.08 * (high - low) || 0.001;
    plot.x_range.setv({ start, end });
    plot.y_range.setv({ start: Math.max(low - margin, bottom), end: high + margin });
    requestAnimationFrame(showTooltip);
  }

  function point({ x, y }) {
    wanted = true;
    ask({ x: scales().x_scale.invert(x), y: scales().y_scale.invert(y) }, true);
    showTooltip();
  }

  function zoom(factor, at) {
    if (!zoomable) return;
    const { start, end } = plot.x_range;
    const fixed = at ? scales().x_scale.invert(at.x) : dot.hidden ? start : model.point[0];
    const span = Math.max((end - start) / factor, (model.window[1] - model.window[0]) / DEEPEST_ZOOM);
    show(fixed - ((fixed - start) * span) / (end - start), span);
  }

  /** One finger traces the curve. Two fingers, or the mouse, move a chart that is zoomed in. */
  function drag(from, to, by) {
    if (by === "touch" || (by !== "pinch" && isWhole())) return point(to);
    const { start, end } = plot.x_range;
    const shift = scales().x_scale.invert(from.x) - scales().x_scale.invert(to.x);
    if (!isWhole()) show(start + shift, end - start);
  }

  function hideTooltip() {
    wanted = false;
    showTooltip();
  }

  const reset = () => show(0, Infinity);

  function tap(where) {
    point(where);
    pick();
  }

  followGestures(frame, { zoom, drag, tap, hover: point, reset });
  area.addEventListener("keydown", (event) => {
    if (event.key === "Escape") hideTooltip();
    if (!(event.key in KEYS)) return;
    event.preventDefault();
    wanted = true;
    ask(KEYS[event.key], false);
    pick();
    showTooltip();
  });
  area.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && hideTooltip());
  area.addEventListener("blur", hideTooltip);

  model.on("window", reset);
  model.on("pinned", () => {
    wanted = model.pinned > 0;
    showTooltip();
  });
  tooltip.innerHTML = model.tooltip;
  model.on("tooltip", () => {
    tooltip.innerHTML = model.tooltip;
    showTooltip();
  });
  model.on("point", () => {
    const [{ start, end }, [x]] = [plot.x_range, model.point];
    if (!isWhole() && (x < start || x > end)) show(x - (end - start) / 2, end - start);
    showTooltip();
  });
  reset();
}
