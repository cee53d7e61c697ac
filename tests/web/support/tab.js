import {until} from "./surroundings.js";
import assert from "node:assert/strict";
import {statSync} from "node:fs";
import {readdir, rename} from "node:fs/promises";
import path from "node:path";

/** Where some controls lie in the English window, in CSS pixels. They keep to its top left corner. */
export const places = {
    fileMenu: [20, 10],
    howLargeTab: [510, 68],
    latticePicture: [480, 400],
    sigmaBox: [230, 124],
};

/** Reads all that the page tells about itself. It runs in the page. */
export function readPage() {
    const text = selector => document.querySelector(selector)?.textContent.trim() ?? "";
    const qt = document.querySelector("#qt-shadow-container")?.shadowRoot;
    return {
        state: document.body?.dataset.state,
        offline: document.body?.dataset.offline,
        reason: document.querySelector("[role=alert]")?.dataset.reason,
        alert: text("[role=alert]"),
        status: text("[role=status]"),
        messages: text("#messages"),
        link: location.hash.slice(1),
        // Qt gives each window, dialog, menu and tooltip a canvas of its own. The first is the main window's.
        windows: [...qt?.querySelectorAll("canvas") ?? []].filter(canvas => canvas.checkVisibility()).map(canvas => ({
            ...canvas.getBoundingClientRect().toJSON(),
            pixels: canvas.width,
            isDialog: canvas.closest(".qt-window").classList.contains("has-title"),
            isActive: !canvas.closest(".qt-window").classList.contains("inactive"),
        })),
    };
}

/** Returns the value and the error of the threshold in the result box's text, or undefined. */
export function thresholdIn(status) {
    const match = /= (\d\.\d+) ± (\d\.\d+)/.exec(status);
    return match ? {value: Number(match[1]), error: Number(match[2])} : undefined;
}

/** One tab of a browser, used as a person would use it. */
export class Tab {
    /** The uncaught exceptions and the errors in the console. */
    errors = [];
    /** The address of each request. */
    requests = [];

    /** `folders` has the browser's `downloads`, and the test's `output`. */
    constructor(page, address, folders) {
        this.page = page;
        this.address = address;
        this.folders = folders;
        page.on("error", error => this.errors.push(`The tab crashed: ${error.message}`));
        page.on("pageerror", error => this.errors.push(error.stack ?? String(error)));
        page.on("console", message => message.type() === "error" && this.errors.push(message.text()));
        page.on("request", request => this.requests.push(request.url()));
        // A page with unsaved work may ask before it is left.
        page.on("dialog", dialog => dialog.accept());
    }

    read() {
        return this.page.evaluate(readPage);
    }

    /** Waits until `test` finds something in what the page tells, and returns that. */
    async until(what, test) {
        let last;
        const find = async () => {
            // A page cannot be read while it reloads.
            last = await this.read().catch(error => ({unreadable: error.message}));
            const found = !last.unreadable && test(last);
            assert(found || last.state !== "failed", "The page failed.");
            return found;
        };
        return until(what, find).catch(error => {
            throw new Error(`${error.message} The page tells ${JSON.stringify(last)}`);
        });
    }

    /** Goes to the site, and does not wait for the program. */
    async load(link = "") {
        await this.page.goto(`${this.address}index.html#${link}`, {waitUntil: "domcontentloaded"});
    }

    async open(link) {
        await this.load(link);
        await this.running();
    }

    async reload() {
        await this.page.reload();
        await this.running();
    }

    running() {
        return this.until("the window", page => page.state === "running" && page.windows.length > 0);
    }

    /** Changes the link in the address bar, which does not reload the page. */
    async follow(link) {
        await this.page.evaluate(hash => {location.hash = hash;}, link);
    }

    /** Waits until the address has these values. A value of null stands for a key that is absent. */
    linked(values) {
        return this.until(`an address with ${JSON.stringify(values)}`, page =>
            Object.entries(values).every(([key, value]) => new URLSearchParams(page.link).get(key) === value));
    }

    threshold() {
        return this.until("a threshold", page => thresholdIn(page.status));
    }

    /** Waits for a message of the window's banners. */
    message(pattern) {
        return this.until(`a message like ${pattern}`, page => pattern.test(page.messages));
    }

    /** Waits until so many menus are open. */
    menus(count) {
        return this.until(`${count} menus`, ({windows}) =>
            windows.slice(1).filter(each => !each.isDialog).length === count);
    }

    /** Waits until so many dialogs are open, and returns the rectangle of the topmost window. */
    dialogs(count) {
        return this.until(`${count} dialogs`, ({windows}) =>
            windows.slice(1).filter(each => each.isDialog).length === count && windows.at(-1));
    }

    /** Presses Escape until only the main window is left. */
    closePopups() {
        return until("Escape to close all dialogs and menus", async () => {
            const {windows} = await this.read();
            if (windows.length === 1)
                return true;
            // The help stays open after a click beside it, and gets keys again after one on its title bar.
            const {isDialog, isActive, x, y, width} = windows.at(-1);
            if (isDialog && !isActive)
                await this.page.mouse.click(x + width / 2, Math.max(y - 10, 0));
            await this.press("Escape");
        });
    }

    /** Presses one key after another. Each is written like "Enter" or "Control+s". */
    async press(...chords) {
        for (const chord of chords) {
            const keys = chord.split("+");
            for (const key of keys)
                await this.page.keyboard.down(key);
            for (const key of keys.reverse())
                await this.page.keyboard.up(key);
        }
    }

    /** Opens the File menu, and presses the underlined letters of its entries. */
    async fileMenu(...letters) {
        await this.page.mouse.click(...places.fileMenu);
        await this.menus(1);
        await this.press(...letters);
    }

    /** Waits for the download that `act` starts, moves it into the test's output, and returns its path. */
    async download(act) {
        const {downloads, output} = this.folders;
        const before = await readdir(downloads);
        await act();
        const name = await until("a download", async () => {
            const names = (await readdir(downloads)).filter(each => !before.includes(each));
            // Firefox reserves the name with an empty file while it writes another, which it renames as it goes.
            const whole = names.length === 1 && !/^\.|\.(crdownload|part)$/.test(names[0]);
            return whole && statSync(path.join(downloads, names[0]), {throwIfNoEntry: false})?.size > 0 && names[0];
        });
        await rename(path.join(downloads, name), path.join(output, name));
        return path.join(output, name);
    }

    /** Saves the document under the name that is offered, and returns the path of the download. */
    save() {
        return this.download(async () => {
            // The command is disabled until the study has data.
            await until("the dialog of Save as", async () => {
                await this.press("Control+Shift+S");
                return (await this.read()).windows.length > 1;
            });
            await this.press("Enter");
            await this.dialogs(0);
        });
    }

    /** Returns the size and the number of pins of each recovery copy in the browser's database. */
    storedCopies() {
        return this.page.evaluate(async () => {
            const resultOf = request => new Promise(resolve => {request.onsuccess = () => resolve(request.result);});
            const database = await resultOf(indexedDB.open("lrperc"));
            const all = await resultOf(database.transaction("files").objectStore("files").getAll());
            database.close();
            return all.filter(file => file.path.endsWith(".lrperc")).map(({bytes}) =>
                ({bytes: bytes.length, pins: JSON.parse(new TextDecoder().decode(bytes)).pins?.length ?? 0}));
        });
    }

    screenshot(name) {
        return this.page.screenshot({path: path.join(this.folders.output, `${name}.png`)});
    }
}
