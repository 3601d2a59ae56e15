import { listNames } from "../../src/base/phrases";
import fc from "fast-check";
import { shortNames } from "../../src/base/shortNames";
import { runs } from "../support/arbitraries";
import { CUSTOMERS, PLANTS } from "../support/longNames";

test.each([
  [["Reno", "Distribution centre Lyon", "Distribution centre Metz"], 12, ["Reno", "Lyon", "Metz"]],
  [["Lyon regional warehouse", "Metz regional warehouse"], 12, ["Lyon", "Metz"]],
  [["Acme Works (Lyon North) Ltd", "Acme Works (Lyon South) Ltd"], 16, ["North", "South"]],
  [["Acme Manufacturing Plant 07", "Acme Manufacturing Plant 08"], 12, ["Plant 07", "Plant 08"]],
  [["ACME_EUROPE_DEPOT_LYON", "ACME_EUROPE_DEPOT_METZ"], 12, ["LYON", "METZ"]],
  [["WAREHOUSE-EU-000123", "WAREHOUSE-EU-000124"], 8, ["…-000123", "…-000124"]],
  [["华东地区物流配送中心上海", "华东地区物流配送中心南京"], 6, ["…送中心上海", "…送中心南京"]],
  [["Clermont-Ferrand Nord"], 14, ["Clermont… Nord"]],
  [["Distribution centre Lyon", "Lyon", "Distribution centre Metz"], 12, ["Distri… Lyon", "Lyon", "Metz"]],
])("%j in %i characters", (names, length, labels) => expect(shortNames(names, length)).toEqual(labels));

test("every plant and customer of a real size is known by its town", () => {
  for (const sites of [PLANTS, CUSTOMERS]) {
    const labels = shortNames(
      sites.map(({ name }) => name),
      24,
    );
    expect(labels).toEqual(sites.map(({ town }) => town));
  }
});

test("labels fit, and differ exactly where the names do", () => {
  const word = fc.constantFrom("Plant", "Plantation", "Lyon", "Lyons", "7", "#1", "–", " ", "…", "🚚🚚🚚", "(", "_");
  const name = fc.oneof(
    fc.array(word, { maxLength: 8 }).map((words) => words.join(" ")),
    fc.array(word, { maxLength: 8 }).map((words) => words.join("")),
  );
  const holds = (names, length) => {
    const labels = shortNames(names, length);
    expect(new Set(labels).size).toBe(new Set(names).size);
    labels.forEach((label, at) => {
      expect([...label].length).toBeLessThanOrEqual(length);
      expect(label.isWellFormed()).toBe(true);
      if (names.every((each) => [...each].length <= length)) expect(label).toBe(names[at]);
    });
  };
  fc.assert(fc.property(fc.array(name, { maxLength: 30 }), fc.integer({ min: 6, max: 20 }), holds), runs(300));
});

test("a list in a sentence keeps long names apart", () => {
  const names = ["Lyon", "Lille"].map((town) => `Northfield Beverages Bottling Plant ${town}`);
  expect(listNames(names)).toBe("Lyon and Lille");
});
