// The map's frame: fills the plot's sources for the present zoom and lesson, and picks characters.
/* global clamp, followGestures, mount */

const LEGIBLE = 9; // The least font size in pixels at which a character is drawn.
const LEAST_NAME = 18; // The same for an island's name. Its emblem stands in for a smaller one.
const MOST_GLYPHS = 500; // More text than this would hold up a pan.
const TEXT_MARGIN = 40; // Pixels around the view in which text is kept ready.
const READING_SCALE = 17; // Pixels a unit, at which the smallest characters are easily read.
const DEEPEST_SCALE = 60;
const LEAST_PIN = 14; // The radius in pixels of a picked character, which can be read at any zoom.
const CAPTION = 64; // Pixels at the bottom that the caption may hide.
const NAME_REACH = 7; // The map's units around an island's middle that a flight to one of its characters shows.
const FLIGHT = 500; // Milliseconds.
const PLAYING_TIME = 12_000; // For a whole plan. A short one takes less, at the slowest lesson's pace.
const SLOWEST_LESSON = 600;
const DIRECTIONS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

const stillness = matchMedia("(prefers-reduced-motion: reduce)");
const least = (things, measure) => things.reduce((one, other) => (measure(other) < measure(one) ? other : one));

/** Calls `step` in each frame with the share of the time that has passed. Returns what stops it. */
function animate(duration, step) {
  const start = performance.now();
  let request = requestAnimationFrame(function tick() {
    const share = duration ? Math.min((performance.now() - start) / duration, 1) : 1;
    if (share < 1) request = requestAnimationFrame(tick);
    step(share);
  });
  return () => cancelAnimationFrame(request);
}

/** What is drawn: the discs with their statuses, and as much text as can be read. */
class Picture {
  #sources;

