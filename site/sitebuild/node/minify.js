// Usage: minify.js FOLDER [ENTRY]...
// Bundles each entry with its imports, then minifies every script in place and joins the styles.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const [folder, ...entries] = process.argv.slice(2);
const inPlace = { outdir: folder, outbase: folder, allowOverwrite: true, charset: "utf8" };
// Pyodide's loader imports these only under Node.
const forBrowser = { format: "esm", external: ["node:*", "ws"] };
const paths = (names) => names.map((name) => join(folder, name));

await build({ ...inPlace, entryPoints: paths(entries), bundle: true, ...forBrowser });
const scripts = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".js"));
await build({ ...inPlace, entryPoints: paths(scripts), minify: true });
// Only white space, since esbuild's rewriting of calc() can turn a product into a wrong quotient.
await build({ ...inPlace, entryPoints: paths(["style.css"]), bundle: true, minifyWhitespace: true });
