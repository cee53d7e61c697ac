// Keeps the program's settings and its recovery copies in IndexedDB, since its own disk lives only in memory.
//
// Emscripten's IDBFS would mirror a whole folder, so that one tab would delete the files of another. Here each file
// is stored by itself, and a tab sees only the copies whose owner no longer holds its lock.

/** @typedef {{path: string, bytes: Uint8Array, time: number}} StoredFile */

/** @param {string} path */
const isKept = path => path.startsWith("/home/") && /\.(ini|lrperc)$/.test(path);

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function resultOf(request) {
    return new Promise((resolve, reject) => {
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error);
        setTimeout(() => reject(new Error("The browser's database does not answer.")), 10000);
    });
}

/** Returns the locks that pages have taken with holdLock(). */
async function heldLocks() {
    const {held = []} = await navigator.locks.query();
    return held.flatMap(({name = "", mode}) => (mode === "exclusive" && name.endsWith(".lock") ? [name] : []));
}

/**
 * Chromium keeps a page that was left, in case the user goes back, and ends it only once another page asks for its
 * lock. So each lock is asked for. A tab that is still open lets the request time out.
 */
async function endPagesThatWereLeft() {
    const signal = AbortSignal.timeout(2000);
    await Promise.allSettled(
        (await heldLocks()).map(name => navigator.locks.request(name, {mode: "shared", signal}, () => undefined)));
}

/** Opens the database, and reads the files that this tab may use. */
export async function openStorage() {
    await endPagesThatWereLeft();
    const opening = indexedDB.open("lrperc", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("files", {keyPath: "path"});
    const database = await resultOf(opening);
    /** @type {StoredFile[]} */
    const all = await resultOf(database.transaction("files").objectStore("files").getAll());
    // The lock FOLDER/OWNER.lock covers the copies FOLDER/OWNER_….
    const claimed = (await heldLocks()).map(name => name.replace(/\.lock$/, "_"));
    return {database, files: all.filter(({path}) => !claimed.some(start => path.startsWith(start)))};
}

/**
 * Takes a lock that lasts as long as this page.
 * @param {string} path
 */
export function holdLock(path) {
    navigator.locks.request(path, {ifAvailable: true}, () => new Promise(() => undefined)).catch(() => undefined);
}

/**
 * Puts the stored files on the program's disk, and from then on stores each change. Qt writes a file under another
 * name and then renames it, so a rename means that a file is whole.
 * @param {Awaited<ReturnType<typeof openStorage>>} storage
 * @param {Disk} disk
 * @param {() => void} failed It is called when a change could not be stored.
 */
export function attachStorage({database, files}, disk, failed) {
    for (const {path, bytes, time} of files) {
        disk.mkdirTree(path.slice(0, path.lastIndexOf("/")));
        disk.writeFile(path, bytes, {canOwn: true});
        disk.utime(path, time, time);
    }
    // A copy is deleted once another holds its work, so nothing is deleted while the last write has failed.
    let written = Promise.resolve(true);
    /** @type {(edit: (store: IDBObjectStore) => void) => Promise<boolean>} */
    const change = edit => new Promise(resolve => {
        const transaction = database.transaction("files", "readwrite");
        transaction.oncomplete = () => resolve(true);
        transaction.onabort = () => resolve(false);
        edit(transaction.objectStore("files"));
        // The page may be about to close.
        transaction.commit();
    }).catch(() => false).then(done => {
        if (!done)
            failed();
        return Boolean(done);
    });
    const {rename, unlink} = disk;
    disk.rename = (from, path) => {
        rename(from, path);
        if (isKept(path))
            written = change(store => store.put({path, bytes: disk.readFile(path), time: Date.now()}));
    };
    disk.unlink = path => {
        unlink(path);
        if (isKept(path))
            written.then(done => done && !disk.analyzePath(path).exists && change(store => store.delete(path)));
    };
}
