// Holds the last changes of a page that is being left, until the next visit puts them into the database.
//
// A browser may abort the transactions of a page that has gone. Its local storage is written at once, but takes only
// about 5 MB, and only text. The settings and the study files are text in UTF-8.

/** @typedef {{path: string, bytes: Uint8Array | null, time: number}} Change Without bytes it deletes the file. */

const prefix = "lrperc ";

/**
 * Returns what `use` returns, or `otherwise` if the local storage is full or forbidden, or an entry is damaged.
 * @template T
 * @param {() => T} use
 * @param {T} otherwise
 */
function attempt(use, otherwise) {
    try {
        return use();
    } catch {
        return otherwise;
    }
}

/**
 * Notes a change in the place of any earlier one of that file, and returns whether there was room.
 * @param {Change} change
 */
export function noteChange({path, bytes, time}) {
    return attempt(() => {
        localStorage.setItem(prefix + path, JSON.stringify({text: bytes && new TextDecoder().decode(bytes), time}));
        return true;
    }, false);
}

/** @param {string} path */
export function forgetNote(path) {
    attempt(() => localStorage.removeItem(prefix + path), undefined);
}

/** @returns {Change[]} */
export function notedChanges() {
    const keys = attempt(() => Object.keys(localStorage), []).filter(key => key.startsWith(`${prefix}/`));
    return keys.flatMap(key => attempt(() => {
        /** @type {{text: string | null, time: number}} */
        const {text, time} = JSON.parse(localStorage.getItem(key) ?? "");
        return [{path: key.slice(prefix.length), bytes: text === null ? null : new TextEncoder().encode(text), time}];
    }, []));
}
