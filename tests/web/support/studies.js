import {cli, optionsOf, until} from "./surroundings.js";
import {thresholdIn} from "./tab.js";
import assert from "node:assert/strict";
import {readFile} from "node:fs/promises";

/** A study that gives a threshold at once, and then leaves the processor alone. */
export const quickStudy = "sigma=0.7&sizes=100,200,400&grid=0.3:0.55:21&seed=3&realizations=500";

export async function readJson(file) {
    return JSON.parse(await readFile(file, "utf8"));
}

/** Saves the study of the link until it has all of its realizations, and returns the path of that download. */
export async function saveFinished(tab, link) {
    const wanted = new URLSearchParams(link);
    return until("the end of the run", async () => {
        const file = await tab.save();
        const [source] = (await readJson(file)).study.sources;
        return source?.seed === wanted.get("seed") &&
            source.done.every(count => count === Number(wanted.get("realizations"))) && file;
    });
}

/** Returns the threshold that lrperc-cli finds in a file. */
export async function thresholdOfFile(file) {
    return JSON.parse(await cli("analyze", file)).critical;
}

/** Returns whether the result box's text has this threshold, to the digits that it shows. */
function showsThreshold(status, {value, error}) {
    const shown = thresholdIn(status);
    const digits = /± \d\.(\d+)/.exec(status)?.[1].length;
    const isRounded = (text, exact) => Math.abs(text - exact) <= 0.51 * 10 ** -digits;
    return shown !== undefined && isRounded(shown.value, value) && isRounded(shown.error, error);
}

/** Waits until the window shows the threshold that lrperc-cli finds in the file, and returns it. */
export async function awaitThresholdOf(tab, file) {
    const expected = await thresholdOfFile(file);
    await tab.until(`the threshold ${JSON.stringify(expected)}`, page => showsThreshold(page.status, expected));
    return expected;
}

/** Waits until the window shows the threshold that lrperc-cli finds for a link with a typed grid and count. */
export async function awaitThresholdFor(tab, link) {
    const {critical} = JSON.parse(await cli("critical", ...optionsOf(link)));
    await tab.until(`the threshold ${JSON.stringify(critical)}`, page => showsThreshold(page.status, critical));
}

/** Requires an error of at most `cap`, and the known value within three errors. */
export function assertAgrees({value, error}, known, cap) {
    assert(error <= cap, `The error ${error} is above ${cap}.`);
    assert(Math.abs(value - known) <= 3 * error, `${value} ± ${error} misses ${known}.`);
}
