import {awaitThresholdFor, awaitThresholdOf, quickStudy, readJson, saveFinished} from "../support/studies.js";
import {browserTest} from "../support/suite.js";
import {until} from "../support/surroundings.js";
import assert from "node:assert/strict";

const offer = /unsaved/i;

/** Pins the study, and waits for the recovery copy that has so many pins. */
async function pin(tab, count) {
    await tab.threshold();
    await tab.press("Control+b");
    await until(`a stored copy with ${count} pins`, async () =>
        (await tab.storedCopies()).some(({pins}) => pins === count));
}

/** Pins a study, which makes it unsaved work, and waits for its recovery copy. */
async function makeUnsavedWork(tab, link) {
    await tab.open(link);
    await pin(tab, 1);
}

/** Recovers the newest copy through the File menu, and returns the seed of the pin that comes with it. */
async function recoverPin(tab, seed) {
    await tab.fileMenu("v");
    await tab.menus(2);
    await tab.press("Enter");
    await tab.linked({seed});
    return (await readJson(await tab.save())).pins[0].study.sources[0].seed;
}

browserTest("settings and unsaved work survive a reload", async ({tab}) => {
    await makeUnsavedWork(tab, quickStudy);
    await tab.press("F4");
    await tab.until("the details", page => page.status.includes("1/ν"));
    await tab.linked({details: ""});
    // The page comes back with another link, so that the open details and the old study can only come from storage.
    await tab.page.evaluate(() => history.replaceState(null, "", "#sizes=100,200,400&seed=5&realizations=500"));
    await tab.reload();
    await tab.message(offer);
    await tab.screenshot("offer");
    await tab.until("the details to stay open", page => page.status.includes("1/ν"));
    assert.equal(await recoverPin(tab, "3"), "3");
});

/** Pins the study, and returns before the first autosave. */
async function pinInHaste(tab) {
    await tab.threshold();
    await tab.press("Control+b");
    await until("the mark of unsaved work", async () => (await tab.page.title()).includes("*"));
}

/** Adds a blank page to the host, and returns its address. */
function addCoursePage(host) {
    const {read} = host;
    host.read = async name => name === "course.html" ? `<!doctype html><link rel="icon" href="data:,">` : read(name);
    return `${host.address}course.html`;
}

/** Lets another tab keep the database busy during `act`, as a slow disk would. */
async function whileDatabaseIsBusy(other, act) {
    await other.page.evaluate(() => new Promise(resolve => {
        globalThis.isBusy = true;
        indexedDB.open("lrperc").onsuccess = ({target}) => {
            const files = target.result.transaction("files", "readwrite").objectStore("files");
            const ask = () => {files.count().onsuccess = () => resolve(globalThis.isBusy && ask());};
            ask();
        };
    }));
    await act();
    await other.page.evaluate(() => {globalThis.isBusy = false;});
}

browserTest("unsaved work is offered however the page was left", async ({tab, host, browserName}) => {
    const course = addCoursePage(host);
    const ways = [() => tab.page.goto(course).then(() => tab.load(quickStudy))];
    // Firefox cannot be told to reload past its caches.
    if (browserName === "chromium")
        ways.push(() => tab.page.reload({ignoreCache: true}));
    await tab.open(quickStudy);
    for (const leaveAndReturn of ways) {
        await pinInHaste(tab);
        await leaveAndReturn();
        await tab.running();
        await tab.message(offer);
    }
});

