import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { anchorOf } from "../scripts/helpPage";
import { FUNCTION_NAMES } from "../src/excelSolver/formulas/functions/registry";
import { openAddin } from "./host/openAddin";
import { blocksOf, evaluate, fieldsOf, fillSheet, PAGES } from "./support/docExamples";
import { CLI, newFolder, saveFile } from "./support/files";

const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));

describe.each(PAGES)("%s", (page) => {
  const blocks = blocksOf(page);
  const of = (wanted) =>
    blocks.filter(({ language }) => language === wanted).map(({ text }) => [text.split("\n")[0], text]);
  const each = (language, check) => of(language).length > 0 && test.each(of(language))(`${language}: %s`, check);
  const folder = newFolder();
  let addin;

  beforeAll(async () => {
    if (of("formula").length > 0) addin = await openAddin();
    for (const [, text] of of("sheet")) fillSheet(addin.sheet, text);
    for (const [, text] of of("csv")) saveFile(folder, "plan.csv", text);
  });
  afterAll(() => {
    addin?.close();
    rmSync(folder, { recursive: true });
  });

  each("formula", async (formula, text) =>
    expect(await evaluate(addin.host, formula)).toEqual(text.split("\n").slice(1).map(fieldsOf)),
  );

  each("js", async (_, text) => {
    expect(text).toContain("// →");
    const code = text.replace(/^(.*); \/\/ → (.*)$/gm, "expect($1).toEqual($2);");
    await new Function("require", "expect", `return (async () => {${code}\n})()`)(
      () => jest.requireActual("../dist/lib"),
      expect,
    );
  });

  each("console", (command, text) => {
    const args = command
      .match(/"[^"]*"|\S+/g)
      .slice(2)
      .map((word) => word.replaceAll('"', ""));
    const { stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], { cwd: folder, encoding: "utf8" });
    expect(`${command}\n${stdout}${stderr}`.trim()).toBe(text);
  });

  test("has only blocks that are checked, scripts that exist, and links that lead somewhere", () => {
    const text = readFileSync(page, "utf8");
    expect(
      blocks.filter(({ language }) => !["sheet", "formula", "js", "csv", "console", "sh", "text"].includes(language)),
    ).toEqual([]);
    expect([...text.matchAll(/npm run ([\w:-]+)/g)].map(([, name]) => name).filter((name) => !scripts[name])).toEqual(
      [],
    );
    const broken = [...text.matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return (
        !existsSync(target) ||
        (anchor &&
          ![...readFileSync(target, "utf8").matchAll(/^#+ (.*)/gm)].some(([, heading]) => anchorOf(heading) === anchor))
      );
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

test("the manual lists just the functions that are read in Solver's model", () => {
  const table = /\| In a formula that follows[^]*?\n\n/.exec(readFileSync("docs/solver-models.md", "utf8"))[0];
  expect(new Set(table.match(/\b[A-Z]+\b/g))).toEqual(new Set([...FUNCTION_NAMES, "LET"]));
});

test("every source file that the architecture names is there", () => {
  const page = readFileSync("docs/architecture.md", "utf8");
  const named = [...page.matchAll(/`([\w/]+\/[\w.]+\.tsx?)`/g)].map(([, file]) => file);
  const files = ["src", "test"].flatMap((root) =>
    readdirSync(root, { recursive: true }).map((file) => `/${root}/${file}`),
  );
  expect(named.length).toBeGreaterThan(20);
  expect(named.filter((name) => !files.some((file) => file.endsWith(`/${name}`)))).toEqual([]);
});
