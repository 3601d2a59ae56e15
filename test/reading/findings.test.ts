import { doubtKey, withoutRepeats } from "../../src/reading/findings";
import { at, understood } from "../support/areas";

const SUPPLY = [["Reno", 30]];
const DEMAND = [["Erie", 20]];

function doubtsOf(headings, place = (cells) => at("A1", cells)) {
  const costs = place([
    ["From", "To", "Cost", ...headings],
    ["Reno", "Erie", 4, ...headings.map(() => 7)],
  ]);
  return understood({ costs, supply: SUPPLY, demand: DEMAND }).doubts;
}

test("a doubt is the same doubt in other words", () => {
  const [doubt] = doubtsOf(["Wibble"]);
  const reworded = { ...doubt, message: "D1 wird nicht verwendet." };
  expect(doubt.cause).toBe("unusedColumn");
  expect(doubtKey(reworded)).toBe(doubtKey(doubt));
  expect(withoutRepeats([doubt, reworded])).toHaveLength(1);
});

test("a changed heading raises the doubt afresh, even past the part that the message shows", () => {
  const [before] = doubtsOf(["Wibble as it was agreed with the haulier A"]);
  const [after] = doubtsOf(["Wibble as it was agreed with the haulier B"]);
  expect(after.message).toBe(before.message);
  expect(doubtKey(after)).not.toBe(doubtKey(before));
});

test.each([
  ["on a sheet", undefined],
  ["in an array that has no address", (cells) => cells],
])("two cells with one cause and one heading are two doubts, %s", (_, place) => {
  expect(withoutRepeats(doubtsOf(["Wibble", "Wibble"], place))).toHaveLength(2);
});
