// Fetches the program, and keeps the site for visits without a connection.

const folder = new URL("..", import.meta.url).href;
const programFolder = new URL(".", import.meta.url).href;
const packedModule = `${programFolder}lrperc.wasm.gz`;

/**
 * Fetches a file whole. It throws if the host refuses, or sends nothing for a minute.
 * @param {string} address
 * @param {(bytes: number) => void} [report] It gets the number of bytes that have come so far.
 */
export async function fetchWhole(address, report) {
    const stop = new AbortController();
    const watch = () => setTimeout(() => stop.abort(), 60000);
    let silence = watch();
    try {
        const response = await fetch(address, {signal: stop.signal});
        if (!response.ok || !response.body)
            throw new Error(`The host answered ${response.status} for ${address}.`);
        const reader = response.body.getReader();
        const parts = [];
        let bytes = 0;
        for (let part = await reader.read(); !part.done; part = await reader.read()) {
            clearTimeout(silence);
            silence = watch();
            parts.push(part.value);
            bytes += part.value.length;
            report?.(bytes);
        }
        return new Blob(parts);
    } finally {
        clearTimeout(silence);
    }
}

/**
 * Fetches and compiles the WebAssembly module. It is stored compressed, since many hosts do not compress.
 * @param {(bytes: number) => void} report
 */
export async function fetchModule(report) {
    const packed = await fetchWhole(packedModule, report);
    // Some hosts declare the file as compressed, and then the browser has inflated it already.
    const [first] = new Uint8Array(await packed.slice(0, 1).arrayBuffer());
    const bytes = first === 0x1f ? packed.stream().pipeThrough(new DecompressionStream("gzip")) : packed.stream();
    const response = new Response(bytes, {headers: {"Content-Type": "application/wasm"}});
    return {packed, module: await WebAssembly.compileStreaming(response)};
}

/**
 * Stores this version, and then drops older ones. The page comes last, so that the stored one always has its program.
 * @param {Blob} packed The module as it was downloaded.
 */
export async function keepOffline(packed) {
    const cache = await caches.open(`lrperc ${folder}`);
    if (!await cache.match(packedModule))
        await cache.put(packedModule, new Response(packed));
    for (const name of (document.body.dataset.files ?? "").split(" "))
        if (!await cache.match(programFolder + name))
            await cache.add(programFolder + name);
    const page = await (await fetchWhole(`${folder}index.html`)).text();
    // The host may have got a newer version in the meantime.
    if (!page.includes(`data-program="${document.body.dataset.program}"`))
        return;
    await cache.put(`${folder}index.html`, new Response(page, {headers: {"Content-Type": "text/html"}}));
    for (const {url} of await cache.keys())
        if (url.startsWith(`${folder}program-`) && !url.startsWith(programFolder))
            await cache.delete(url);
    await navigator.serviceWorker.ready;
    document.body.dataset.offline = "ready";
}
