// What tests/web/run hands to the tests and the benchmark: the site, lrperc-cli for Linux and a folder for output.
import {execFile} from "node:child_process";
import {existsSync} from "node:fs";
import {mkdir, rm} from "node:fs/promises";
import path from "node:path";
import {setTimeout as sleep} from "node:timers/promises";
import {promisify} from "node:util";

export const root = path.resolve(import.meta.dirname, "../../..");
export const site = process.env.LRPERC_SITE;

/** Returns an empty folder under build/web/tests, which stays there to be looked at. */
export async function outputFolder(...names) {
    const folder = path.join(root, "build/web/tests", ...names.map(name => name.replace(/\W+/g, "-")));
    await rm(folder, {recursive: true, force: true});
    await mkdir(folder, {recursive: true});
    return folder;
}

/** Returns the path of a program on the PATH, or undefined. */
export function findProgram(...names) {
    const folders = process.env.PATH.split(path.delimiter);
    return names.flatMap(name => folders.map(folder => path.join(folder, name))).find(existsSync);
}

/** Runs lrperc-cli, and returns what it printed. */
export async function cli(...words) {
    const program = path.join(process.env.LRPERC_PROGRAMS, "lrperc-cli");
    return (await promisify(execFile)(program, words, {maxBuffer: Infinity})).stdout;
}

/** Turns a link into the same options for lrperc-cli. */
export function optionsOf(link) {
    return [...new URLSearchParams(link)].flatMap(([key, value]) => [`--${key}`, value]);
}

/** Asks until the answer is truthy, and returns it. The limit only ends a hang, and is far above any usual wait. */
export async function until(what, ask) {
    const end = Date.now() + 90_000;
    while (Date.now() < end) {
        const answer = await ask();
        if (answer)
            return answer;
        await sleep(50);
    }
    throw new Error(`Waited in vain for ${what}.`);
}
