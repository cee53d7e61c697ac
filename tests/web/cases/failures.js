import {quickStudy} from "../support/studies.js";
import {browserTest} from "../support/suite.js";
import {site, until} from "../support/surroundings.js";
import {readPage} from "../support/tab.js";
import assert from "node:assert/strict";
import path from "node:path";
import {pathToFileURL} from "node:url";

/** Waits until the page has failed, and requires the reason and a visible text that says what to do. */
async function assertFails(tab, reason, advice, frame = tab.page) {
    const page = await until(`the failure "${reason}"`, () =>
        frame.evaluate(readPage).then(told => told.state === "failed" && told, () => false));
    assert.equal(page.reason, reason);
    assert.match(page.alert, advice);
    assert(await frame.$eval("[role=alert]", alert => alert.checkVisibility()));
    await tab.screenshot(reason);
}

browserTest("a page from disk says what to do", async ({tab}) => {
    await tab.page.goto(pathToFileURL(path.join(site, "index.html")).href);
    await assertFails(tab, "file", /HTTPS host/);
});

browserTest("a page in a frame offers a tab of its own", async ({tab, host}) => {
    const {read} = host;
    const course = `<!doctype html><link rel="icon" href="data:,">
        <iframe src="index.html#lesson=crossing" width="900" height="600"></iframe>`;
    host.read = async name => name === "course.html" ? course : read(name);
    await tab.page.goto(`${host.address}course.html`);
    const frame = await (await tab.page.$("iframe")).contentFrame();
    await assertFails(tab, "frame", /another page/, frame);
    assert.equal(await frame.$eval("a[target=_blank]", link => link.href), `${host.address}index.html#lesson=crossing`);
});

// Each function takes something away from the page before its scripts run. Isolation lasts, so its lack comes first.
const lacks = [
    ["insecure", /https:/, () => Object.defineProperty(self, "isSecureContext", {value: false})],
    ["isolation", /private browsing/, () => delete Navigator.prototype.serviceWorker],
    ["browser", /Update it/, () => delete self.WebAssembly],
    ["browser", /Update it/, () => {WebAssembly.validate = () => false;}],
    ["browser", /Update it/, () => delete self.SharedArrayBuffer],
    ["memory", /Close other tabs/, () => {
        WebAssembly.Memory = function () {
            throw new RangeError("There is no memory.");
        };
    }],
];

browserTest("a browser that lacks something says what to do", async ({newTab}) => {
    for (const [reason, advice, takeAway] of lacks) {
        const tab = await newTab();
        await tab.page.evaluateOnNewDocument(takeAway);
        await tab.load();
        await assertFails(tab, reason, advice);
        await tab.page.close();
    }
});

browserTest("a download that is cut short says so, and a reload mends it", async ({tab, host}) => {
    const {read} = host;
    host.read = async name => (await read(name)).subarray(0, name.endsWith(".wasm.gz") ? 100_000 : undefined);
    await tab.load(quickStudy);
    await assertFails(tab, "download", /reload/);
    assert.notEqual(tab.errors.splice(0).length, 0, "The console does not give the cause.");
    host.read = read;
    await Promise.all([tab.page.waitForNavigation(), tab.page.click("#remedy button")]);
    await tab.threshold();
});

browserTest("too large a study says what to do, and the window goes on", async ({tab}) => {
    // A tablet may grant a page no more than 256 MiB.
    await tab.page.evaluateOnNewDocument(() => {
        WebAssembly.Memory = new Proxy(WebAssembly.Memory, {
            construct(Memory, [sizes]) {
                if (sizes.maximum > 4096)
                    throw new RangeError("There is not so much memory.");
                return new Memory(sizes);
            },
        });
    });
    await tab.open("sizes=8M,16M&realizations=10");
    await tab.message(/memory.*Use smaller sizes/);
    await tab.screenshot("message");
    await tab.follow("model=square&sizes=8,16,32&seed=6&realizations=500");
    await tab.until("the next study's threshold", page => /p_c = 0\.\d+/.test(page.status));
});
