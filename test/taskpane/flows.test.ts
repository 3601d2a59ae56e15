import { layOutFlows } from "../../src/taskpane/result/flowLayout";
import { flowNodes } from "../../src/taskpane/result/flowNodes";
import { seeded } from "../support/random";

const total = (items) => items.reduce((sum, { quantity }) => sum + quantity, 0);

test("at any size, every site is drawn once, no bars overlap, and the bands carry all that is delivered", () => {
  for (let seed = 0; seed < 60; seed++) {
    const { int, list, pick } = seeded(seed);
    const sizes = [int(1, 30), pick([0, 1, 4, 25]), pick([1, 10, 300])];
    const [sources, hubs, customers] = sizes;
    const sites = list(sources + hubs + customers, (index) => ({ index, label: `S${index}`, name: `Site ${index}` }));
    const lane = (from, to) => ({ from, to, quantity: int(1, 500) });
    const deliveries = list(customers, (at) => lane(int(0, sources + hubs - 1), sources + hubs + at));
    const onwards = list(hubs, (at) => lane(sources + at, sources + hubs));
    const feeds = list(hubs, (at) => lane(int(0, sources + at - 1), sources + at));
    const lanes = [...feeds, ...onwards, ...deliveries];

    const { stops, bands, height } = layOutFlows(flowNodes(sites, lanes), lanes);
    const drawn = stops.flatMap(({ node }) => node?.sites.map(({ index }) => index) ?? []);
    expect(drawn.sort()).toEqual([...new Set(lanes.flatMap(({ from, to }) => [from, to]))].sort());
    expect(total(bands.filter(({ to }) => to.column === 2))).toBe(total(deliveries) + total(onwards));
    expect(bands.map(({ path }) => path).join()).not.toMatch(/NaN|undefined/);
    expect(height).toBeLessThan(1100);
    for (const column of [0, 1, 2]) {
      const bars = stops.filter(({ node }) => node?.column === column);
      bars.slice(1).forEach(({ y }, at) => expect(y).toBeGreaterThan(bars[at].y + bars[at].height));
    }
  }
});
