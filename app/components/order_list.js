// The order's rows are made as they come near the screen. One row is chosen: it shows its marks,
// and is the list's only stop for the Tab key. A height is counted in headings, and a row is two.

const MARGIN = 12; // Rows kept ready above and below the screen.
const STEP = 10;
const FOLLOW = 24; // How far the top row may move in a new plan and still be followed.
const MOVES = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10, Home: -Infinity, End: Infinity };
const MARKS = { k: "known", p: "partly", x: "unwanted" };

export function render({ model, el }) {
  const { adopt, morph, send } = globalThis.shell;
  const container = adopt(el);
  const marking = new Set(); // Items whose marks Python has yet to answer.
  let [ids, tops] = [[], []];
  let asked = "";
  let chosen = -1;
  let picking = 0; // Our own picks that are on their way to Python, and will come back.
  let wantsFocus = false;
  let wantsSight = false;

  const list = () => container.querySelector(".rows");
  const unit = () => list().getBoundingClientRect().height / (tops.at(-1) + 2);
  // The ids and the rows of a new plan arrive one after the other.
  const isLaidOut = () => list()?.offsetHeight > 0 && Number(list().dataset.count) === ids.length;

  /** The rows on screen, from the first to one past the last. */
  function onScreen() {
    const [from, size] = [-list().getBoundingClientRect().top, unit()];
    const first = (y) => (y / size > tops.at(-1) ? ids.length : tops.findIndex((top) => top >= y / size));
    return [first(from - 2 * size), first(from + innerHeight)];
  }

  function placeholder(index) {
    const row = Object.assign(document.createElement("li"), { className: "row waiting" });
    row.style.setProperty("--top", tops[index]);
    row.dataset.item = ids[index];
    const glyph = { className: "glyph", lang: list().dataset.lang, textContent: ids[index] };
    row.append(Object.assign(document.createElement("span"), glyph));
    return row;
  }

  function follow() {
    if (!isLaidOut()) return;
    if (wantsSight) bringIntoSight();
    const [first, last] = onScreen();
    const [from, to] = [Number(list().dataset.from), Number(list().dataset.to)];
    for (const row of list().querySelectorAll(".waiting")) row.remove();
    for (let index = Math.min(last, from) - 1; index >= first; index--) list().prepend(placeholder(index));
    for (let index = Math.max(first, to); index < last; index++) list().append(placeholder(index));

    const start = Math.max(0, Math.floor((first - MARGIN) / STEP) * STEP);
    const stop = Math.min(ids.length, Math.ceil((last + MARGIN) / STEP) * STEP);
    if ((start >= from && stop <= to) || asked === `${start} ${stop}`) return;
    asked = `${start} ${stop}`;
    send({ action: "order.scroll", start, stop }, { latest: true });
  }

  function bringIntoSight() {
    wantsSight = false;
    const top = list().getBoundingClientRect().top + tops[chosen] * unit();
    const room = 2 * unit(); // For the bars above and below.
    if (top < room || top > innerHeight - 2 * room) scrollBy(0, top - innerHeight / 2);
  }

  /** The focus follows the chosen row, since the keys act on that one. */
  function showChosen() {
    const rows = [...container.querySelectorAll("[data-index]")];
    const current = rows.find((row) => Number(row.dataset.index) === chosen);
    const focused = container.getRootNode().activeElement?.closest("[data-index]");
    wantsFocus = chosen >= 0 && (wantsFocus || Boolean(focused && focused !== current));
    for (const row of rows) {
      row.ariaCurrent = row === current ? "true" : null;
      for (const stop of [row, ...row.querySelectorAll("button")]) stop.tabIndex = row === current ? 0 : -1;
    }
    if (!current && rows.length) rows[0].tabIndex = 0;
    if (current && wantsFocus) {
      wantsFocus = false;
      current.focus({ preventScroll: true });
    }
  }

  async function tellOfPick() {
    picking += 1;
    await send({ action: "plan.pick", text: ids[chosen] }, { latest: true });
    picking -= 1;
  }

  function choose(index) {
    if (index === chosen) return;
    chosen = index;
    showChosen();
    tellOfPick();
  }

  function moveTo(index) {
    wantsFocus = wantsSight = true;
    choose(Math.min(Math.max(index, 0), ids.length - 1));
    showChosen();
    follow();
  }

  /** A marked row leaves, and the next takes its place. A quick second key is for that one. */
  async function mark(kind) {
    const text = ids.slice(chosen).find((item) => !marking.has(item));
    if (!text || chosen < 0) return;
    if (kind === "partly") moveTo(ids.indexOf(text) + 1);
    marking.add(text);
    await send({ action: "marks.set", text, mark: kind });
    marking.delete(text);
  }

  /** Keeps the reader's place, and the chosen row, when rows above come or go. */
  function setIds() {
    const [first, size] = isLaidOut() ? [onScreen()[0], unit()] : [0, 0];
    const [anchor, oldTop] = [ids[first], tops[first]];
    const [oldChosen, ...following] = chosen < 0 ? [] : ids.slice(chosen, chosen + STEP);
    const lines = model.ids ? model.ids.split("\n") : [];
    let headings = 0;
    ids = lines.map((line) => line.replace(/^\t/, ""));
    tops = lines.map((line, index) => 2 * index + (headings += line.startsWith("\t")));
    const moved = tops[ids.indexOf(anchor)] - oldTop;
    if (first && Math.abs(moved) <= FOLLOW) scrollBy(0, moved * size);
    const isNear = ids.includes(oldChosen) && Math.abs(ids.indexOf(oldChosen) - chosen) <= FOLLOW;
    // The row that takes a marked one's place is chosen. In another plan, none is.
    const goesOn = following.some((item) => ids.includes(item));
    chosen = isNear ? ids.indexOf(oldChosen) : goesOn ? Math.min(chosen, ids.length - 1) : -1;
    if (chosen >= 0 && !isNear) tellOfPick();
    showChosen();
    requestAnimationFrame(follow);
  }

  function setRows() {
    const hadFocus = container.matches(":focus-within");
    asked = "";
    morph(container, model.html);
    wantsFocus ||= hadFocus && !container.matches(":focus-within");
    showChosen();
    requestAnimationFrame(follow);
  }

  function setPicked() {
    if (picking) return;
    chosen = ids.indexOf(model.picked[0]);
    wantsSight = chosen >= 0;
    showChosen();
    requestAnimationFrame(follow);
  }

  container.addEventListener("focusin", ({ target }) => {
    const row = target.closest("[data-index]");
    if (row) choose(Number(row.dataset.index));
  });

  container.addEventListener("keydown", (event) => {
    const { key, target } = event;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (key in MOVES) moveTo(chosen + MOVES[key]);
    else if (key.toLowerCase() in MARKS && !event.repeat) mark(MARKS[key.toLowerCase()]);
    else if (key === "Enter" && target.matches(".row")) target.querySelector(".glyph").click();
    else return;
    event.preventDefault();
  });

  model.on("ids", setIds);
  model.on("html", setRows);
  model.on("picked", setPicked);
  addEventListener("scroll", follow, { passive: true });
  addEventListener("resize", follow);
  new ResizeObserver(follow).observe(container);
  setIds();
  setRows();
  setPicked();
}
