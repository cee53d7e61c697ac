import {browserNames, launch} from "./browsers.js";
import {serve} from "./server.js";
import {outputFolder, site} from "./surroundings.js";
import {Tab} from "./tab.js";
import assert from "node:assert/strict";
import {after, describe, it} from "node:test";

const tests = [];

/**
 * Declares a test for every browser. Its body gets a `host` with empty storage, a blank `tab`, `newTab()` and
 * `note(text)`. It also fails if a tab logs an error, or asks for a missing file or for anything of another host.
 */
export function browserTest(name, body) {
    tests.push({name, body});
}

async function runTest({name, body}, browserName, browser, downloads, context) {
    const output = await outputFolder(browserName, name);
    const host = await serve(site);
    const tabs = [];
    const newTab = async () => {
        tabs.push(new Tab(await browser.newPage({type: "window"}), host.address, {downloads, output}));
        return tabs.at(-1);
    };
    try {
        await body({host, tab: await newTab(), newTab, browserName, note: text => context.diagnostic(text)});
        assert.deepEqual(tabs.flatMap(tab => tab.errors), []);
        assert.deepEqual(host.missing, []);
        const isForeign = (tab, address) => /^(http|ws)/.test(address) && !address.startsWith(tab.address);
        assert.deepEqual(tabs.flatMap(tab => tab.requests.filter(address => isForeign(tab, address))), []);
    } catch (error) {
        for (const [index, tab] of tabs.entries()) {
            tab.errors.forEach(text => context.diagnostic(text));
            await tab.screenshot(`failure-${index}`).catch(() => context.diagnostic("A tab gives no screenshot."));
        }
        throw error;
    } finally {
        await host.stop();
        await Promise.all(tabs.filter(tab => !tab.page.isClosed()).map(tab => tab.page.close()));
    }
}

/** Adds a suite for each browser, which takes the declared tests one at a time. */
export function describeBrowsers() {
    for (const browserName of browserNames)
        describe(browserName, {concurrency: 1}, () => {
            let browser, downloads;
            after(() => browser?.close());
            for (const test of tests)
                it(test.name, async context => {
                    downloads ??= await outputFolder(browserName, "downloads");
                    browser ??= await launch(browserName, downloads);
                    await runTest(test, browserName, browser, downloads, context);
                });
        });
}
