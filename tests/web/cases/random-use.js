// Random use of the page. LRPERC_RANDOM_SEED and LRPERC_RANDOM_SECONDS choose the steps and how long they go on.
import {quickStudy} from "../support/studies.js";
import {browserTest} from "../support/suite.js";
import assert from "node:assert/strict";
import {createHash} from "node:crypto";
import {availableParallelism} from "node:os";

const seed = process.env.LRPERC_RANDOM_SEED ?? "1";
const seconds = Number(process.env.LRPERC_RANDOM_SECONDS ?? 300);

const keys = [
    "Space", "Enter", "Escape", "Escape", "Tab", "ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "PageDown",
    "PageUp", "Home", "End", "F1", "F4", "F7", "F8", "F9", "Control+z", "Control+z", "Control+y", "Control+b",
    "Control+e", "Control+f", "Control+s", "Control+c", "Shift+C", "Shift+R", ..."123456flmnrt",
];
// These are good and bad values for any box. None makes a study that is slow to stop.
const texts = ["0.6", "0,3", "1/3", "0.9", "0", "1", "2", "17", "-1", "1e99", "x", "16 64", "8, 32, 128"];
const linkParts = [
    ["model=square&sizes=8,16,32", "model=ising&sizes=32,64,128", "model=plane&sizes=8,16,32", "sizes=100,400,1600",
        "model=sites&sizes=8,16,32",
        "method=growth&sizes=64,256", "sigma=0.2", "sigma=1&p1=0.5", "sigma=2", "scan=0.3,0.6&scan_seconds=1",
        "lesson=model", "lesson=collapse", "lesson=ising", "lesson=algorithm", "lesson=eta", "lesson=z.A", "sigma=x"],
    ["", "", "tab=largest", "tab=clusters", "tab=drift", "tab=collapse", "tab=phase-diagram", "maximize=picture",
        "tab=outbreak", "tab=connectivity", "tab=distance", "tab=exponents", "tab=finite", "tab=spanning"],
    ["", "", "", "realizations=200", "boundary=periodic", "play", "find", "language=de", "language=en",
        "presentation"],
];

class RandomUser {
    /** The steps so far, in words. */
    trail = [];
    #draws = 0;

    constructor(tab) {
        this.tab = tab;
    }

    /** Returns a whole number below `count`. */
    draw(count) {
        return createHash("sha256").update(`${seed} ${this.#draws++}`).digest().readUInt32LE() % count;
    }

    pick(choices) {
        return choices[this.draw(choices.length)];
    }

    /** Returns a point in the topmost dialog or menu, or else in the window, more often among its controls. */
    somewhere(windows) {
        const page = this.tab.page.viewport();
        const whole = {...windows.at(-1)};
        const area = windows.length > 1 ? whole : this.pick([whole, {...whole, width: 300}, {...whole, height: 100}]);
        const within = (start, length, limit) =>
            Math.min(Math.max(Math.round(start) + this.draw(Math.ceil(length) || 1), 0), limit - 1);
        return [within(area.x, area.width, page.width), within(area.y, area.height, page.height)];
    }

    async act() {
        const {tab} = this;
        const {mouse, touchscreen, keyboard} = tab.page;
        const {windows, state, alert} = await tab.read();
        assert.equal(state, "running", alert);
        assert.deepEqual(tab.errors, []);
        const [from, to] = [this.somewhere(windows), this.somewhere(windows)];
        const [key, text, deltaY] = [this.pick(keys), this.pick(texts), 120 * (this.draw(9) - 4)];
        const link = [...linkParts.map(parts => this.pick(parts)), `seed=${this.draw(100)}`].filter(Boolean).join("&");
        const kinds = [
            [8, `click ${from}`, () => mouse.click(...from)],
            [1, `double click ${from}`, () => mouse.click(...from, {count: 2})],
            [1, `right click ${from}`, () => mouse.click(...from, {button: "right"})],
            [2, `drag ${from} to ${to}`, async () => {
                await mouse.move(...from);
                await mouse.down();
                await mouse.move(...to, {steps: 3});
                await mouse.up();
            }],
            [2, `wheel ${deltaY} at ${from}`, () => mouse.move(...from).then(() => mouse.wheel({deltaY}))],
            [4, `tap ${from}`, () => touchscreen.tap(...from)],
            [2, `swipe ${from} to ${to}`, async () => {
                const finger = await touchscreen.touchStart(...from);
                await finger.move(...to);
                await finger.end();
            }],
            [10, `press ${key}`, () => tab.press(key)],
            [2, `type ${text}`, () => tab.press("Control+a").then(() => keyboard.type(`${text}\n`))],
            [2, `link ${link}`, () => tab.follow(link)],
            [windows.length > 1 ? 6 : 0, "press Escape", () => tab.press("Escape")],
        ];
        const [, words, step] = this.pick(kinds.flatMap(kind => Array(kind[0]).fill(kind)));
        this.trail.push(words);
        await step();
    }
}

