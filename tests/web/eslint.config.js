// The patterns start at the project's top, which is where tests/web/run starts ESLint.
import js from "@eslint/js";
import globals from "globals";

const serviceWorker = "resources/web/service-worker.js";

export default [
    js.configs.recommended,
    {
        linterOptions: {reportUnusedDisableDirectives: "error"},
        rules: {eqeqeq: "error", "no-shadow": "error", "no-var": "error", "prefer-const": "error"},
    },
    {files: ["resources/web/**/*.js"], ignores: [serviceWorker], languageOptions: {globals: globals.browser}},
    {files: [serviceWorker], languageOptions: {sourceType: "script", globals: globals.serviceworker}},
    // The tests run in Node, and hand functions to the page.
    {files: ["tests/web/**/*.js"], languageOptions: {globals: {...globals.node, ...globals.browser}}},
];
