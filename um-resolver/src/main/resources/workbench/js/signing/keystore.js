// Keeps the key between visits. IndexedDB can store a CryptoKey without revealing it.

/** @import { Key } from "./keys.js" */

const STORE = "keys";
const SLOT = "signing";

/** @type {() => Promise<Key | undefined>} */
export const loadKey = () => transact((store) => store.get(SLOT));

/** @type {(key: Key) => Promise<unknown>} Fails rather than overwrite a key that another tab has made. */
export const saveKey = (key) => transact((store) => store.add(key, SLOT));

/** @type {() => Promise<unknown>} */
export const deleteKey = () => transact((store) => store.delete(SLOT));

/** @type {<T>(operation: (store: IDBObjectStore) => IDBRequest<T>) => Promise<T>} */
function transact(operation) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("um-workbench");
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(STORE, "readwrite");
      const request = operation(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
      opening.result.close();
    };
  });
}
