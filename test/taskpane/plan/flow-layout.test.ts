import { layOutFlow, MOST_BARS } from "../../../src/taskpane/plan/flow-layout";
import { between, seeded } from "../../support/random";

const sum = (items: any[], key: string) => items.reduce((total, item) => total + item[key], 0);

test.each([1, 5, 13, 3000])(
  "with %i lines a side every unit is drawn once, and no two labels meet",
  (lines) => {
    const random = seeded(lines);
    const routes = Array.from({ length: 2 * lines - 1 }, (_, k) => ({
      source: k >> 1,
      destination: (k + 1) >> 1,
      quantity: between(random, 1, 9) ** 4,
    }));
    const { sources, destinations, bands, height } = layOutFlow(routes);
    expect(sum(bands, "quantity")).toBe(sum(routes, "quantity"));
    for (const bars of [sources, destinations]) {
      expect(bars).toHaveLength(Math.min(lines, MOST_BARS));
      expect(sum(bars, "lines")).toBe(lines);
      const middles = [-13, ...bars.map((bar) => bar.top + bar.height / 2), height + 13];
      middles.slice(1).forEach((middle, k) => expect(middle - middles[k]).toBeGreaterThan(25.9));
      for (const bar of bars)
        expect(
          sum(
            bands.filter(({ from, to }) => from === bar || to === bar),
            "width",
          ),
        ).toBeCloseTo(bar.height);
    }
  },
);

test("the smallest lines are the ones that share a bar", () => {
  const routes = Array.from({ length: 14 }, (_, source) => ({
    source,
    destination: 0,
    quantity: source + 1,
  }));
  expect(layOutFlow(routes).sources.at(-1)).toMatchObject({ lines: 3, quantity: 6 });
});
