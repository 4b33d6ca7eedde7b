import js from "@eslint/js";
import globals from "globals";
import { LACKING_GLOBALS, LACKING_MEMBERS } from "./browsers.config.js";
import { BROWSER_NAMES } from "./www/browsers.js";

/** The folders of www, from the bottom up. Each may import only from those in earlier rows, and main.js from all. */
export const LAYERS = [
  ["generated"],
  ["state"],
  ["engine"],
  ["ui"],
  ["plots"],
  ["export"],
  ["diagram/layout"],
  ["diagram/screen"],
  ["diagram/paper"],
  ["diagram/controls"],
  ["inspector"],
  ["views"],
  ["shell"],
];

/**
 * @param {string} folder
 * @param {number} row
 */
function oneWayImports(folder, row) {
  const barred = LAYERS.slice(row)
    .flat()
    .filter((other) => other !== folder)
    .map((other) => other.replace("diagram/", ""));
  // A selector's pattern cannot hold a slash.
  const pattern = String.raw`/^(\.\.\x2f)+(diagram\x2f)?((${[...barred, "main"].join("|")})[\x2f.])/`;
  const importing =
    ":matches(ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration)";
  const message = `Imports run one way: www/${folder} may use only ${LAYERS.slice(0, row).flat().join(", ")}.`;
  const selector = `${importing}:matches([source.value=${pattern}], [source.quasis.0.value.raw=${pattern}])`;
  return { files: [`www/${folder}/**`], rules: { "no-restricted-syntax": ["error", { selector, message }] } };
}

/** What the oldest browsers lack, as far as a name shows it. `lib` in www/tsconfig.json covers the language's own objects. */
function oldestBrowsers() {
  const message = `The page must work in ${BROWSER_NAMES.join(", ")}.`;
  const paths = Object.entries(LACKING_MEMBERS).flatMap(([owner, names]) =>
    // A static member is on its owner, and the others on an object such as `navigator`.
    names.map((name) =>
      name.endsWith("_static") ? `${owner}.${name.replace("_static", "")}` : `${owner.toLowerCase()}.${name}`,
    ),
  );
  const members = [...new Set(paths)]
    .map((path) => path.split("."))
    .flatMap(([object, property]) => (object in globals.browser ? { object, property, message } : []));
  return {
    "no-restricted-globals": ["error", ...LACKING_GLOBALS.map((name) => ({ name, message }))],
    "no-restricted-properties": ["error", ...members],
  };
}

export default [
  { ignores: ["dist", "pkg", "target", "fuzz/target", "test-results", "www/generated"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error", "no-var": "error" } },
  {
    files: ["www/**"],
    languageOptions: { ecmaVersion: 2023, globals: globals.browser },
    rules: oldestBrowsers(),
  },
  {
    files: ["www/browser-check.js"],
    languageOptions: { ecmaVersion: 5, sourceType: "script", globals: { Uint8Array: "readonly" } },
    rules: { "no-unused-vars": ["error", { caughtErrors: "none" }] },
  },
  ...LAYERS.flatMap((folders, row) => folders.map((folder) => oneWayImports(folder, row))),
  // Tests and checks run in Node, and also send functions into the page.
  { ignores: ["www/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
