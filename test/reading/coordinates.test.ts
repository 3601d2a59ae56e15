import { formatAddress, parseAddress, rectAt } from "../../src/base/address";
import { findCoordinateTables, locate } from "../../src/reading/coordinates";
import { distanceTable } from "../../src/reading/distances";
import { understood } from "../support/areas";
import { sheetFrom } from "../support/sheets";

function areaOf(text, name = "Data") {
  const { cells } = sheetFrom(text, name);
  const width = Math.max(...cells.map(({ length }) => length));
  return {
    cells: cells.map((row) => Array.from({ length: width }, (_, at) => row[at] ?? null)),
    address: { sheet: name, ...rectAt(0, 0, cells.length, width) },
  };
}

function find(text, names = ["Reno", "Waco"], homes = {}) {
  return locate(findCoordinateTables([areaOf(text)], names), names, homes);
}

const BOTH = [
  [-119.8, 39.5],
  [-97.1, 31.5],
];

test.each([
  ["a list", "Site|Latitude|Longitude\nWaco|31.5|-97.1\nReno|39.5|-119.8"],
  ["the longitude first, and the names last", "Lng|Lat|Code|Town\n-119.8|39.5|7|reno\n-97.1|31.5|8|WACO"],
  ["German headings", "Werk|Breitengrad|Längengrad\nReno|39,5|-119,8\nWaco|31,5|−97,1"],
  ["hemispheres", "Site|Lat (°)|Lon (°)\nReno|39.5° N|119.8° W\nWaco|31.5N|97.1w"],
  ["a column for each site", "|Reno|Waco\nLatitude|39.5|31.5\nLongitude|-119.8|-97.1"],
  ["the margin of a grid", "|Long Beach|Lat|Long\nReno|4|39.5|-119.8\nWaco|5|31.5|-97.1"],
  ["a row for each product", "Site|Item|Lat|Lon\nReno|Tea\nReno|Rice|39.5|-119.8\nWaco|Tea|31.5|-97.1\nWaco|Rice"],
  ["two tables with no gap", "Site|Lat|Lon\nReno|39.5|-119.8\nShop|Lat|Lon\nWaco|31.5|-97.1"],
])("coordinates are found in %s", (_, text) => {
  expect(find(text)).toMatchObject({ positions: BOTH, problems: [] });
});

test("a list of lanes gives each end its own pair", () => {
  const { positions } = find(
    `From|To|From lon|From lat|To lon|To lat
    Reno|Erie|-119.8|39.5|-80|42
    Reno|Gary|-119.8|39.5|-87|41
    Waco|Erie|-97.1|31.5|-80|42`,
    ["Reno", "Waco", "Erie", "Gary"],
  );
  expect(positions).toEqual([...BOTH, [-80, 42], [-87, 41]]);
});

test("a plant and a customer with one name each take their own table, and never the other's", () => {
  const text = "Plant|Lat|Lon\n1|10|11\n\nShop|Lat|Lon\n1|20|21\n2|30|31";
  const [plants, shops] = ["Data!A1:A2", "Data!A4:A6"].map(parseAddress);
  expect(find(text, ["1", "2"], { own: plants, other: shops }).positions).toEqual([[11, 10], undefined]);
  const { positions, sources } = find(text, ["1"], { own: shops, other: plants });
  expect(positions).toEqual([[21, 20]]);
  expect(sources.map((address) => formatAddress(address))).toEqual(["Data!A4:C6"]);
});

test.each([
  ["95|10", "B3 holds 95. Type a latitude in decimal degrees, from -90 to 90. Check the order of the columns."],
  ["10|181", "C3 holds 181. Type a longitude in decimal degrees, from -180 to 180."],
  ["10|", "C3 is blank. Type a longitude in decimal degrees, from -180 to 180."],
  ["10 E|10", "B3 holds 10 E. Type a latitude in decimal degrees, from -90 to 90. Check the order of the columns."],
  ["0|0", undefined],
])("a site at %s has no place", (cells, message) => {
  const { positions, problems } = find(`Site|Lat|Lon\nReno|39.5|-119.8\nWaco|${cells}`);
  expect(positions).toEqual([BOTH[0], undefined]);
  expect(problems[0]?.message).toBe(message);
});

describe("the map and TP.DISTANCES read a cell alike", () => {
  const sites = (latitude, longitude) => ({
    cells: [
      ["Site", "Lat", "Lon"],
      ["Waco", latitude, longitude],
    ],
  });
  const onMap = (area) => locate(findCoordinateTables([area], ["Waco"]), ["Waco"], {});
  const WACO = sites(31.55, -97.15);

  test.each([
    [31.55, "97.15 W"],
    ["31.55° N", "97.15°w"],
    ["31,55", "−97,150"],
    ["31.550", "(97.15)"],
  ])("%s and %s", (latitude, longitude) => {
    const area = sites(latitude, longitude);
    expect(onMap(area).positions).toEqual([[-97.15, 31.55]]);
    expect(distanceTable([area, WACO])[1]).toEqual(["Waco", 0]);
    expect(distanceTable([{ cells: area.cells.slice(1) }, WACO])[1]).toEqual(["Waco", 0]);
  });

  test.each([["97.15 N"], ["-97.15 W"], [181], ["west"], [null]])("%s is no longitude", (longitude) => {
    const area = sites(31.55, longitude);
    expect(onMap(area).problems[0].message).toMatch(/^C2 .*Type a longitude/);
    expect(() => distanceTable([area, WACO])).toThrow(/^Row 2, column 3 of from .*Type a longitude/);
  });
});

test("a coordinate with a hemisphere is no name, and raises no doubt in the supply", () => {
  const supply = [
    ["Lon", "Lat", "Plant", "Supply"],
    ["119.8 W", "39.5 N", "Reno", 30],
    ["97.15 W", "31.55 N", "Waco", 40],
  ];
  expect(understood({ costs: [[1], [2]], supply, demand: [[50]] })).toMatchObject({
    names: ["Reno", "Waco", expect.any(String)],
    doubts: [],
  });
});
