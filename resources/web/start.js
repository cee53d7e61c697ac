// Finds out whether the program can run here, gets the page its threads, and says why if it cannot.
// This is a classic script in plain syntax, so that it also runs from disk and in old browsers.
/* global lrpercTexts */

(function () {
    "use strict";

    /** @type {(id: string) => HTMLElement} */
    const element = id => /** @type {HTMLElement} */ (document.getElementById(id));

    /** @type {(tag: string) => void} */
    function setLanguage(tag) {
        const wanted = [tag].concat(navigator.languages).map(each => each.slice(0, 2).toLowerCase());
        document.documentElement.lang = wanted.find(code => code in lrpercTexts) || "en";
        element("notices").textContent = text("notices");
        element("source").textContent = text("source");
        element("result").setAttribute("aria-label", text("result"));
    }

    /** @type {Shell["text"]} */
    function text(key) {
        return lrpercTexts[/** @type {LanguageCode} */ (document.documentElement.lang)][key];
    }

    /** @type {Shell["fail"]} */
    function fail(reason) {
        if (document.body.dataset.state === "failed")
            return;
        document.body.dataset.state = "failed";
        element("failure").dataset.reason = reason;
        element("failure").textContent = text(reason);
        if (reason === "frame") {
            const link = {href: location.href, target: "_blank", rel: "noopener", textContent: text("ownTab")};
            element("remedy").appendChild(Object.assign(document.createElement("a"), link));
        } else if (["isolation", "memory", "download", "crash"].includes(reason)) {
            const button = {textContent: text("reload"), onclick: () => location.reload()};
            element("remedy").appendChild(Object.assign(document.createElement("button"), button));
        }
    }

    /** Validates a tiny module with shared memory, whose one function has a try block and makes a vector. */
    function hasModernWebAssembly() {
        const header = [0, 97, 115, 109, 1, 0, 0, 0];
        const signature = [1, 4, 1, 96, 0, 0, 3, 2, 1, 0];
        const memory = [5, 4, 1, 3, 1, 1];
        const code = [10, 12, 1, 10, 0, 6, 64, 65, 0, 253, 15, 26, 11, 11];
        return typeof WebAssembly === "object" && typeof DecompressionStream === "function" && "locks" in navigator &&
            WebAssembly.validate(new Uint8Array(header.concat(signature, memory, code)));
    }

    /** Registers the service worker, which adds the headers for threads and serves the site offline. */
    function registerWorker() {
        return Promise.resolve()
            .then(() => navigator.serviceWorker.register("service-worker.js"))
            .then(() => navigator.serviceWorker.ready);
    }

    /** Loads the page again through the service worker. The entry in the history remembers that this was tried. */
    function isolate() {
        const tried = history.state === "isolating";
        history.replaceState(null, "");
        if (tried)
            return fail("isolation");
        // Chromium would keep this page for going back, and bring it up again at the next reload. A lock prevents that.
        navigator.locks.request("lrperc isolating", {mode: "shared"}, () => new Promise(() => undefined))
            .catch(() => undefined);
        const patience = setTimeout(() => fail("isolation"), 30000);
        registerWorker().then(registration => {
            const worker = /** @type {ServiceWorker} */ (registration.active);
            const reloadIfActive = () => {
                if (worker.state !== "activated")
                    return;
                clearTimeout(patience);
                history.replaceState("isolating", "");
                location.reload();
            };
            worker.addEventListener("statechange", reloadIfActive);
            reloadIfActive();
        }, () => fail("isolation"));
    }

    function loadProgram() {
        history.replaceState(null, "");
        // A host that sends the headers itself needs the worker only for visits without a connection.
        registerWorker().catch(() => undefined);
        const script = {type: "module", src: document.body.dataset.program + "/page.js", onerror: () => fail("download")};
        document.body.appendChild(Object.assign(document.createElement("script"), script));
    }

    self.lrperc = {element, text, fail, setLanguage};
    setLanguage((/[#&]language=([a-z]+)/i.exec(location.hash) || ["", ""])[1]);
    element("stage").textContent = text("loading");
    if (location.protocol === "file:")
        fail("file");
    else if (!self.crossOriginIsolated && self !== self.top)
        fail("frame");
    else if (self.isSecureContext === false)
        fail("insecure");
    else if (!hasModernWebAssembly())
        fail("browser");
    else if (!self.crossOriginIsolated)
        isolate();
    else if (typeof SharedArrayBuffer === "undefined")
        fail("browser");
    else
        loadProgram();
})();
