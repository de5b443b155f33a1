// Stands in for the print dialog in every frame, and notes what the printer would be given.
window.print = () => {
  const each = (selector, read) => [...document.querySelectorAll(selector)].map(read);
  top.printed = {
    items: each("h2", (heading) => heading.textContent),
    inked: each(".steps use", (steps) => steps.getBBox().width > 0),
    breaks: each(".lesson", (lesson) => getComputedStyle(lesson).breakBefore),
    fonts: [...document.fonts].filter((font) => font.status === "loaded").map((font) => font.family),
  };
};
