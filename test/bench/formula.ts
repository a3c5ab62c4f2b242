/** A whole ZNZ.SOLVE (reading cells, the cache, the worker, building the spill) against the bare solve. */
import { buildSync } from "esbuild";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ZNZ } from "./contenders";
import { instanceOf } from "./families";
import { median } from "./race";
import { caseName, table } from "./report";

const SIZE = 1000;
const WARM_UP_CALLS = 5;
const CALLS = 20;

export async function formula(): Promise<void> {
  const outfile = join(__dirname, "../../.cache/bench/formula-call.js");
  buildSync({
    entryPoints: [join(__dirname, "formula-call.ts")],
    outfile,
    bundle: true,
    platform: "node",
    logLevel: "error",
  });
  const formulas = createRequire(__filename)(outfile).startFormulas();
  const row = table("A whole formula call", ["Problem", "Call ms", "Solve ms", "Call / solve"]);

  for (const family of ["uniform", "distance"] as const) {
    const calls: number[] = [];
    const solves: number[] = [];
    // A new table for each call, so that none is answered from the cache.
    for (let seed = 0; seed < CALLS; seed++) {
      const instance = instanceOf(family, SIZE, SIZE, seed);
      const rows = instance.supply.map((_, i) => [...instance.costs!.subarray(i * SIZE, (i + 1) * SIZE)]);
      // Through JSON, as office.js delivers them.
      const costs: number[][] = JSON.parse(JSON.stringify(rows));
      const bare = await ZNZ.prepare(instance).run();
      const start = performance.now();
      const spill: number[][] = await formulas.call(costs, instance.supply, instance.demand);
      calls.push(performance.now() - start);
      solves.push(bare.milliseconds);
      const cost = spill.reduce(
        (sum, cells, i) => cells.reduce((part, quantity, j) => part + quantity * costs[i][j], sum),
        0,
      );
      if (cost !== bare.cost)
        throw new Error(`The formula's plan costs ${cost} and the library's ${bare.cost}.`);
    }
    const [call, solve] = [calls, solves].map((times) => median(times.slice(WARM_UP_CALLS)));
    row(caseName(family, SIZE, SIZE), call, solve, call / solve);
  }
  await formulas.stop();
}
