/** A whole ZNZ.SOLVE (reading cells, the cache, the worker, building the spill) against the bare solve. */
import { buildSync } from "esbuild";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Run } from "./contender";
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
    // A new table for each call, so that none is answered from the cache.
    const instances = Array.from({ length: CALLS }, (_, seed) => instanceOf(family, SIZE, SIZE, seed));
    // The bare solves run by themselves, so that they do not pay for collecting the calls' garbage.
    const bare = instances.map((instance) => ZNZ.prepare(instance).run() as Run);
    const solves = bare.map(({ milliseconds }) => milliseconds);
    const calls: number[] = [];
    for (const [seed, { costs: flat, supply, demand }] of instances.entries()) {
      // Through JSON, as office.js delivers them.
      const costs: number[][] = supply.map((_, i) => JSON.parse(`[${flat!.subarray(i * SIZE, (i + 1) * SIZE)}]`));
      const start = performance.now();
      const spill: number[][] = await formulas.call(costs, supply, demand);
      calls.push(performance.now() - start);
      const cost = spill.reduce((sum, cells, i) => cells.reduce((part, quantity, j) => part + quantity * costs[i][j], sum), 0);
      if (cost !== bare[seed].cost) throw new Error(`The formula's plan costs ${cost} and the library's ${bare[seed].cost}.`);
    }
    const [call, solve] = [calls, solves].map((times) => median(times.slice(WARM_UP_CALLS)));
    row(caseName(family, SIZE, SIZE), call, solve, call / solve);
  }
  await formulas.stop();
}
