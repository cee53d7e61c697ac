// Puppeteer cannot drive WebKit, so this speaks the few commands of classic WebDriver that its tests need.
import {findProgram, until} from "./surroundings.js";
import {Tab} from "./tab.js";
import {spawn} from "node:child_process";
import {once} from "node:events";
import {writeFile} from "node:fs/promises";
import {createServer} from "node:net";

export const webKitDriver = findProgram("WebKitWebDriver");

async function freePort() {
    const server = createServer();
    await once(server.listen(0, "127.0.0.1"), "listening");
    const {port} = server.address();
    await once(server.close(), "close");
    return port;
}

/** Opens WebKit's MiniBrowser on a display of its own, with a further environment, and hands `use` its tab. */
export async function withWebKit(environment, address, output, use) {
    const port = await freePort();
    const homes = {XDG_CACHE_HOME: output, XDG_CONFIG_HOME: output, XDG_DATA_HOME: output};
    const driver = spawn("xvfb-run", ["--auto-servernum", webKitDriver, `--port=${port}`],
        {detached: true, stdio: "ignore", env: {...process.env, LC_ALL: "C.UTF-8", ...homes, ...environment}});
    await once(driver, "spawn");
    const send = async (method, command, body) => {
        const response = await fetch(`http://127.0.0.1:${port}/${command}`, {method, body: JSON.stringify(body)});
        const {value} = await response.json();
        if (!response.ok)
            throw new Error(`WebKit answers ${JSON.stringify(value)}`);
        return value;
    };
    try {
        await until("WebKit's driver", () => send("GET", "status").catch(() => null));
        const session = `session/${(await send("POST", "session", {capabilities: {}})).sessionId}`;
        const page = {
            // Classic WebDriver reports neither the console nor the requests.
            on: () => undefined,
            goto: url => send("POST", `${session}/url`, {url}),
            evaluate: (code, ...args) =>
                send("POST", `${session}/execute/sync`, {script: `return (${code})(...arguments)`, args}),
            screenshot: async ({path}) => writeFile(path, await send("GET", `${session}/screenshot`), "base64"),
        };
        await use(new Tab(page, address, {output}));
        await send("DELETE", session);
    } finally {
        // The driver, the browser and the display form one process group.
        process.kill(-driver.pid);
    }
}
