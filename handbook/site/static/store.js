// What the worker keeps for the next visit. IndexedDB, because the Cache API is missing on a plain-http server.
"use strict";

const store = (() => {
  const done = (request) =>
    new Promise((resolve, reject) => Object.assign(request, { onsuccess: () => resolve(request.result), onerror: reject }));
  let database;

  // A browser that refuses storage, or has none left, only starts more slowly.
  async function using(mode, action) {
    try {
      database ??= done(
        Object.assign(indexedDB.open(`handbook ${new URL(".", location).pathname}`), {
          onupgradeneeded: ({ target }) => target.result.createObjectStore("files"),
        }),
      );
      return await done(action((await database).transaction("files", mode).objectStore("files")));
    } catch {
      return undefined;
    }
  }

  return {
    get: (key) => using("readonly", (files) => files.get(key)),
    put: (key, bytes) => using("readwrite", (files) => files.put(bytes, key)),
    async keepOnly(wanted) {
      for (const key of (await using("readonly", (files) => files.getAllKeys())) ?? []) {
        if (!wanted.includes(key)) await using("readwrite", (files) => files.delete(key));
      }
    },
  };
})();
