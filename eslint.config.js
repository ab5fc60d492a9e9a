import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import globals from "globals";
import { builtinModules } from "node:module";
import tseslint from "typescript-eslint";

/** A folder of src imports only from those before it. */
const LAYERS = [
  "rounding",
  "ball",
  "interval",
  "real",
  "solve",
  "special",
  "verified",
  "query",
  "read",
  "check",
  "cli",
];

/** The layers whose results are proofs. */
const MATHEMATICS = LAYERS.slice(0, LAYERS.indexOf("query"));

/** The members of Math that ECMAScript defines exactly. The accuracy of the others is left to the engine. */
const EXACT_MATH = ["abs", "ceil", "clz32", "floor", "fround", "imul", "max", "min", "round", "sign", "trunc"];

const GUESSES_ONLY = "The engine decides its accuracy, so it may supply a guess only, in a file named *estimate*.ts.";

const layerRules = LAYERS.map((layer, index) => {
  const later = LAYERS.slice(index + 1);
  const patterns = [{ regex: "^\\.\\./(\\.\\./)*index\\.js$", message: "Import from the module, not from the entry." }];
  if (layer !== "cli") {
    patterns.push(
      { regex: `^(\\.\\./)+(${later.join("|")})/`, message: `src/${layer} may not import from a later layer.` },
      { regex: `^(node:|(${builtinModules.join("|")})$)`, message: "Only src/cli touches a Node API." },
    );
  }
  if (MATHEMATICS.includes(layer)) patterns.push({ regex: "^[^.]", message: "The mathematics has no dependency." });
  return {
    files: [`src/${layer}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": layer === "cli" ? "off" : ["error", "process", "Buffer", "require", "__dirname"],
    },
  };
});

const proofRules = {
  files: MATHEMATICS.map((layer) => `src/${layer}/**`),
  ignores: ["**/*estimate*.ts"],
  rules: {
    "no-restricted-syntax": [
      "error",
      {
        selector: `MemberExpression[object.name="Math"]:not([computed=false][property.name=/^(${EXACT_MATH.join("|")})$/])`,
        message: GUESSES_ONLY,
      },
      { selector: ':not(MemberExpression) > Identifier[name="Math"]', message: GUESSES_ONLY },
      {
        selector: 'BinaryExpression[operator="**"]:not([left.bigint], [right.bigint], [right.callee.name="BigInt"])',
        message: `** on numbers: ${GUESSES_ONLY}`,
      },
      { selector: 'AssignmentExpression[operator="**="]', message: `** on numbers: ${GUESSES_ONLY}` },
      { selector: 'Identifier[name="parseFloat"]', message: GUESSES_ONLY },
    ],
  },
};

/** No files import each other in a circle. */
const circleRules = {
  files: ["src/**"],
  plugins: { "import-x": importX },
  settings: {
    "import-x/extensions": [".ts"],
    "import-x/parsers": { "@typescript-eslint/parser": [".ts"] },
    "import-x/resolver-next": [createNodeResolver({ extensionAlias: { ".js": [".ts"] } })],
  },
  rules: { "import-x/no-cycle": ["error", { ignoreExternal: true }] },
};

export default defineConfig(
  { ignores: ["dist", "coverage", "**/build"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["src/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      eqeqeq: "error",
      // The build gives each chunk constant copies of what it imports.
      "import-x/no-mutable-exports": "error",
    },
  },
  layerRules,
  proofRules,
  circleRules,
);
