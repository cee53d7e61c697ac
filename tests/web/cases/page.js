import {quickStudy, readJson} from "../support/studies.js";
import {browserTest} from "../support/suite.js";
import {until} from "../support/surroundings.js";
import {places} from "../support/tab.js";
import assert from "node:assert/strict";

/** Waits until the window fills the page exactly, with a pixel of its canvas for each pixel of the screen. */
function fills(tab, {width, height, deviceScaleFactor = 1}) {
    return tab.until(`a window of ${width} × ${height} at scale ${deviceScaleFactor}`, ({windows: [main]}) =>
        main.x === 0 && main.y === 0 && main.width === width && main.height === height &&
        main.pixels === width * deviceScaleFactor);
}

browserTest("a loading screen with progress comes first", async ({tab, host}) => {
    const {read} = host;
    const {promise: released, resolve: release} = Promise.withResolvers();
    host.read = name => name.endsWith("/lrperc.js") ? released.then(() => read(name)) : read(name);
    await tab.load(quickStudy);
    await until("a full bar", () => tab.page.$eval("progress", bar => bar.checkVisibility() && bar.position === 1)
        .catch(() => false));
    assert.equal((await tab.read()).state, "loading");
    await tab.screenshot("loading");
    release();
    await tab.threshold();
    assert.equal(await tab.page.$eval("progress", bar => bar.checkVisibility()), false);
});

browserTest("the window follows the page's size and scale", async ({tab}) => {
    await tab.open(quickStudy);
    await tab.threshold();
    await fills(tab, tab.page.viewport());
    for (const viewport of [
        {width: 1920, height: 1080},
        {width: 1024, height: 640},
        {width: 1280, height: 720, deviceScaleFactor: 2},
        {width: 1366, height: 768, deviceScaleFactor: 1},
    ]) {
        await tab.page.setViewport(viewport);
        await fills(tab, viewport);
        await tab.screenshot(Object.values(viewport).join("x"));
    }
});

browserTest("a presentation takes the full screen, and ends with it", async ({tab}) => {
    const fullScreen = wanted => until(`full screen to be ${wanted}`, async () =>
        wanted === await tab.page.evaluate(() => document.fullscreenElement !== null));
    await tab.open(quickStudy);
    await tab.threshold();
    await tab.page.mouse.click(tab.page.viewport().width - 60, 36);
    await fullScreen(true);
    await tab.linked({presentation: ""});
    await tab.screenshot("presentation");
    // Another language replaces the window, which must not end the presentation.
    await tab.follow(`${quickStudy.replace("seed=3", "seed=4")}&presentation&language=de`);
    await tab.until("a threshold in German", page => /C_c = 0,\d+ ±/.test(page.status));
    assert(await tab.page.evaluate(() => document.fullscreenElement !== null), "The page has left the full screen.");
    await tab.page.evaluate(() => document.exitFullscreen());
    await tab.linked({presentation: null});
    await tab.press("f");
    await fullScreen(true);
    await tab.press("f");
    await fullScreen(false);
});

browserTest("the help stays above the window, also after a change of language", async ({tab}) => {
    await tab.open(quickStudy);
    await tab.follow(`${quickStudy}&language=de`);
    await tab.until("a threshold in German", page => /C_c = 0,\d+ ±/.test(page.status));
    await tab.press("F1");
    const help = await tab.dialogs(1);
    await tab.page.mouse.click(...places.sigmaBox);
    await tab.press("Control+a", "0", ".", "6", "Enter");
    await tab.linked({sigma: "0.6"});
    const topmost = await tab.page.evaluate((x, y) => document.querySelector("#qt-shadow-container").shadowRoot
        .elementFromPoint(x, y).closest(".qt-window").className, help.x + help.width / 2, help.y + help.height / 2);
    assert.match(topmost, /has-border/, "The window has covered the help.");
});

browserTest("the presenter's menu opens each time, and its entries work", async ({tab}) => {
    await tab.open(`${quickStudy}&presentation`);
    await tab.threshold();
    const openMenu = async () => {
        await tab.page.mouse.click(tab.page.viewport().width - 60, 24);
        await tab.menus(1);
    };
    await openMenu();
    // A click beside the menu closes it. Escape would end the full screen instead.
    await tab.page.mouse.click(400, 56);
    await tab.menus(0);
    await openMenu();
    await tab.press("f");
    await tab.menus(2);
    await tab.screenshot("menu");
    await tab.press("e");
    await tab.dialogs(1);
});

browserTest("a right click on a box or a scroll bar does not hang, nor does a drag of selected text", async ({tab}) => {
    const {mouse} = tab.page;
    await tab.open(quickStudy);
    await tab.threshold();
    await tab.press("Control+e");
    const exporting = await tab.dialogs(1);
    await mouse.click(exporting.x + 180, exporting.y + 80, {button: "right"});
    await tab.closePopups();
    await tab.press("F1");
    const help = await tab.dialogs(1);
    await mouse.click(help.right - 18, help.y + 300, {button: "right"});
    await tab.press("Control+a");
    await mouse.move(help.x + 60, help.y + 66);
    await mouse.down();
    await mouse.move(help.x + 200, help.y + 200, {steps: 3});
    await mouse.up();
    await tab.screenshot("dragged");
    await tab.closePopups();
    await mouse.click(...places.howLargeTab);
    await tab.linked({tab: "largest"});
});

browserTest("a tablet needs only touch", async ({tab}) => {
    const viewport = {width: 1024, height: 768, deviceScaleFactor: 2, hasTouch: true};
    const {touchscreen} = tab.page;
    // These places differ from those for a mouse, since the controls are larger for fingers.
    const targets = {file: [20, 14], save: [60, 170], pin: [497, 48], howLargeTab: [510, 85], sigmaSlider: [104, 143]};
    await tab.page.setViewport(viewport);
    // Firefox takes touches in such a viewport, but still tells the page that it has a mouse.
    await tab.page.evaluateOnNewDocument(() => {
        const ask = matchMedia;
        self.matchMedia = query => ask(query === "(pointer: coarse)" ? "all" : query);
    });
    await tab.open(quickStudy);
    await fills(tab, viewport);
    await tab.threshold();
    await tab.screenshot("start");
    await touchscreen.tap(...targets.pin);

    const [x, y] = targets.sigmaSlider;
    const finger = await touchscreen.touchStart(x, y);
    for (const shift of [10, 20, 30, 40])
        await finger.move(x - shift, y);
    await finger.end();
    await tab.until("a smaller σ", page => Number(new URLSearchParams(page.link).get("sigma") ?? 1) < 0.5);

    await touchscreen.tap(...targets.howLargeTab);
    await tab.linked({tab: "largest"});
    await tab.until("the new result", page => page.status.includes("No crossing"));

    const file = await tab.download(async () => {
        await touchscreen.tap(...targets.file);
        await tab.menus(1);
        await tab.screenshot("menu");
        await touchscreen.tap(...targets.save);
        const dialog = await tab.dialogs(1);
        await tab.screenshot("dialog");
        await touchscreen.tap(dialog.right - 137, dialog.bottom - 22);
    });
    assert.equal((await readJson(file)).pins[0].study.parameters.sigma, 0.7);
});
