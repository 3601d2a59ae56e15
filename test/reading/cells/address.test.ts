import { formatAddress, parseAddress } from "../../../src/base/address";

describe("addresses", () => {
  test.each(["B2", "AA10:XFD1048576", "Data!B2:E4", "'Q1 plan'!A1", "'It''s'!A1:B2", "'A1'!A1", "'a!b'!C3"])(
    "%s survives a round trip",
    (text) => expect(formatAddress(parseAddress(text))).toBe(text),
  );
  test("dollar signs, corners in any order and whole columns are read", () => {
    expect(formatAddress(parseAddress("=$e$4:b2"))).toBe("B2:E4");
    expect(formatAddress(parseAddress("B:C"))).toBe("B1:C1048576");
  });
  test.each(["", "Costs", "B", "A0", "XFE1", "A1:B", "A1:", "A1,B2", "Table1[Cost]"])("%j is no address", (text) =>
    expect(parseAddress(text)).toBeNull(),
  );
});
