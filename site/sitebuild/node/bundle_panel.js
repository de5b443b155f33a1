// Usage: bundle_panel.js PANEL_LIB OUTPUT
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const [panel, outfile] = process.argv.slice(2);
const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const standIns = here("panel_stand_ins.js");

await build({
  entryPoints: [here("panel_models.js")],
  alias: {
    panel,
    sucrase: standIns,
    "@bokehjs/models/widgets/markup": standIns,
    "@bokehjs/models/widgets/widget": standIns,
  },
  // The rest of Bokeh is in bokeh.min.js.
  external: ["@bokehjs/*"],
  banner: { js: "((require) => {" },
  footer: { js: "})(Bokeh.require);" },
  bundle: true,
  minify: true,
  format: "iife",
  outfile,
});
