// Shows the first screen of a preset's plan, made at build time, while Python starts.

const preview = document.getElementById("preview");

/** The preset that an address asks for with every setting at its default, if it does. */
function plainPreset({ query, fragment, saved }) {
  const parameters = new URLSearchParams(query);
  for (const [name, value] of [["unit", "words"], ["algorithm", "best"]]) parameters.delete(name, value);
  if (fragment || parameters.size > parameters.has("target")) return null;
  const named = parameters.get("target");
  if (!saved) return named ?? preview.dataset.default;
  const personal = Object.keys(saved).some((key) => key.includes(":")) || saved.known?.length;
  return personal ? null : named;
}

/** On a phone the questions stand above the plan, and a saved plan or a link has answered them. */
function skipQuestions() {
  const results = document.getElementById("results");
  if (!scrollY && results.offsetTop > innerHeight / 3) results.scrollIntoView();
}

export async function showPreview(place) {
  if (place.saved || place.query) skipQuestions();
  const preset = plainPreset(place);
  const select = document.getElementById("targets-preset");
  if (!preview.dataset.screens.split(" ").includes(preset)) {
    select.value = "";
    return;
  }
  select.value = preset;
  const url = `${document.documentElement.dataset.assets}screens/${preset.replace(":", "_")}.html`;
  const response = await fetch(url).catch(() => null);
  if (response?.ok) preview.innerHTML = await response.text();
}
