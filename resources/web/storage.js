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
 * The lock FOLDER/OWNER.lock covers the copies FOLDER/OWNER_….
 * @type {(lock: string, path: string) => boolean}
 */
const covers = (lock, path) => path.startsWith(lock.replace(/\.lock$/, "_"));

/**
 * @param {IDBDatabase} database
 * @returns {Promise<Change[]>}
 */
function readAll(database) {
    return resultOf(database.transaction("files").objectStore("files").getAll());
}

/**
 * Returns the newest state of the wanted `files`, and those of them that are also `noted` in the journal.
 * @param {Change[]} stored
 * @param {(change: Change) => boolean} isWanted
 */
function withJournal(stored, isWanted) {
    const files = new Map(stored.filter(isWanted).map(file => [file.path, file]));
    const noted = notedChanges().filter(isWanted).map(note => {
        const file = files.get(note.path);
        const newer = file && file.time > note.time ? file : note;
        files.set(newer.path, newer);
        return newer;
    });
    return {files: [...files.values()], noted};
}

/** Opens the database, and reads the files that are `free`. The others are covered by the `locks` of other pages. */
export async function openStorage() {
    const earlier = await heldLocks();
    const opening = indexedDB.open("lrperc", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("files", {keyPath: "path"});
    const database = await resultOf(opening);
    const stored = await readAll(database);
    // A page that ended during the reading may have written after it.
    const locks = [...new Set([...earlier, ...await heldLocks()])];
    return {database, locks, free: withJournal(stored, ({path}) => !locks.some(lock => covers(lock, path)))};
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
 * @param {() => void} arrived It is called when the copies of a page that has ended since are on the disk too.
 */
export function attachStorage({database, locks, free}, disk, failed, arrived) {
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
    /** @param {typeof free} found */
    const take = ({files, noted}) => {
        for (const {path, bytes, time} of files) {
            if (!bytes)
                continue;
            disk.mkdirTree(path.slice(0, path.lastIndexOf("/")));
            disk.writeFile(path, bytes, {canOwn: true});
            disk.utime(path, time, time);
        }
        writesFirst(noted).forEach(store);
    };
    take(free);
    // A page that was left may outlive the start of the next. Firefox takes seconds to end it, and Chromium keeps it
    // for going back until another page asks for its lock.
    for (const lock of locks)
        navigator.locks.request(lock, {mode: "shared"}, async () => {
            take(withJournal(await readAll(database), ({path}) => covers(lock, path)));
            arrived();
        }).catch(failed);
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
