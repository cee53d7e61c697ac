// Starts the program, and does for it what only a page can do. The C++ side is in the folders platform/browser.
/* global createLrperc, lrperc */

import {fetchModule, fetchWhole, keepOffline} from "./download.js";
import {UserFiles} from "./files.js";
import {attachStorage, holdLock, openStorage} from "./storage.js";

const {element, text, fail} = lrperc;
const screen = element("screen");
const pageBytes = 2 ** 16;

/**
 * Shows a message of the page itself until it is dismissed.
 * @param {string} message
 */
function showNotice(message) {
    const notice = element("notice");
    const [words, button] = notice.children;
    if (!(words && button instanceof HTMLElement))
        return;
    words.textContent = element("messages").textContent = message;
    notice.hidden = false;
    button.onclick = () => {
        notice.hidden = true;
        keyField()?.focus();
    };
}

/** Returns the invisible field through which Qt takes all keys. */
function keyField() {
    return /** @type {HTMLInputElement | null} */ (document.querySelector("body > input[type=text]"));
}

/** Shared memory must state its limit at once, and a tablet may grant only a small one. */
function reserveMemory() {
    const initial = 2 ** 26 / pageBytes;
    for (let limit = 2 ** 31; limit >= 2 ** 28; limit /= 2) {
        try {
            return {memory: new WebAssembly.Memory({initial, maximum: limit / pageBytes, shared: true}), limit};
        } catch {
            // A smaller limit is tried next.
        }
    }
    return null;
}

/**
 * Emscripten's disk keeps a file that a rename has replaced. It would fill the memory with each autosave, and would
 * come back when its successor is deleted.
 * @param {Disk} disk
 */
function freeReplacedFiles(disk) {
    const {rename} = disk;
    disk.rename = (from, to) => {
        const replaced = disk.analyzePath(to).object;
        rename(from, to);
        if (replaced && replaced !== disk.analyzePath(to).object)
            disk.destroyNode(replaced);
    };
}

/** Qt never forgets a finger whose touch the system has cancelled, and would then ignore every later tap. */
function liftCancelledFingers() {
    screen.addEventListener("pointercancel", event => {
        event.stopPropagation();
        event.composedPath()[0]?.dispatchEvent(new PointerEvent("pointerup", event));
    }, {capture: true});
}

/** A menu that closes takes the focus with it, and Qt would then get no keys until the next click. */
function forwardStrayKeys() {
    addEventListener("keydown", event => {
        const field = keyField();
        if (event.target !== document.body || !field || document.body.dataset.state !== "running")
            return;
        field.focus({preventScroll: true});
        if (!field.dispatchEvent(new KeyboardEvent(event.type, event)))
            event.preventDefault();
    });
}

/**
 * Returns what the program calls as `page()`.
 * @param {() => UserFiles} files
 * @param {() => boolean} secureChanges It returns whether the recovery copies would now outlast the page.
 * @param {number} memoryLimit
 */
