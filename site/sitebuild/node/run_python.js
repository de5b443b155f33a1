// Usage: run_python.js SCRIPT STDLIB_ZIP [NAME=FOLDER]...
import { readFileSync } from "node:fs";
import { loadPyodide } from "pyodide";

const [script, stdlib, ...mounts] = process.argv.slice(2);

// Panel imports this by name, and takes itself for a worker when there is no document.
globalThis.XMLHttpRequest = class {};

const pyodide = await loadPyodide({ stdLibURL: stdlib || undefined, env: { PYTHONHASHSEED: "0" } });
for (const mount of mounts) {
  const [, name, folder] = mount.match(/^(\w+)=(.*)$/);
  pyodide.mountNodeFS(`/${name}`, folder);
}
try {
  await pyodide.runPythonAsync(readFileSync(script, "utf8"));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
