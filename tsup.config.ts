import { rmSync } from "node:fs";
import { defineConfig, type Options } from "tsup";
import { COPY_SHARED_NAMES, DROPPABLE_CONSTANTS, KEEP_CONSTANTS } from "./tsup.plugins.js";

/** The source of each entry. `index` is the root, and the others are subpaths in the "exports" of package.json. */
export const ENTRIES = {
  index: "src/index.ts",
  rounding: "src/rounding/index.ts",
  interval: "src/interval/index.ts",
  special: "src/verified/special/index.ts",
  check: "src/check/index.ts",
};

/**
 * An import spends its time parsing, so spaces, comments and local names go. No code is rewritten, which could reorder
 * floating-point operations. Classes and functions keep their names for stack traces, lines stay short enough for Node
 * to print one, and the marks that let a bundler drop unused code remain.
 */
const SHORTENED: Options = {
  minify: "terser",
  terserOptions: {
    compress: false,
    keep_classnames: true,
    keep_fnames: true,
    format: { comments: false, preserve_annotations: true, ascii_only: true, max_line_len: 200 },
  },
};

const LIBRARY: Options = {
  ...SHORTENED,
  entry: ENTRIES,
  format: ["esm", "cjs"],
  target: "es2022",
  // Shared chunks give every entry the same classes, so `instanceof` holds across subpaths.
  splitting: true,
  dts: true,
  // The "imports" of package.json choose the build of csv-parse for each platform.
  external: ["#csv-parse"],
  plugins: [KEEP_CONSTANTS, COPY_SHARED_NAMES, DROPPABLE_CONSTANTS],
};

/** The command is split by subcommand, and apart from the library so that its chunks do not slow that import. */
export const COMMAND: Options = {
  entry: { cli: "src/cli/main.ts", "cli/worker": "src/cli/worker.ts" },
  format: "esm",
  target: "node20",
  splitting: true,
  external: ["#csv-parse"],
  plugins: [KEEP_CONSTANTS],
  esbuildOptions: (options) => void (options.chunkNames = "cli/[name]-[hash]"),
};

export default defineConfig(() => {
  // The two builds run at once in one folder, so neither may clean it.
  rmSync("dist", { recursive: true, force: true });
  return [LIBRARY, COMMAND];
});