function servicesFor(files, secureChanges, memoryLimit) {
    let announcing = 0;
    let wantsFullScreen = false;
    return {
        memoryLimit,
        holdLock,
        files,
        setLanguage: lrperc.setLanguage,
        hasCoarsePointer: () => matchMedia("(pointer: coarse)").matches,
        address: () => location.href.replace(/#.*/s, ""),
        link: () => location.hash.slice(1),
        /** @param {string} link */
        showLink(link) {
            try {
                history.replaceState(null, "", link ? `#${link}` : this.address());
            } catch {
                // Safari refuses more than a hundred changes in half a minute. The next change makes up for it.
            }
        },
        /** @param {string} result */
        showResult(result) {
            // A result that changes every second can be read at any time, but is spoken only once it has settled.
            element("result").textContent = result;
            clearTimeout(announcing);
            announcing = setTimeout(() => (element("settled").textContent = result), 3000);
        },
        /** @param {string} message */
        announce(message) {
            element("messages").textContent = message;
        },
        /** @param {string} words */
        readOut(words) {
            element("readout").textContent = words;
        },
        /** @param {boolean} full */
        setFullScreen(full) {
            // A window that is replaced gives the screen up, and the new one asks for it at once. The last word counts.
            wantsFullScreen = full;
            queueMicrotask(() => {
                if (full === wantsFullScreen && full !== Boolean(document.fullscreenElement) && document.fullscreenEnabled)
                    (full ? document.documentElement.requestFullscreen() : document.exitFullscreen())
                        .catch(() => undefined);
            });
        },
        /** @type {(title: string, width: number, height: number) => void} */
        showWindow(title, width, height) {
            // Below the window's least size the page scrolls.
            document.title = title;
            Object.assign(screen.style, {minWidth: `${width}px`, minHeight: `${height}px`});
        },
        /** @param {boolean} typing A tablet shows its keyboard only while a box for text has the focus. */
        setTyping(typing) {
            const field = keyField();
            if (field)
                Object.assign(field, {inputMode: typing ? "text" : "none", autocapitalize: "off", ariaLabel: text("keys")});
        },
        /** A tablet raises its keyboard only for a field that gains the focus during a tap. */
        raiseKeyboard() {
            keyField()?.blur();
            keyField()?.focus({preventScroll: true});
        },
        /** @param {(link: string) => void} open */
        onLinkEntered: open => addEventListener("hashchange", event => open(new URL(event.newURL).hash.slice(1))),
        /** @param {(full: boolean) => void} changed */
        onFullScreenChanged: changed =>
            addEventListener("fullscreenchange", () => changed(Boolean(document.fullscreenElement))),
        /** @param {(cause: string) => void} offer A hidden tab leaves the offer to the page that the user sees. */
        onCopiesArrived: offer => addEventListener("copiesarrived", event => document.hidden || offer(event.type)),
        /** @param {(cause: string) => void} keep A tablet may close a hidden page without another word. */
        onLeaving(keep) {
            /** @param {Event} event */
            const leave = event => {
                if (document.body.dataset.state !== "running")
                    return;
                keep(event.type);
                // The browser then asks before it leaves, which also gives the database its time.
                if (!secureChanges())
                    event.preventDefault();
            };
            addEventListener("beforeunload", leave);
            addEventListener("pagehide", leave);
            addEventListener("visibilitychange", event => document.hidden && leave(event));
        },
    };
}

async function start() {
    const reserved = reserveMemory();
    if (!reserved)
        return fail("memory");
    const bar = /** @type {HTMLProgressElement} */ (document.querySelector("progress"));
    bar.max = Number(document.body.dataset.bytes);
    const opening = openStorage().catch(() => null);
    const downloads = await Promise.all([
        fetchModule(bytes => (bar.value = bytes)),
        fetchWhole(new URL("lrperc.js", import.meta.url).href),
    ]).catch(error => console.error(error));
    if (!downloads)
        return fail("download");
    element("stage").textContent = text("starting");
    const [{module, packed}, source] = downloads;

    // Workers load the script from memory, so that they still start after the host has got a new version.
    const src = URL.createObjectURL(new Blob([source], {type: "text/javascript"}));
    await new Promise((onload, onerror) =>
        document.body.append(Object.assign(document.createElement("script"), {src, onload, onerror})));
    addEventListener("error", event => event.filename === src && fail("crash"));
    const storage = await opening;
    const watchdog = setTimeout(() => fail("crash"), 60000);
    const program = await createLrperc({
        wasmMemory: reserved.memory,
        instantiateWasm(imports, done) {
            WebAssembly.instantiate(module, imports).then(instance => done(instance, module), () => fail("memory"));
            return {};
        },
        onAbort: what => fail(/OOM|memory/i.test(String(what)) ? "memory" : "crash"),
        page: servicesFor(() => files, () => store?.secureChanges() ?? true, reserved.limit),
        qtContainerElements: [screen],
        qt: {localFonts: {familiesCollection: "NoFontFamilies"}},
    });
    freeReplacedFiles(program.FS);
    const files = new UserFiles(program.FS, showNotice);
    let warned = false;
    const warnOfStorage = () => {
        if (!warned)
            showNotice(text("storage"));
        warned = true;
    };
    const store = storage &&
        attachStorage(storage, program.FS, warnOfStorage, () => dispatchEvent(new Event("copiesarrived")));
    if (!store)
        warnOfStorage();
    liftCancelledFingers();
    forwardStrayKeys();
    lrperc.usage = () => ({
        allocatedBytes: program._allocatedBytes(),
        workers: program.PThread.unusedWorkers.length + program.PThread.runningWorkers.length,
    });

    if (program.callMain([]) !== 0)
        return fail("crash");
    clearTimeout(watchdog);
    // Qt's title bars name a font that only a Mac has.
    const style = Object.assign(document.createElement("style"), {textContent: ".title-bar .window-name { font: inherit; }"});
    screen.firstElementChild?.shadowRoot?.append(style);
    if (document.body.dataset.state === "loading")
        document.body.dataset.state = "running";
    // Without room in the cache the explorer still works, though only with a connection.
    keepOffline(packed).catch(error => console.warn("The explorer could not be kept for use offline.", error));
}

start().catch(error => {
    console.error(error);
    fail("crash");
});
