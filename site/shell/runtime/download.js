// Fetching the release's files in a worker. A file is {url, size}; its name holds its hash.

const locate = (file) => new URL(`../../../${file.url}`, import.meta.url).href;
const label = (file) => file.url.replace(/^.*\/|\.[0-9a-f]{16}/g, "");

const unreachable = (file) =>
  new Error(`Could not download ${label(file)}. Check the connection and try again.`);
const missing = (file, status) =>
  new Error(`The site could not supply ${label(file)} (error ${status}). Try reloading the page.`);
const damaged = (file) => new Error(`The download of ${label(file)} is damaged. Try again.`);

async function isIntact(file, bytes) {
  if (bytes.length !== file.size) return false;
  if (!crypto.subtle) return true; // Only secure origins can hash.
  const hash = new DataView(await crypto.subtle.digest("SHA-256", bytes));
  return file.url.includes(hash.getBigUint64(0).toString(16).padStart(16, "0"));
}

async function read(response, onBytes) {
  const chunks = [];
  const reader = response.body.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    onBytes(next.value.length);
  }
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let position = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, position);
    position += chunk.length;
  }
  return bytes;
}

/** A file's bytes, checked. `onResponse` may take a copy of the response to stream it. */
export async function download(file, onBytes, onResponse = () => {}) {
  // A name never changes its meaning, so any cached copy will do, unless it proves damaged.
  for (const cache of ["force-cache", "reload"]) {
    const lost = () => Promise.reject(unreachable(file));
    const response = await fetch(locate(file), { cache }).catch(lost);
    if (!response.ok && cache === "reload") throw missing(file, response.status);
    if (!response.ok) continue;
    onResponse(response);
    const bytes = await read(response, onBytes).catch(lost);
    if (await isIntact(file, bytes)) return bytes;
  }
  throw damaged(file);
}

/** For Python, which cannot wait in the middle of an import. */
export function downloadNow(file) {
  const request = new XMLHttpRequest();
  request.open("GET", locate(file), false);
  request.responseType = "arraybuffer";
  try {
    request.send();
  } catch {
    throw unreachable(file);
  }
  if (request.status !== 200) throw missing(file, request.status);
  if (request.response.byteLength !== file.size) throw damaged(file);
  return new Uint8Array(request.response);
}

export const importScript = (file) =>
  import(locate(file)).catch(() => Promise.reject(unreachable(file)));
