module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  testTimeout: 60_000,
  // Reading a global through the sandbox is slow, and the solver reads these in its inner loops.
  sandboxInjectedGlobals: ["Math", "Number", "Infinity"],
  transform: {
    // Tests carry no type annotations, so they are compiled without being checked.
    "\\.tsx?$": ["ts-jest", { diagnostics: false, tsconfig: { module: "commonjs", moduleResolution: "node10" } }],
  },
};
