const js = require("@eslint/js");
const reactHooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const typescript = require("typescript-eslint");

/** Each layer, with the layers that it may import. Data flows one way, from the last to the first. */
const CORE = ["base", "model", "engines", "reading", "report", "excelSolver"];
const LAYERS = {
  base: [],
  model: ["base"],
  engines: ["base", "model"],
  reading: ["base", "model"],
  report: ["base", "model", "engines", "reading"],
  excelSolver: ["base", "model", "engines", "reading", "report"],
  files: ["base", "model", "reading"],
  worker: ["base", "model", "engines", "reading"],
  excel: CORE,
  app: [...CORE, "files", "worker", "excel"],
  library: [...CORE, "app", "worker"],
  cli: [...CORE, "app", "files", "worker", "library"],
  functions: [...CORE, "app", "worker", "excel"],
  taskpane: [...CORE, "app", "worker", "excel"],
};

const FRONTS = ["library", "cli", "functions", "taskpane"];
/** A front holds no policy, so it neither runs an engine nor finds or reads a model by itself. */
const THROUGH_THE_APP = {
  regex: "(^|/)(engines|reading/(find|describe|follow)|reading/read/readModel)(/|$)",
  allowTypeImports: true,
  message: "A front loads, solves and audits through src/app.",
};

const OFFICE = ["Office", "Excel", "OfficeExtension", "CustomFunctions"];
/** The globals of office.js that a layer may use. */
const OFFICE_USERS = { excel: OFFICE, functions: ["CustomFunctions"] };

function layer([name, imports]) {
  const barred = Object.keys(LAYERS).filter((other) => other !== name && !imports.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${[...barred, "test", "index"].join("|")})(/|$)`,
      message: `${name} may import only: ${imports.join(", ") || "itself"}.`,
    },
  ];
  if (FRONTS.includes(name)) patterns.push(THROUGH_THE_APP);
  return {
    files: [`src/${name}/**`, ...(name === "library" ? ["src/index.ts"] : [])],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": ["error", ...OFFICE.filter((global) => !OFFICE_USERS[name]?.includes(global))],
    },
  };
}

/** All that the check takes from the rest of the model: its constants, its names and the defaults of its options. */
const FOR_THE_CHECK = [
  "NO_LANE",
  "UNLIMITED",
  "laneFrom",
  "laneTo",
  "laneName",
  "terminalName",
  "optionOf",
  "toShipment",
  "tooLargeTotal",
];

/** A rule of its own, since a second setting of no-restricted-imports would replace that of the layer. */
function barring(files, pattern) {
  return { files: [files], rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns: [pattern] }] } };
}

module.exports = typescript.config(
  { ignores: ["dist", "test-results"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    // One fact a line.
    rules: {
      "no-nested-ternary": "error",
      "no-sequences": ["error", { allowInParentheses: false }],
      "no-restricted-syntax": [
        "error",
        {
          selector: "VariableDeclarator[id.type='ArrayPattern'][init.type='ArrayExpression']",
          message: "Declare each on a line of its own.",
        },
      ],
    },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-inferrable-types": "off",
      eqeqeq: "error",
    },
  },
  ...Object.entries(LAYERS).map(layer),
  // The check of a plan shares no rule's code with an engine, so that one mistake cannot fool both.
  barring("src/engines/**", {
    regex: "/model/check/(?!check$)",
    message: "An engine may import only the check's entry point, model/check/check.",
  }),
  barring("src/model/check/**", {
    regex: "^\\.\\./(?!\\.\\./base/)",
    allowTypeImports: true,
    allowImportNames: FOR_THE_CHECK,
    message: "The check states every rule itself.",
  }),
  {
    files: ["src/taskpane/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  // CustomFunctions.Error, which a function must throw, is no subclass of Error.
  { files: ["src/functions/calls.ts"], rules: { "@typescript-eslint/only-throw-error": "off" } },
  { files: ["src/functions/functions.ts"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  {
    files: ["**/*.js"],
    languageOptions: { globals: globals.node },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
);
