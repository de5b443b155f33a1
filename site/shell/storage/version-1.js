// The database of version 1. Python migrates its records; see docs/formats.md for the steps.
import { allOf, finished, inTransaction, transact, VERSION_1_NAME } from "./database.js";

/** A tab of version 1 saves nothing once its database holds a higher version, and says so. */
const RETIRED = 2;

async function inVersion1(work) {
  const opening = indexedDB.open(VERSION_1_NAME);
  opening.onupgradeneeded = () => opening.transaction.abort(); // There is none: don't make one.
  const database = await finished(opening).catch(() => null);
  if (!database) return null;
  try {
    return await inTransaction(database, "readwrite", work);
  } finally {
    database.close();
  }
}

/** Its records and the bytes of its lists, or null if there is nothing to migrate. */
export function loadVersion1() {
  return inVersion1(async (stores) => {
    const { version, ...records } = await allOf(stores.records);
    if (version === 1) stores.records.put(RETIRED, "version");
    if (!Object.keys(records).length) return null;
    const lists = Object.entries(await allOf(stores.lists));
    return { records, lists: Object.fromEntries(lists.map(([key, { text }]) => [key, new TextEncoder().encode(text)])) };
  });
}

export function emptyVersion1() {
  return inVersion1(async (stores) => {
    for (const store of Object.values(stores)) store.clear();
    stores.records.put(RETIRED, "version");
  });
}

/** Call it once the migrated records are saved. `newKeys` gives each list's new key. */
export async function finishMigration(newKeys) {
  const files = Object.entries((await inVersion1((stores) => allOf(stores.files))) ?? {});
  await transact("readwrite", async (stores) => {
    for (const [key, kept] of files) if (newKeys[key]) stores.files.put(kept, newKeys[key]);
  });
  await emptyVersion1();
}
