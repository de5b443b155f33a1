// The learner's progress in IndexedDB. Python decides what the records hold; see docs/formats.md.
import { showErrors } from "./alert.js";

const VERSION = 1;
const NAME = `hanzi-order:${new URL(".", location).pathname}`;
const STORES = ["records", "lists", "files"];
const KEEP_UNUSED = 7 * 24 * 60 * 60 * 1000; // How long Back can still find a replaced list.
const BACK_UP = "What was saved before is left as it was. Download a backup under “Your data”.";

const otherTabs = new BroadcastChannel(NAME);
let connection;
let unsaved = { records: {}, lists: {} };

function finished(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = request.oncomplete = () => resolve(request.result);
    request.onerror = request.onabort = () => reject(request.error);
  });
}

/** Runs `work` on the stores in one transaction, which takes effect whole or not at all. */
async function transact(mode, work) {
  connection ??= (async () => {
    const opening = indexedDB.open(NAME);
    opening.onupgradeneeded = () => {
      opening.result.createObjectStore("records");
      for (const name of ["lists", "files"]) opening.result.createObjectStore(name).createIndex("stored", "stored");
    };
    return finished(opening);
  })();
  const transaction = (await connection).transaction(STORES, mode);
  const stores = Object.fromEntries(STORES.map((name) => [name, transaction.objectStore(name)]));
  const working = work(stores).catch((error) => {
    transaction.abort();
    throw error;
  });
  return (await Promise.all([working, finished(transaction)]))[0];
}

function listsIn(records) {
  const sources = [records?.targets, records?.known, records?.order].flat();
  return sources.map((source) => source?.list).filter((key) => typeof key === "string");
}

async function allOf(store) {
  const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()].map(finished));
  return Object.fromEntries(keys.map((key, index) => [key, values[index]]));
}

async function textsOf(store, keys) {
  const found = await Promise.all(keys.map(async (key) => [key, (await finished(store.get(key)))?.text]));
  return Object.fromEntries(found.filter(([, text]) => text));
}

/** The saved records, with the lists that they and `alsoFor` refer to. */
export async function load(alsoFor) {
  try {
    return await transact("readonly", async ({ records, lists }) => {
      const saved = await allOf(records);
      const keys = [...new Set([...listsIn(saved), ...listsIn(alsoFor)])];
      return { saved: Object.keys(saved).length ? saved : null, lists: await textsOf(lists, keys) };
    });
  } catch {
    showErrors(["This browser blocks storage, so your progress will not be saved. Allow it for this site, or download a backup under “Your data” before you leave."]);
    return { saved: null, lists: {} };
  }
}

async function dropUnused(stores) {
  const [targets, known, order] = await Promise.all(["targets", "known", "order"].map((key) => finished(stores.records.get(key))));
  const used = listsIn({ targets, known, order });
  for (const store of [stores.lists, stores.files]) {
    const old = await finished(store.index("stored").getAllKeys(IDBKeyRange.upperBound(Date.now() - KEEP_UNUSED)));
    for (const key of old.filter((each) => !used.includes(each))) store.delete(key);
  }
}

/** Saves changes, along with any that could not be saved before. */
export async function save(changes) {
  if (!changes) return;
  if (changes.erase) unsaved = { records: {}, lists: {} };
  const records = Object.assign(unsaved.records, changes.records);
  const lists = Object.assign(unsaved.lists, changes.lists);
  try {
    await transact("readwrite", async (stores) => {
      if (changes.erase) for (const store of Object.values(stores)) store.clear();
      if ((await finished(stores.records.get("version"))) > VERSION) throw new RangeError();
      for (const [key, text] of Object.entries(lists)) stores.lists.put({ text, stored: Date.now() }, key);
      for (const [key, value] of Object.entries(records)) {
        if (value === null) stores.records.delete(key);
        else stores.records.put(value, key);
      }
      if (Object.keys(lists).length) await dropUnused(stores);
    });
  } catch (error) {
    showErrors([`${whyNotSaved(error)} ${BACK_UP}`]);
    return;
  }
  unsaved = { records: {}, lists: {} };
  otherTabs.postMessage(changes.erase ? null : records);
  // Some browsers ask the user, so this waits until there is progress worth keeping.
  if (Object.keys(records).some((key) => key.startsWith("mark:"))) navigator.storage?.persist?.();
}

function whyNotSaved(error) {
  if (error instanceof RangeError) return "This change is not saved, since a newer version of hanzi-order has been used here. Reload the page.";
  if (error?.name === "QuotaExceededError") return "This change is not saved, since the browser's storage is full.";
  return "This change is not saved, since the browser blocks storage.";
}

export function followOtherTabs(onChange) {
  otherTabs.onmessage = async ({ data: changed }) => {
    if (!changed) return location.replace(location.pathname); // Everything was erased.
    onChange(changed, await transact("readonly", ({ lists }) => textsOf(lists, listsIn(changed))));
  };
}

const MAX_KEPT_FILE = 10 << 20;
const files = new Map();

/** Keeps a file with its read options, so that it can be read again another way. */
export async function keepFile(key, file, options) {
  files.set(key, { file, options });
  if (file.size > MAX_KEPT_FILE) return;
  // A copy, since a File only points at the disk. It is a convenience, so failing is no matter.
  const copy = new File([await file.arrayBuffer()], file.name);
  const keep = async (stores) => stores.files.put({ file: copy, options, stored: Date.now() }, key);
  await transact("readwrite", keep).catch(() => {});
}

export async function keptFile(key) {
  return files.get(key) ?? transact("readonly", (stores) => finished(stores.files.get(key))).catch(() => null);
}
