import {once} from "node:events";
import {readFile} from "node:fs/promises";
import {createServer} from "node:http";
import path from "node:path";

const types = {
    ".css": "text/css",
    ".html": "text/html",
    ".js": "text/javascript",
    ".json": "application/json",
    ".svg": "image/svg+xml",
    ".wasm": "application/wasm",
};
const subfolder = "/~lecturer/course/";

/**
 * Serves a folder as an ordinary host would: from a subfolder, with no compression and no headers but the type
 * and the length. Each server has a port of its own, so the browser gives its pages empty storage.
 */
export async function serve(folder) {
    const host = {
        /** The files that were sent. */
        sent: new Set(),
        /** The addresses that were asked for and do not exist. */
        missing: [],
        /** A test may replace this to change a file's content, to delay it, or to withhold it by throwing. */
        read: name => readFile(path.join(folder, name)),
        async stop() {
            server.closeAllConnections();
            await new Promise(resolve => server.close(resolve));
        },
    };
    const server = createServer(async (request, response) => {
        const {pathname} = new URL(request.url, host.address);
        const name = pathname.slice(subfolder.length) || "index.html";
        const content = pathname.startsWith(subfolder) ? await host.read(name).catch(() => null) : null;
        if (content === null) {
            host.missing.push(pathname);
            response.writeHead(404).end();
            return;
        }
        host.sent.add(name);
        const type = types[path.extname(name)] ?? "application/octet-stream";
        response.writeHead(200, {"Content-Type": type, "Content-Length": Buffer.byteLength(content)});
        response.end(content);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    host.address = `http://127.0.0.1:${server.address().port}${subfolder}`;
    return host;
}
