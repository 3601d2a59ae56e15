import type { Highs } from "highs";

let loading: Promise<Highs> | undefined;

/**
 * For the library and the command line. Only the first model that needs HiGHS loads it, and a bundler leaves it alone.
 */
export function loadHighs(): Promise<Highs> {
  return (loading ??= start());
}

async function start(): Promise<Highs> {
  // The package's types describe its CommonJS build, and what is imported here is its module.
  const highs = (await import(/* webpackIgnore: true */ /* @vite-ignore */ "highs")) as unknown as {
    default: () => Promise<Highs>;
  };
  return highs.default();
}