  constructor(plot, { islands, discs, labels, emblems, ...style }) {
    this.#sources = Object.fromEntries(plot.renderers.map(({ data_source }) => [data_source.name, data_source]));
    Object.assign(this, style);
    this.discs = discs.map(([text, x, y, radius, island]) => ({ text, x, y, radius, island }));
    const label = ([text, x, y, size, island, chinese]) => ({ text, x, y, size, island, chinese });
    [this.labels, this.emblems] = [labels.map(label), emblems.map(label)];
    this.byText = new Map(this.discs.map((disc) => [disc.text, disc]));
    this.bySize = this.discs.toSorted((one, other) => other.radius - one.radius);
    this.picked = [];
    this.islands = islands.map(([, x, y, radius], island) => ({ x, y, radius, colour: this.#colourOf(island) }));
    this.#fill("islands", this.islands);
  }

  #colourOf(island) {
    return this.colours[island] ?? this.grey;
  }

  #fill(name, rows) {
    const source = this.#sources[name];
    const columns = Object.keys(source.data).map((key) => [key, rows.map((row) => row[key])]);
    // Equal data must be painted again too, once its font has come.
    source.setv({ data: Object.fromEntries(columns) }, { check_eq: false });
  }

  /** Follows CharacterMap.status in Python. Returns how many discs have each status. */
  showLessons(lessons, done) {
    const groups = Object.fromEntries(Object.keys(this.looks).map((status) => [status, []]));
    this.discs.forEach((disc, index) => {
      const lesson = lessons[index];
      const status = lesson === null ? "unplanned" : lesson <= done ? "known" : lesson === done + 1 ? "next" : "later";
      const { size, fill, text } = this.looks[status];
      const [radius, colour] = [size * disc.radius, fill === "island" ? this.#colourOf(disc.island) : this.palette.ink];
      disc.colour = this.palette[text];
      groups[status].push({ x: disc.x, y: disc.y, radius, side: 2 * radius, colour });
    });
    for (const [status, rows] of Object.entries(groups)) this.#fill(status, rows);
    return Object.fromEntries(Object.entries(groups).map(([status, rows]) => [status, rows.length]));
  }

  showSelection({ picked = [], linked = [] }) {
    const discsOf = (texts) => texts.flatMap((text) => this.byText.get(text) ?? []);
    this.picked = discsOf(picked);
    this.#fill("rings", discsOf(linked));
    const link = (one, other) => ({ x0: one.x, y0: one.y, x1: other.x, y1: other.y });
    this.#fill("links", this.picked.flatMap((one) => discsOf(linked).map((other) => link(one, other))));
  }

  /** The points that a view of the pick should hold: its characters, and the names of their islands. */
  get sights() {
    const ends = ({ x, y, radius }) => [-1, 1].map((side) => ({ x, y: y + side * Math.min(radius, NAME_REACH) }));
    return [...this.picked, ...this.picked.flatMap((disc) => this.islands[disc.island] ?? []).flatMap(ends)];
  }

  showText(scale, inSight) {
    const sized = (row, size) => ({ ...row, size: `${Math.floor(size * scale)}px` });
    const pins = this.picked.map((disc) => ({ ...disc, radius: Math.max(disc.radius, LEAST_PIN / scale), colour: this.palette.ink }));
    this.#fill("pins", pins);
    this.#fill("pinned", pins.map((pin) => sized(pin, this.glyph * pin.radius)));
    const legible = this.bySize.filter((disc) => this.isLegible(disc, scale) && inSight(disc));
    // Discs of one size get their characters all together or not at all.
    const tooMany = legible[MOST_GLYPHS]?.radius;
    const fitting = legible.filter((disc) => !tooMany || disc.radius > tooMany);
    const tooSmall = new Set(this.labels.filter((label) => label.chinese && label.size * scale < LEAST_NAME).map((label) => label.island));
    const names = [...this.labels.filter(({ island }) => !tooSmall.has(island)), ...this.emblems.filter(({ island }) => tooSmall.has(island))]
      .filter((label) => label.size * scale >= LEGIBLE - 2 && inSight(label))
      .map((label) => sized({ ...label, colour: this.#colourOf(label.island) }, label.size));
    const chinese = [...fitting.map((disc) => sized(disc, this.glyph * disc.radius)), ...names.filter((name) => name.chinese)];
    this.#fill("chinese", chinese);
    this.#fill("english", names.filter((name) => !name.chinese));
  }

  isLegible(disc, scale) {
    return this.glyph * disc.radius * scale >= LEGIBLE;
  }
}

/** Which part of the map is in sight: the point in the middle, and the pixels to a unit. */
class Camera {
  #stopFlight;

  constructor(area, plot, { width, height }, onMove) {
    Object.assign(this, { area, plot, width, height, onMove, x: width / 2, y: height / 2, scale: 0 });
  }

  get whole() {
    const fitting = Math.min(this.area.clientWidth / this.width, this.plot.height / this.height);
    return { x: this.width / 2, y: this.height / 2, scale: Math.min(fitting, READING_SCALE) };
  }

  /** The point of the map under a pixel. */
  under({ x, y }) {
    return { x: this.x + (x - this.area.clientWidth / 2) / this.scale, y: this.y + (y - this.plot.height / 2) / this.scale };
  }

  /** Whether a point is in sight, or no further out than a margin in the map's units. */
  sees({ x, y }, margin) {
    const reach = (pixels) => pixels / 2 / this.scale + margin;
    return Math.abs(x - this.x) < reach(this.area.clientWidth) && Math.abs(y - this.y) < reach(this.plot.height);
  }

  #set({ x = this.x, y = this.y, scale = this.scale }) {
    Object.assign(this, { x: clamp(x, 0, this.width), y: clamp(y, 0, this.height), scale });
    this.isZoomed = scale > 1.01 * this.whole.scale;
    const [first, last] = [this.under({ x: 0, y: 0 }), this.under({ x: this.area.clientWidth, y: this.plot.height })];
    this.plot.x_range.setv({ start: first.x, end: last.x });
    this.plot.y_range.setv({ start: last.y, end: first.y });
    this.onMove();
  }

  jump(to) {
    this.#stopFlight?.();
    this.#set(to);
  }

  fly(to) {
    this.#stopFlight?.();
    const { x, y, scale } = this;
    this.#stopFlight = animate(stillness.matches ? 0 : FLIGHT, (time) => {
      const share = time * time * (3 - 2 * time);
      const mix = (from, goal) => from + (goal - from) * share;
      this.#set({ x: mix(x, to.x), y: mix(y, to.y), scale: 1 / mix(1 / scale, 1 / to.scale) });
    });
  }

  zoom(factor, pixel) {
    const fixed = pixel ? this.under(pixel) : this;
    const scale = clamp(this.scale * factor, this.whole.scale, DEEPEST_SCALE);
    const kept = (key) => fixed[key] + ((this[key] - fixed[key]) * this.scale) / scale;
    this.jump({ x: kept("x"), y: kept("y"), scale });
  }

  drag(from, to) {
    this.jump({ x: this.x + (from.x - to.x) / this.scale, y: this.y + (from.y - to.y) / this.scale });
  }

  /** The closest view, up to the reading scale or the present one, that has all these points above the caption. */
  around(points) {
    const span = (key, pixels) => {
      const [low, high] = [Math.min, Math.max].map((end) => end(...points.map((point) => point[key])));
      return [(low + high) / 2, (pixels - 3 * LEAST_PIN) / (high - low)];
    };
    const [[x, across], [y, down]] = [span("x", this.area.clientWidth), span("y", this.plot.height - CAPTION)];
    const scale = Math.min(across, down, Math.max(this.scale, READING_SCALE));
    return { x, y: y + CAPTION / 2 / scale, scale };
  }
}

/** The slider, its Play button and the key, whose counts follow it. */
function followSlider(container, model, picture, redraw) {
  const [slider, play, when] = ["[name=done]", ".play", ".when"].map((each) => container.querySelector(each));
  let lessons, count, stop;

  function show() {
    const done = slider.valueAsNumber;
    const counts = picture.showLessons(lessons.ofDiscs, done);
    when.textContent = done ? `After lesson ${lessons.numbers[done - 1].toLocaleString("en")}` : "Today";
    slider.setAttribute("aria-valuetext", `${when.textContent}: ${counts.known} known`);
    for (const entry of container.querySelectorAll("[data-status]")) {
      entry.hidden = entry.dataset.status === "unplanned" && !counts.unplanned;
      entry.querySelector("b").textContent = counts[entry.dataset.status].toLocaleString("en");
    }
    redraw();
  }

  function pause() {
    stop?.();
    [stop, play.textContent] = [null, "Play"];
  }

  function start() {
    const from = slider.valueAsNumber % count;
    const left = count - from;
    play.textContent = "Pause";
    stop = animate(left * Math.min(PLAYING_TIME / count, SLOWEST_LESSON), (share) => {
      const done = from + Math.floor(share * left);
      if (done !== slider.valueAsNumber) {
        slider.value = done;
        show();
      }
      if (share === 1) pause();
    });
  }

  function setLessons() {
    pause();
    lessons = JSON.parse(model.lessons);
    count = lessons.numbers.length;
    Object.assign(slider, { max: count, value: 0, disabled: !count });
    play.disabled = !count;
    show();
  }

  slider.addEventListener("input", pause);
  slider.addEventListener("input", show);
  play.addEventListener("click", () => (stop ? pause() : start()));
  model.on("lessons", setLessons);
  setLessons();
}

/** The disc that an arrow key leads to: the nearest one that way, and rather ahead than aside. */
function neighbour(discs, from, [across, down]) {
  const ahead = (disc) => (disc.x - from.x) * across + (disc.y - from.y) * down;
  const aside = (disc) => Math.abs((disc.x - from.x) * down - (disc.y - from.y) * across);
  const candidates = discs.filter((disc) => ahead(disc) > aside(disc) / 2);
  return candidates.length ? least(candidates, (disc) => ahead(disc) + 2 * aside(disc)) : from;
}

export function render(component) {
  const { model } = component;
  const { morph, send } = globalThis.shell;
  const frame = mount(component);
  const { container, area, plot } = frame;
  const drawing = JSON.parse(model.drawing);
  const picture = new Picture(plot, drawing);
  const camera = new Camera(area, plot, drawing, onMove);
  let picked, request;
  let drawnFor = {};

  function redraw() {
    request ??= requestAnimationFrame(() => {
      request = null;
      if (!camera.scale || !area.clientWidth) return;
      drawnFor = { x: camera.x, y: camera.y, scale: camera.scale };
      const margin = (row) => TEXT_MARGIN / camera.scale + (row.radius ?? 2 * row.size);
      picture.showText(camera.scale, (row) => camera.sees(row, margin(row)));
      // With the whole map in sight, a finger that moves up or down scrolls the page.
      area.classList.toggle("zoomed", camera.isZoomed);
    });
  }

  /** Bokeh measures all text that it is given, which would be half of the work of a pan. */
  function onMove() {
    const moved = Math.hypot(camera.x - drawnFor.x, camera.y - drawnFor.y) * camera.scale;
    if (camera.scale !== drawnFor.scale || moved > TEXT_MARGIN) redraw();
  }

  function resize() {
    if (!area.clientWidth) return;
    plot.height = area.clientHeight;
    if (!camera.scale && picture.picked.length) camera.jump(camera.around(picture.sights));
    else camera.jump(camera.isZoomed ? {} : camera.whole);
    redraw();
  }

  const nearest = (point) => least(picture.discs, (disc) => Math.hypot(disc.x - point.x, disc.y - point.y) - disc.radius);

  function pick(disc) {
    picked = disc;
    send({ action: model.action, text: disc?.text ?? "" }, { latest: true });
  }

  /** A tap on what is too small to read zooms in on it. */
  function tap(pixel) {
    const point = camera.under(pixel);
    const disc = nearest(point);
    const isHit = Math.hypot(disc.x - point.x, disc.y - point.y) < 1.2 * disc.radius;
    if (isHit && picture.isLegible(disc, camera.scale)) pick(disc);
    else if (camera.scale < READING_SCALE / 2) camera.fly({ ...point, scale: 0.6 * READING_SCALE });
    else pick();
  }

  function onKey(event) {
    if (event.key === "Escape") pick();
    if (event.key === "Enter" && picked) send({ action: "card.open", text: picked.text });
    if (!(event.key in DIRECTIONS)) return;
    event.preventDefault();
    pick(picked ? neighbour(picture.discs, picked, DIRECTIONS[event.key]) : nearest(camera));
    if (!picture.isLegible(picked, camera.scale) || !camera.sees(picked, -4)) camera.fly(camera.around([picked]));
  }

  function showSelection() {
    const selection = JSON.parse(model.selection);
    picture.showSelection(selection);
    // An answer to an earlier arrow key must not take the walk back.
    if (selection.fly || !picked || !picture.picked.length) [picked] = picture.picked;
    if (selection.fly && picked && camera.scale) camera.fly(camera.around(picture.sights));
    redraw();
  }

  const showCaption = () => morph(container.querySelector(".map-caption"), model.caption);

  followGestures(frame, {
    zoom: (factor, pixel) => camera.zoom(factor, pixel),
    drag: (from, to) => camera.drag(from, to),
    tap,
    hover() {},
    reset: () => camera.fly(camera.whole),
  });
  followSlider(container, model, picture, redraw);
  area.addEventListener("keydown", onKey);
  const sizes = new ResizeObserver(resize);
  sizes.observe(area);
  // A canvas fetches the slices of the font that it needs, but is not painted again when they come.
  document.fonts.addEventListener("loadingdone", redraw);
  model.on("remove", () => {
    sizes.disconnect();
    document.fonts.removeEventListener("loadingdone", redraw);
  });
  model.on("selection", showSelection);
  model.on("caption", showCaption);
  showSelection();
  showCaption();
}
