import {assertAgrees, awaitThresholdOf, quickStudy, readJson, saveFinished} from "../support/studies.js";
import {browserTest} from "../support/suite.js";
import {cli, optionsOf} from "../support/surroundings.js";
import assert from "node:assert/strict";
import {readFile, writeFile} from "node:fs/promises";
import path from "node:path";

// docs/validation.md has the sources of the known thresholds. The sums of spins and of growth hold weights, which
// the browser's C library may round differently from Linux's. All others must be the same to the bit.
const studies = [
    {link: "sigma=0.7&sizes=500,1k,2k,4k&grid=0.38:0.45:15&seed=11", known: 0.413752, cap: 0.002},
    {link: "model=square&sizes=16,32,64&grid=0.46:0.54:17&seed=12", known: 0.5, cap: 0.002},
    {link: "model=plane&sigma=1&sizes=16,32,64&grid=0.11:0.16:21&seed=14", known: 0.136198, cap: 0.002},
    {link: "model=ising&sigma=0.654533&boundary=periodic&sizes=64,128,256,512&grid=0.28:0.34:13&seed=13",
        known: 0.313196, cap: 0.003, rounding: 1e-12},
    {link: "method=growth&sigma=0.5&sizes=64,256,1k,4k&grid=0.24:0.27:13&seed=15",
        known: 0.25482, cap: 0.001, rounding: 1e-12},
];

/** Runs the study of a link on Linux, and returns the path of its file. */
async function runOnLinux(tab, link, name) {
    const file = path.join(tab.folders.output, name);
    await cli("run", ...optionsOf(link), "--output", file);
    return file;
}

browserTest("a link gives each system's threshold, and its download opens on Linux", async ({tab, note}) => {
    await tab.open(quickStudy);
    for (const [index, study] of studies.entries()) {
        const link = `${study.link}&realizations=2000`;
        await tab.follow(link);
        await tab.linked({seed: new URLSearchParams(link).get("seed")});
        const file = await saveFinished(tab, link);
        assertAgrees(await awaitThresholdOf(tab, file), study.known, study.cap);
        await tab.screenshot(path.basename(file));
        const ours = await readJson(file);
        const linux = await readJson(await runOnLinux(tab, link, `linux-${index}.lrperc`));
        assert.deepEqual(ours.study.parameters, linux.study.parameters);
        const sums = ({study: {bins}}) => bins.flat().flatMap(bin => bin.sums.flat());
        const expected = sums(linux);
        const differences = sums(ours).map((sum, place) => Math.abs(sum - expected[place]) / (Math.abs(sum) || 1));
        const largest = differences.reduce((a, b) => Math.max(a, b));
        note(`${path.basename(file)}: ${differences.filter(Boolean).length} of ${expected.length} sums differ from ` +
            `Linux's, by at most ${largest.toPrecision(1)} of their value.`);
        assert.equal(differences.length, expected.length);
        assert(largest <= (study.rounding ?? 0), "The sums differ from Linux's.");
    }
});

browserTest("the exports download", async ({tab}) => {
    await tab.open(quickStudy);
    const study = await saveFinished(tab, quickStudy);
    await awaitThresholdOf(tab, study);
    /** Chooses an export in the File menu, accepts each of its dialogs, and returns the file's content. */
    const exported = async (letter, dialogs) => {
        const file = await tab.download(async () => {
            await tab.fileMenu(letter);
            for (let count = 1; count <= dialogs; ++count) {
                await tab.dialogs(count);
                await tab.screenshot(`${letter}-${count}`);
                await tab.press("Enter");
            }
        });
        await tab.closePopups();
        return readFile(file);
    };
    const rows = text => text.toString().split("\n").filter(line => !line.startsWith("#"));
    assert.deepEqual(rows(await exported("c", 1)), rows(await cli("export", study)));
    assert.match((await exported("t", 1)).toString(), /0\.414/);
    assert.equal((await exported("e", 2)).toString("latin1", 1, 4), "PNG");
    assert.equal((await exported("n", 2)).toString("latin1", 0, 6), "GIF89a");
});

/** Drops a file on the middle of the page. */
async function drop(tab, file) {
    await tab.page.evaluate((name, text) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], name));
        const [clientX, clientY] = [innerWidth / 2, innerHeight / 2];
        const outer = document.elementFromPoint(clientX, clientY);
        const target = outer.shadowRoot?.elementFromPoint(clientX, clientY) ?? outer;
        const details = {dataTransfer, clientX, clientY, bubbles: true, cancelable: true, composed: true};
        for (const type of ["dragenter", "dragover", "drop"]) {
            if (target.dispatchEvent(new DragEvent(type, details)) && type !== "dragenter")
                throw new Error(`The page leaves "${type}" to the browser, which would go to the file.`);
        }
    }, path.basename(file), await readFile(file, "utf8"));
}

browserTest("a desktop's study opens by the chooser and by a drop", async ({tab}) => {
    const [chosen, dropped] = await Promise.all([
        runOnLinux(tab, "sigma=0.4&sizes=100,200,400&seed=21&realizations=500", "für σ.lrperc"),
        runOnLinux(tab, "model=square&sizes=8,16,32&seed=22&realizations=500", "dropped.lrperc"),
    ]);
    await tab.open(quickStudy);
    const [chooser] = await Promise.all([tab.page.waitForFileChooser(), tab.fileMenu("o")]);
    await chooser.accept([chosen]);
    await awaitThresholdOf(tab, chosen);
    await drop(tab, dropped);
    await awaitThresholdOf(tab, dropped);
    assert.deepEqual((await readJson(await tab.save())).study, (await readJson(dropped)).study);

    const damaged = path.join(tab.folders.output, "damaged.lrperc");
    await writeFile(damaged, (await readFile(dropped)).subarray(0, 1000));
    await drop(tab, damaged);
    await tab.message(/damaged\.lrperc/);
    await awaitThresholdOf(tab, dropped);
});