/**
 * Returns the memory of the page's scripts, which only Chromium tells. The program's disk is a part of it, so the
 * recovery copies are left out: they are kept on purpose.
 */
async function scriptBytes(tab) {
    const copies = await tab.storedCopies();
    const session = await tab.page.createCDPSession();
    await session.send("HeapProfiler.collectGarbage");
    const {usedSize, embedderHeapUsedSize, backingStorageSize} = await session.send("Runtime.getHeapUsage");
    await session.detach();
    return copies.reduce((rest, {bytes}) => rest - bytes, usedSize + embedderHeapUsedSize + backingStorageSize);
}

/** Brings the window to a small study, which also shows that it does not hang, and returns what it then uses. */
async function usageAtRest(tab, round, browserName) {
    await tab.closePopups();
    await tab.follow(`${quickStudy.replace("seed=3", `seed=${1000 + round}`)}&language=en&presentation=false`);
    await tab.linked({seed: String(1000 + round), sizes: "100,200,400"});
    await tab.threshold();
    const usage = await tab.page.evaluate(() => globalThis.lrperc.usage());
    return browserName === "chromium" ? {...usage, scriptBytes: await scriptBytes(tab)} : usage;
}

/**
 * Takes the first half of the rounds as the warm-up. A leak lifts every later round, while a job that is still
 * ending lifts only its own, so the lowest of the last three is compared with the highest of the warm-up.
 */
function assertNoGrowth(usages, note) {
    const series = (key, unit) => usages.map(usage => Math.round(10 * usage[key] / unit) / 10);
    const [allocated, workers] = [series("allocatedBytes", 2 ** 20), series("workers", 1)];
    note(`MiB allocated after each round: ${allocated.join(" ")}. Workers: ${workers.join(" ")}.`);
    const growth = values => Math.min(...values.slice(-3)) - Math.max(...values.slice(0, values.length / 2));
    // Undo keeps the data of 32 studies of about 1 MiB, Qt caches 10 MiB of pixmaps, and chance decides when they fill.
    assert(growth(allocated) <= 42, "The memory grows.");
    // Threads start on demand, so a late step may be the first to run one more simulation beside the others.
    assert(growth(workers) <= 2 * (availableParallelism() + 1), "The workers grow.");
    if ("scriptBytes" in usages[0]) {
        const scripts = series("scriptBytes", 2 ** 20);
        note(`MiB of the scripts: ${scripts.join(" ")}.`);
        // The scripts keep nothing that should grow, but a recovery copy may be on its way to the database.
        assert(growth(scripts) <= 8, "The scripts' memory grows.");
    }
}

browserTest("random use brings no error, no hang and no growth", async ({tab, note, browserName}) => {
    await tab.page.setViewport({width: 1280, height: 720, hasTouch: true});
    // A click may hit a link in the help, or ask for a file, and neither is to leave the page.
    await tab.page.evaluateOnNewDocument(() => {
        self.open = () => null;
        HTMLInputElement.prototype.click = () => undefined;
    });
    await tab.open(quickStudy);
    const user = new RandomUser(tab);
    const rounds = 10;
    const usages = [];
    const start = Date.now();
    try {
        for (let round = 1; round <= rounds; ++round) {
            do
                await user.act();
            while (Date.now() < start + 1000 * seconds * round / rounds);
            await tab.screenshot(`round-${round}`);
            usages.push(await usageAtRest(tab, round, browserName));
        }
    } catch (error) {
        note(`The last steps were: ${user.trail.slice(-25).join("; ")}.`);
        throw error;
    } finally {
        note(`The seed ${seed} gave ${user.trail.length} steps.`);
    }
    assertNoGrowth(usages, note);
});