browserTest("a slow database neither loses unsaved work nor brings back saved work", async ({tab, newTab, host}) => {
    const course = addCoursePage(host);
    const other = await newTab();
    await other.page.goto(course);
    await tab.page.bringToFront();
    await tab.open(quickStudy);
    const asksBeforeLeaving = () =>
        tab.page.evaluate(() => !dispatchEvent(new Event("beforeunload", {cancelable: true})));
    await whileDatabaseIsBusy(other, async () => {
        await pinInHaste(tab);
        await tab.page.evaluate(() => {
            for (let length = 2 ** 23; length >= 2 ** 10; length /= 2)
                try {
                    localStorage.setItem(`ballast ${length}`, "x".repeat(length));
                } catch {
                    // A shorter text may still fit.
                }
        });
        assert(await asksBeforeLeaving(), "Work that finds no room in the journal must hold the page back.");
        await tab.page.evaluate(() => localStorage.clear());
        assert(!await asksBeforeLeaving(), "Work that is in the journal must not hold the page back.");
        await tab.page.goto(course);
    });
    // With another seed, the address shows when the recovered study has arrived.
    await tab.open(quickStudy.replace("seed=3", "seed=4"));
    await tab.message(offer);
    await until("the journal to go into the database", () =>
        tab.page.evaluate(() => !Object.keys(localStorage).some(key => key.endsWith(".lrperc"))));
    assert.deepEqual((await tab.storedCopies()).map(({pins}) => pins), [1]);

    await whileDatabaseIsBusy(other, async () => {
        assert.equal(await recoverPin(tab, "3"), "3");
        await until("the work to count as saved", async () => !(await tab.page.title()).includes("*"));
        await tab.page.goto(course);
    });
    await tab.open(quickStudy);
    await until("the copies to go", async () => (await tab.storedCopies()).length === 0);
    assert.doesNotMatch((await tab.read()).messages, offer);
});

browserTest("saved work leaves no copy, however often that was replaced", async ({tab}) => {
    await makeUnsavedWork(tab, quickStudy);
    const link = quickStudy.replace("seed=3", "seed=4");
    await tab.follow(link);
    await awaitThresholdFor(tab, link);
    await pin(tab, 2);
    assert.equal((await readJson(await tab.save())).pins.length, 2);
    await until("the copies to go", async () => (await tab.storedCopies()).length === 0);
});

browserTest("a tab gets the work of another only once that is closed", async ({tab, newTab}) => {
    await makeUnsavedWork(tab, quickStudy);
    const second = await newTab();
    await second.open(quickStudy.replace("seed=3", "seed=4"));
    await second.threshold();
    assert.doesNotMatch((await second.read()).messages, offer);
    await tab.page.close();
    // There is no reload. A page that was left may likewise end only after the next one has started.
    await second.message(offer);
    assert.equal(await recoverPin(second, "3"), "3");
});

browserTest("it starts after a reload of the first visit, and after going away and back", async ({tab}) => {
    await tab.open(quickStudy);
    // Chromium could bring back the page from before the isolation here, which would wait for ever.
    await tab.reload();
    await tab.page.goto("about:blank");
    await tab.page.evaluate(() => history.back());
    await tab.running();
    await tab.press("4");
    await tab.linked({tab: "exponents"});
});

const cached = tab => tab.until("the copy for offline use", page => page.offline === "ready");

browserTest("it works offline after one visit", async ({tab, newTab, host}) => {
    await tab.open(quickStudy);
    await cached(tab);
    await tab.page.close();
    await host.stop();
    const later = await newTab();
    const link = "model=square&sizes=8,16,32&seed=6&realizations=500";
    await later.open(`${link}&language=de`);
    await later.until("a German result", page => page.status.includes("Schwelle"));
    await later.follow(`${link}&language=en`);
    await later.until("an English result", page => page.status.includes("threshold"));
    await awaitThresholdOf(later, await saveFinished(later, link));
});

browserTest("it picks up a new version, and drops the old one", async ({tab, host}) => {
    const version = () => tab.page.evaluate(() => document.body.dataset.program);
    await tab.open(quickStudy);
    await cached(tab);
    const [old, next] = [await version(), "program-next"];
    const {read} = host;
    host.read = async name => {
        assert(!name.startsWith(old), "The old version is gone from the host.");
        const content = await read(name.replace(next, old));
        return name === "index.html" ? content.toString().replaceAll(old, next) : content;
    };
    await tab.reload();
    assert.equal(await version(), next);
    await cached(tab);
    const kept = await tab.page.evaluate(async () =>
        (await (await caches.open((await caches.keys())[0])).keys()).map(request => request.url));
    assert.deepEqual(kept.filter(address => address.includes(old)), []);
    await host.stop();
    await tab.reload();
    assert.equal(await version(), next);
    await tab.threshold();
});
