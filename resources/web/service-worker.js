// Adds the two headers that a browser wants before it gives a page threads, and answers from the cache that
// download.js fills. It touches only the explorer's own files, so other pages may share the folder.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const folder = worker.registration.scope;
const cacheName = `lrperc ${folder}`;

/** @param {Response} response */
function isolated(response) {
    // A redirect has no headers to change.
    if (response.status === 0)
        return response;
    const headers = new Headers(response.headers);
    headers.set("Cross-Origin-Opener-Policy", "same-origin");
    headers.set("Cross-Origin-Embedder-Policy", "require-corp");
    return new Response(response.body, {status: response.status, statusText: response.statusText, headers});
}

/** @param {string} path */
function stored(path) {
    return caches.match(folder + path, {cacheName}).catch(() => undefined);
}

/**
 * Asks the host first, so that a new version is seen at once. The stored copy serves if the host fails or is slow.
 * @param {Request} request
 * @param {string} path
 */
async function newest(request, path) {
    const copy = await stored(path);
    const fresh = fetch(request, {cache: "no-cache"});
    if (!copy)
        return fresh;
    const patience = 3000;
    return Promise.race([
        fresh.then(response => (response.status >= 500 ? copy : response), () => copy),
        /** @type {Promise<Response>} */ (new Promise(resolve => setTimeout(resolve, patience, copy))),
    ]);
}

worker.addEventListener("install", () => worker.skipWaiting());
worker.addEventListener("activate", event => event.waitUntil(worker.clients.claim()));
worker.addEventListener("fetch", event => {
    const {request} = event;
    if (request.method !== "GET" || !request.url.startsWith(folder))
        return;
    const path = request.url.slice(folder.length).replace(/[?#].*/, "") || "index.html";
    if (path === "index.html")
        event.respondWith(newest(request, path).then(isolated));
    // The name of the program's folder holds a hash of its files, so a stored one is never out of date.
    else if (path.startsWith("program-"))
        event.respondWith(stored(path).then(copy => copy ?? fetch(request)).then(isolated));
});
