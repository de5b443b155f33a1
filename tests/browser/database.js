// Puts values into the stores of one of the site's databases, and returns all of its records.
async ([prefix, changes]) => {
  const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const opening = indexedDB.open(prefix + new URL(".", location).pathname);
  opening.onupgradeneeded = () => ["records", "lists", "files"].forEach((name) => opening.result.createObjectStore(name));
  const database = await done(opening);
  const transaction = database.transaction(database.objectStoreNames, "readwrite");
  for (const [store, values] of Object.entries(changes)) {
    const asBytes = store === "lists" && prefix !== "hanzi-order:";
    for (const [key, value] of Object.entries(values)) {
      transaction.objectStore(store).put(asBytes ? { bytes: new TextEncoder().encode(value.text) } : value, key);
    }
  }
  const records = transaction.objectStore("records");
  const [keys, values] = await Promise.all([records.getAllKeys(), records.getAll()].map(done));
  database.close();
  return Object.fromEntries(keys.map((key, index) => [key, values[index]]));
}
