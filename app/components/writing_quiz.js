// <writing-quiz> has the learner write its `data-strokes` children from memory, one after another,
// and then presses the button that its `for` names. Three wrong tries at a stroke show a hint.

const PAUSE = 500; // To see a finished character before it goes.
const library = new URL(`${document.documentElement.dataset.assets}vendor/hanzi-writer.js`, document.baseURI);

class WritingQuiz extends HTMLElement {
  #writer;

  async connectedCallback() {
    const { default: HanziWriter } = await import(library).catch(() => ({}));
    if (!HanziWriter) return;
    for (const blank of this.querySelectorAll("[data-strokes]")) {
      if (!this.isConnected) return;
      blank.ariaCurrent = "true";
      await this.#quiz(blank, HanziWriter);
      Object.assign(blank, { textContent: blank.dataset.character, ariaCurrent: null });
      await new Promise((resolve) => setTimeout(resolve, PAUSE));
    }
    if (this.isConnected) document.getElementById(this.getAttribute("for")).click();
  }

  disconnectedCallback() {
    this.#writer?.cancelQuiz();
  }

  #quiz(blank, HanziWriter) {
    const colour = (name) => getComputedStyle(this).getPropertyValue(name).trim();
    const pad = this.querySelector(".pad");
    pad.replaceChildren();
    this.#writer = HanziWriter.create(pad, blank.dataset.character, {
      charDataLoader: () => JSON.parse(blank.dataset.strokes),
      width: pad.clientWidth,
      height: pad.clientWidth,
      showCharacter: false,
      showOutline: false,
      strokeColor: colour("--ink"),
      drawingColor: colour("--ink"),
      highlightColor: colour("--accent"),
      drawingWidth: 24,
    });
    return new Promise((onComplete) => this.#writer.quiz({ onComplete }));
  }
}

export function render() {
  if (!customElements.get("writing-quiz")) customElements.define("writing-quiz", WritingQuiz);
}
