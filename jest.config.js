module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  // Jest would leave one core to itself, though it only waits.
  maxWorkers: "100%",
  testTimeout: 60_000 * Math.max(1, Number(process.env.RUNS ?? 1)),
  // Reading a global through the sandbox is slow, and the solver reads these in its inner loops.
  sandboxInjectedGlobals: ["Math", "Number", "Infinity"],
  transform: {
    // Tests carry no type annotations, so they are compiled without being checked.
    "\\.tsx?$": ["ts-jest", { diagnostics: false, tsconfig: { module: "commonjs", moduleResolution: "node10" } }],
  },
};
