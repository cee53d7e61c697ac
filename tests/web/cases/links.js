import {awaitThresholdFor, awaitThresholdOf, quickStudy, readJson, saveFinished} from "../support/studies.js";
import {browserTest} from "../support/suite.js";
import {root} from "../support/surroundings.js";
import {places} from "../support/tab.js";
import assert from "node:assert/strict";
import {readdir} from "node:fs/promises";
import path from "node:path";
import {inflateSync} from "node:zlib";

/** Returns the part of each file's name that the pattern captures. */
async function namesIn(folder, pattern) {
    const names = (await readdir(path.join(root, folder))).flatMap(file => pattern.exec(file)?.[1] ?? []);
    assert.notEqual(names.length, 0);
    return names;
}

/**
 * Follows a link, and waits until the window has written the address anew, which shows that it took the link. The
 * link's seed is spelt with a leading zero, which the window's own spelling lacks.
 */
async function show(tab, link, seed, values) {
    await tab.follow(`${link}&seed=0${seed}`);
    await tab.linked({...values, seed: String(seed)});
    assert.doesNotMatch((await tab.read()).messages, /cannot/);
}

export async function showEachTab(tab) {
    const tabs = [
        "largest", "clusters", "finite", "drift", "outbreak", "connectivity", "distance", "exponents", "collapse",
        "growth", "phase-diagram", "algorithm", "repeats", "tiny-chain",
    ];
    for (const [index, name] of tabs.entries()) {
        // The window names the tab of growth by its method.
        const values = name === "growth" ? {method: name} : {tab: name};
        const study = "sizes=100,200,400&grid=0.15:0.35:21&realizations=500";
        await show(tab, `${study}&tab=${name}`, index + 1, values);
        await (name === "growth" ? tab.threshold() : awaitThresholdFor(tab, `${study}&seed=${index + 1}`));
        await tab.screenshot(`tab-${name}`);
    }
}

export async function showEachLesson(tab) {
    for (const [index, name] of (await namesIn("resources/lessons", /^\d+-(.+)\.json$/)).entries()) {
        await show(tab, `lesson=${name}`, index + 1, {lesson: name});
        await tab.screenshot(`lesson-${name}`);
    }
    // No lesson has left the simulation stuck.
    await tab.follow(quickStudy);
    await awaitThresholdFor(tab, quickStudy);
}

browserTest("each tab and each lesson opens", async ({tab}) => {
    await tab.open(quickStudy);
    await showEachTab(tab);
    await showEachLesson(tab);
});

browserTest("site percolation agrees with the desktop, and a click starts an outbreak in it", async ({tab}) => {
    const study = "model=sites&sizes=16,32,64&grid=0.54:0.64:21&realizations=1000&seed=1";
    await tab.open(`${study}&control=1&tab=spanning`);
    await awaitThresholdFor(tab, study);
    await tab.screenshot("spanning");
    await tab.page.mouse.click(...places.latticePicture);
    await tab.until("an outbreak from that site", page => /tab=outbreak.*outbreak=\d+/.test(page.link));
    await tab.screenshot("outbreak");
});

browserTest("each language opens", async ({tab}) => {
    const words = {de: /Schwelle/, es: /umbral/, it: /soglia/, en: /threshold/};
    await tab.open(quickStudy);
    for (const code of [...await namesIn("translations", /^lrperc_(\w+)\.ts$/), "en"]) {
        await tab.follow(`${quickStudy}&language=${code}`);
        await tab.until(`the result in ${code}`, page => words[code].test(page.status));
        assert.equal(await tab.page.$eval("html", page => page.lang), code);
        await tab.screenshot(code);
    }
});

browserTest("a change of language does not hang on a job whose threads have yet to start", async ({tab}) => {
    await tab.open("sizes=100,200,400&seed=1");
    // No worker that is made from here on gets the program until the end, and each change takes more of the others.
    await tab.page.evaluate(() => {
        const {postMessage} = Worker.prototype;
        const [late, held] = [new Set(), []];
        Worker.prototype.postMessage = function (...message) {
            if (message[0].cmd === "load")
                late.add(this);
            const send = () => postMessage.apply(this, message);
            return late.has(this) ? held.push(send) : send();
        };
        globalThis.releaseWorkers = () => {
            Worker.prototype.postMessage = postMessage;
            held.forEach(send => send());
        };
    });
    for (const [index, language] of ["de", "es", "it", "de", "es", "en"].entries())
        await show(tab, `tab=largest&language=${language}`, index + 2, {language});
    await tab.page.evaluate(() => globalThis.releaseWorkers());
    await tab.follow(quickStudy);
    await awaitThresholdFor(tab, quickStudy);
});

browserTest("a bad link gets its message", async ({tab}) => {
    await tab.open("sigma=6");
    await tab.message(/σ must be between 0 and 4/);
    await tab.screenshot("message");
    await tab.follow(quickStudy);
    const threshold = await awaitThresholdOf(tab, await saveFinished(tab, quickStudy)).then(() => tab.threshold());
    const complaints = {
        "lesson=nowhere": /nowhere/,
        "colour=red": /colour/,
        "output=study.lrperc": /output/,
        "sizes=1000M": /size/i,
        "<b>bold</b>=1": /<b>bold/,
        "sigma=%E0%A4%A": /cut off/,
    };
    for (const [link, complaint] of Object.entries(complaints)) {
        await tab.follow(link);
        await tab.message(complaint);
        assert.deepEqual(await tab.threshold(), threshold, "A bad link changes the study.");
        assert.equal(await tab.page.$("#messages b"), null);
    }
});

browserTest("a lecturer's own lesson travels in a link", async ({tab}) => {
    const lesson = {
        title: "Ein Ring für σ = 0.6",
        watch: "S·N^{−σ} & Q_G: 100% + <more>",
        study: "--sigma 0.6 --boundary periodic --sizes 100,200,400 --realizations 500 --seed 7",
    };
    await tab.open(`lesson=${encodeURIComponent(JSON.stringify(lesson))}`);
    // The window writes the lesson back in its short form, which docs/links.md describes.
    const packed = await tab.until("the short form", page => /lesson=z\.([\w-]+)/.exec(page.link)?.[1]);
    const {title, watch} = JSON.parse(inflateSync(Buffer.from(packed, "base64url").subarray(4)));
    assert.deepEqual([title, watch], [lesson.title, lesson.watch]);
    const {parameters} = (await readJson(await saveFinished(tab, "seed=7&realizations=500"))).study;
    assert.deepEqual([parameters.sigma, parameters.boundary], [0.6, "periodic"]);
    await tab.screenshot("lesson");
});

browserTest("the address follows the screen, and opens it again", async ({tab, newTab}) => {
    await tab.open(quickStudy);
    const steps = await tab.page.evaluate(() => history.length);
    await tab.page.mouse.click(...places.sigmaBox);
    await tab.press("Control+a", "0", ".", "6", "Enter");
    await tab.linked({sigma: "0.6"});
    await tab.page.mouse.click(...places.howLargeTab);
    await tab.linked({tab: "largest"});
    assert.equal(await tab.page.evaluate(() => history.length), steps, "Edits fill the browser's history.");
    const {link} = await tab.read();
    const other = await newTab();
    await other.open(link);
    await other.threshold();
    await other.press("1");
    await other.linked({sigma: "0.6", seed: "3", tab: null});
});
