import {serve} from "../support/server.js";
import {awaitThresholdFor, quickStudy} from "../support/studies.js";
import {outputFolder, site} from "../support/surroundings.js";
import {webKitDriver, withWebKit} from "../support/webkit.js";
import {showEachLesson, showEachTab} from "./links.js";
import assert from "node:assert/strict";
import {describe, it} from "node:test";

/** WebKitGTK hides SharedArrayBuffer even from an isolated page, unless an option of its JavaScript engine is on. */
function webKitTest(name, {threads}, body) {
    it(name, async context => {
        const host = await serve(site);
        context.after(host.stop);
        const output = await outputFolder("webkit", name);
        await withWebKit({JSC_useSharedArrayBuffer: String(threads)}, host.address, output, async tab => {
            await tab.load(quickStudy);
            await body(tab).finally(() => tab.screenshot("end"));
        });
    });
}

export function describeWebKit() {
    describe("webkit", {concurrency: 1, skip: !webKitDriver && "There is no WebKitWebDriver on the PATH."}, () => {
        webKitTest("without threads it says what to do", {threads: false}, async tab => {
            const {reason, alert} = await tab.until("a failure", page => page.state === "failed" && page);
            assert.equal(reason, "browser");
            assert.match(alert, /Firefox/);
        });

        // WebKit 2.50 does not catch the program's C++ exceptions, so this also shows that ordinary use throws none.
        webKitTest("with threads it gives Linux's threshold, and each tab and lesson", {threads: true}, async tab => {
            await awaitThresholdFor(tab, quickStudy);
            await showEachTab(tab);
            await showEachLesson(tab);
        });
    });
}
