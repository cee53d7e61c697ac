import {findProgram} from "./surroundings.js";
import puppeteer from "puppeteer-core";

// Puppeteer itself turns off the updates and the other background requests of both.
const settings = {
    chromium: downloads => ({
        browser: "chrome",
        executablePath: findProgram("chromium", "chromium-browser", "google-chrome"),
        // Chromium's sandbox refuses to run as root.
        args: ["--disable-quic", "--disable-component-update", "--disable-gpu", "--lang=en-US"].concat(
            process.getuid() === 0 ? ["--no-sandbox"] : []),
        downloadBehavior: {policy: "allow", downloadPath: downloads},
    }),
    firefox: downloads => ({
        browser: "firefox",
        executablePath: findProgram("firefox-esr", "firefox"),
        extraPrefsFirefox: {
            "browser.download.folderList": 2,
            "browser.download.dir": downloads,
            "browser.download.alwaysOpenPanel": false,
            "intl.accept_languages": "en-US",
            "pdfjs.disabled": true,
        },
    }),
};

export const browserNames = Object.keys(settings);

/** Starts a headless browser with a new profile. It saves its downloads into the given folder. */
export function launch(name, downloads) {
    const options = settings[name](downloads);
    if (!options.executablePath)
        throw new Error(`There is no ${name} on the PATH.`);
    return puppeteer.launch({...options, defaultViewport: {width: 1366, height: 768}});
}
