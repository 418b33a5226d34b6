import js from "@eslint/js";
import globals from "globals";

const script = (names) => ({ sourceType: "script", globals: names });

export default [
  js.configs.recommended,
  { files: ["page/*.js"], ignores: ["page/worker.js"], languageOptions: script(globals.browser) },
  { files: ["page/worker.js"], languageOptions: script(globals.worker) },
  { files: ["test/*.mjs"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
