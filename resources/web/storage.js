// Keeps the program's settings and its recovery copies in IndexedDB, since its own disk lives only in memory.
//
// Emscripten's IDBFS would mirror a whole folder, so that one tab would delete the files of another. Here each file
// is stored by itself, and a tab sees only the copies whose owner no longer holds its lock.

import {forgetNote, notedChanges, noteChange} from "./journal.js";

/** @typedef {import("./journal.js").Change} Change */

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

/** Opens the database. It reads the files that this tab may use, and the `late` changes that closed pages noted. */
export async function openStorage() {
    await endPagesThatWereLeft();
    const opening = indexedDB.open("lrperc", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("files", {keyPath: "path"});
    const database = await resultOf(opening);
    /** @type {Change[]} */
    const all = await resultOf(database.transaction("files").objectStore("files").getAll());
    // The lock FOLDER/OWNER.lock covers the copies FOLDER/OWNER_….
    const claimed = (await heldLocks()).map(name => name.replace(/\.lock$/, "_"));
    /** @param {Change} change */
    const isFree = ({path}) => !claimed.some(start => path.startsWith(start));
    const files = new Map(all.filter(isFree).map(file => [file.path, file]));
    const late = notedChanges().filter(isFree).map(noted => {
        const stored = files.get(noted.path);
        const newer = stored && stored.time > noted.time ? stored : noted;
        files.set(newer.path, newer);
        return newer;
    });
    return {database, files: [...files.values()], late};
}

/**
 * Takes a lock that lasts as long as this page.
 * @param {string} path
 */
export function holdLock(path) {
    navigator.locks.request(path, {ifAvailable: true}, () => new Promise(() => undefined)).catch(() => undefined);
}

/**
 * Makes a change in the database, and returns whether that went well.
 * @param {IDBDatabase} database
 * @param {Change} change
 * @returns {Promise<boolean>}
 */
function commit(database, change) {
    return new Promise(resolve => {
        const transaction = database.transaction("files", "readwrite");
        transaction.oncomplete = () => resolve(true);
        transaction.onabort = () => resolve(false);
        const files = transaction.objectStore("files");
        if (change.bytes)
            files.put(change);
        else
            files.delete(change.path);
        // The page may be about to close.
        transaction.commit();
    }).catch(() => false);
}

/**
 * Puts the stored files on the program's disk, and from then on stores each change. Qt writes a file under another
 * name and then renames it, so a rename means that a file is whole.
 * @param {Awaited<ReturnType<typeof openStorage>>} storage
 * @param {Disk} disk
 * @param {() => void} failed It is called when a change could not be stored.
 */
export function attachStorage({database, files, late}, disk, failed) {
    for (const {path, bytes, time} of files) {
        if (!bytes)
            continue;
        disk.mkdirTree(path.slice(0, path.lastIndexOf("/")));
        disk.writeFile(path, bytes, {canOwn: true});
        disk.utime(path, time, time);
    }
    /** @type {Map<string, Change>} These are the changes that the database has yet to confirm, by their paths. */
    const unconfirmed = new Map();
    /** @type {(change: Change) => Promise<boolean>} */
    const send = async change => {
        const done = await commit(database, change);
        if (!done) {
            failed();
        } else if (unconfirmed.get(change.path) === change) {
            unconfirmed.delete(change.path);
            forgetNote(change.path);
        }
        return done;
    };
    // A copy is deleted once another holds its work. So deletions come last, and only if the writing went well.
    let written = Promise.resolve(true);
    /** @type {(changes: Change[]) => Change[]} */
    const writesFirst = changes => changes.sort((one, other) => Number(!one.bytes) - Number(!other.bytes));
    /** @param {Change} change */
    const store = change => {
        unconfirmed.set(change.path, change);
        if (change.bytes)
            written = send(change);
        else
            written.then(done => done && unconfirmed.get(change.path) === change && send(change));
    };
    writesFirst(late).forEach(store);
    const {rename, unlink} = disk;
    disk.rename = (from, path) => {
        rename(from, path);
        if (isKept(path))
            store({path, bytes: disk.readFile(path), time: Date.now()});
    };
    disk.unlink = path => {
        unlink(path);
        if (isKept(path))
            store({path, bytes: null, time: Date.now()});
    };
    return {
        /** Notes the unconfirmed changes in the journal, and returns whether all recovery copies found room. */
        secureChanges: () => writesFirst([...unconfirmed.values()]).every(change =>
            noteChange(change) || !change.bytes || !change.path.endsWith(".lrperc")),
    };
}
