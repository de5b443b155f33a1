// Starts Pyodide in a worker, with imports and data served from the release's files.
import { download, downloadNow, importScript } from "./download.js";
import { loadPyodide } from "./pyodide.js";
import files from "./python-files.js";

export const startData = files.startData;

async function compileRuntime(onBytes) {
  let streamed;
  const bytes = await download(files.wasm, onBytes, (response) => {
    // Compiles during the download, unless the host names another type than application/wasm.
    streamed = WebAssembly.compileStreaming(response.clone()).catch(() => null);
  });
  return (await streamed) ?? WebAssembly.compile(bytes);
}

async function gunzip(bytes) {
  const stream = new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/**
 * `wanted` names the packs and data files to fetch ahead, as {packs, data}; Python fetches any
 * other when it needs it. `onProgress` gets the share of the bytes that have come.
 */
export async function startPython({ wanted, env = {}, onProgress = () => {} }) {
  const ahead = Object.entries(wanted).flatMap(([kind, names]) => names.map((n) => files[kind][n]));
  const total = [files.wasm, files.boot, files.index, ...ahead].reduce((n, f) => n + f.size, 0);
  let received = 0;
  const onBytes = (count) => onProgress(Math.min(1, (received += count) / total));

  const runtime = Promise.all([
    compileRuntime(onBytes),
    download(files.boot, onBytes).then(gunzip),
    importScript(files.script),
  ]);
  const booted = runtime.then(([wasmModule, stdLib, script]) =>
    loadPyodide({
      wasmModule,
      stdLib,
      createPyodideModule: script.default,
      lockFileContents: files.lock,
      indexURL: new URL(".", import.meta.url).href,
      env,
    }),
  );
  // The runtime has the line to itself, and then boots while the rest comes in.
  const fetched = new Map();
  const rest = runtime.then(() =>
    Promise.all(
      [files.index, ...ahead].map(async (file) => fetched.set(file, await download(file, onBytes))),
    ),
  );
  const [pyodide] = await Promise.all([booted, rest]);

  pyodide.registerJsModule("_downloads", {
    take(kind, name) {
      if (!Object.hasOwn(files[kind], name)) return undefined;
      const file = files[kind][name];
      const bytes = fetched.get(file) ?? downloadNow(file);
      fetched.delete(file);
      return bytes;
    },
  });
  const index = new TextDecoder().decode(fetched.get(files.index));
  pyodide.pyimport("importer").install(index, pyodide.pyimport("downloads").load_pack.copy());
  return pyodide;
}

/** One line for the user. A Python error's message is its whole traceback. */
export function describe(error) {
  const text = String(error?.message ?? error).trim();
  return text.split("\n").at(-1).replace(/^OSError: /, "");
}
