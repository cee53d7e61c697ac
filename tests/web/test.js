// Runs all tests of the site. Their screenshots and downloads stay in build/web/tests.
import "./cases/links.js";
import "./cases/course.js";
import "./cases/files.js";
import "./cases/storage.js";
import "./cases/page.js";
import "./cases/failures.js";
import "./cases/random-use.js";
import {describeWebKit} from "./cases/webkit.js";
import {describeBrowsers} from "./support/suite.js";
import {describe} from "node:test";

describe("The site", {concurrency: true}, () => {
    describeBrowsers();
    describeWebKit();
});
