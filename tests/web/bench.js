// Measures the site against its targets: the size of a visit, the time to the first threshold, and the rate.
import {browserNames, launch} from "./support/browsers.js";
import {serve} from "./support/server.js";
import {readJson} from "./support/studies.js";
import {cli, optionsOf, outputFolder, site} from "./support/surroundings.js";
import {Tab} from "./support/tab.js";
import {availableParallelism, cpus} from "node:os";
import path from "node:path";
import {setTimeout as sleep} from "node:timers/promises";
import {gzipSync} from "node:zlib";

const repeats = 3;
const seconds = 5;
const threads = availableParallelism();
// This is the window's first study, on a typed grid so that no pilot run takes any of the time.
const study = `sigma=0.5&sizes=1k,2k,4k,8k,16k&grid=0.22:0.3:33&threads=${threads}&seconds=${seconds}`;

function report(name, values, unit, target, isMet) {
    const sorted = values.toSorted((a, b) => a - b).map(value => Number(value.toPrecision(3)));
    const median = sorted[Math.floor(sorted.length / 2)];
    const range = sorted.length > 1 ? ` (${sorted[0]} to ${sorted.at(-1)})` : "";
    const verdict = isMet(median, target) ? "met" : "MISSED";
    console.log(`${name}: ${median} ${unit}${range}. The target of ${target} ${unit} is ${verdict}.`);
}

/** Starts a browser with a new profile, and hands `use` a blank tab and its host. */
async function visit(name, use) {
    const [downloads, output] = [await outputFolder("bench", "downloads"), await outputFolder("bench", name)];
    const host = await serve(site);
    const browser = await launch(name, downloads);
    try {
        const tab = new Tab(await browser.newPage(), host.address, {downloads, output});
        // A browser is busy with itself for a while after its start.
        await sleep(2000);
        return await use(tab, host);
    } finally {
        await browser.close();
        await host.stop();
    }
}

async function firstVisit(tab, host) {
    const start = performance.now();
    await tab.load();
    await tab.threshold();
    const wait = (performance.now() - start) / 1000;
    await tab.until("the copy for offline use", page => page.offline === "ready");
    const files = await Promise.all([...host.sent].map(host.read));
    // The module is compressed already.
    const bytes = files.reduce((sum, file) => sum + Math.min(file.length, gzipSync(file).length), 0);
    return {wait, megabytes: bytes / 1e6};
}

async function realizationsIn(file) {
    return Math.min(...(await readJson(file)).study.sources[0].done);
}

/** Gives the page and lrperc-cli the same study for the same time, in turns, and returns the ratios of their counts. */
async function sharesOfNativeRate(tab) {
    const shares = [];
    await tab.open(`${study}&seed=100`);
    await sleep(1000 * (seconds + 1));
    for (let seed = 1; seed <= repeats; ++seed) {
        const link = `${study}&seed=${seed}`;
        await tab.follow(link);
        await sleep(1000 * (seconds + 1));
        const inBrowser = await realizationsIn(await tab.save());
        const file = path.join(tab.folders.output, `linux-${seed}.lrperc`);
        await cli("run", ...optionsOf(link), "--output", file);
        shares.push(100 * inBrowser / await realizationsIn(file));
    }
    return shares;
}

console.log(`${cpus()[0].model}, ${threads} threads. Each figure is the median of ${repeats} runs.`);
for (const name of browserNames) {
    const visits = [];
    for (let repeat = 0; repeat < repeats; ++repeat)
        visits.push(await visit(name, firstVisit));
    const atMost = (value, target) => value <= target;
    report(`${name}, a first visit's files, gzipped`, [visits[0].megabytes], "MB", 7, atMost);
    report(`${name}, the first threshold`, visits.map(({wait}) => wait), "s", 4, atMost);
    report(`${name}, the share of the native rate`, await visit(name, sharesOfNativeRate), "%", 40,
        (value, target) => value >= target);
}
