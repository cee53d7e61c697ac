import {browserTest} from "../support/suite.js";
import assert from "node:assert/strict";
import {readFile} from "node:fs/promises";

/** This is where the Lessons menu lies in the English window, in CSS pixels. */
const lessonsMenu = [300, 10];

browserTest("a clicker runs a course from a link, and the answers outlast a reload", async ({tab}) => {
    await tab.page.setViewport({width: 1024, height: 768});
    const own = {title: "Three ranges", try: "Raise σ.", do: ["sigma 0.65"], tab: "largest", pins: ["--sigma 0.3"]};
    const course = {title: "Week 3", lessons: ["reach", own]};
    await tab.open(`lesson=${encodeURIComponent(JSON.stringify(course))}&seed=1`);
    await tab.message(/Does that cluster survive/);
    assert.equal((await tab.read()).status, "", "The result box gives an answer away.");
    await tab.press("PageDown");
    await tab.linked({sigma: "0.9"});
    await tab.message(/It falls apart/);
    await tab.press("PageDown");
    await tab.linked({step: "2"});
    await tab.until("the simulated pin", page => /--realizations(%20| )2000/.test(page.link));
    await tab.screenshot("pin");

    await tab.reload();
    await tab.linked({step: "2"});
    const page = await tab.download(async () => {
        await tab.page.mouse.click(...lessonsMenu);
        await tab.menus(1);
        await tab.press("a");
        await tab.dialogs(1);
        await tab.press("Enter");
    });
    assert.match(await readFile(page, "utf8"), /Lessons done: 1 of 2[^]*σ = 0\.9/);
});

browserTest("a screen reader hears the site that the keys have reached", async ({tab}) => {
    await tab.open("maximize=picture&picture_view=realization&seed=1");
    await tab.threshold();
    await tab.page.mouse.click(600, 200);
    await tab.press("ArrowRight");
    await tab.page.waitForFunction(() => document.querySelector("#readout").textContent.startsWith("Site "));
});
