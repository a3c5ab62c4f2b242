/** The solvers that run in this process. */
import { solve as solveYalps } from "yalps";
import { linearProgram, optimumOf, startHighs } from "../support/highs";
import { timed, type Contender } from "./contender";
import { forEachRoute, type Instance } from "./families";
import { library } from "./library";

export const ZNZ: Contender = {
  name: "ZnZ",
  largest: Infinity,
  prepare: ({ costs, lanes, supply, demand }) => ({
    run: () =>
      timed(
        () =>
          (lanes ? library.solveLanes({ lanes, supply, demand }) : library.solve({ costs, supply, demand }))
            .cost,
      ),
  }),
};

/** The package takes its problem as text, so its time includes reading that text, though not writing it. */
export async function findHighs(): Promise<Contender> {
  const highs = await startHighs();
  return {
    name: "HiGHS",
    largest: 100_000,
    prepare(instance) {
      const program = linearProgram({ ...instance, lanes: asLanes(instance) });
      return { run: () => timed(() => optimumOf(highs, program)!) };
    },
  };
}

export const YALPS: Contender = {
  name: "YALPS",
  largest: 10_000,
  prepare(instance) {
    const { supply, demand } = instance;
    const supplyIsAmple = supply.reduce((a, b) => a + b) >= demand.reduce((a, b) => a + b);
    const bounds = (prefix: string, list: number[], ample: boolean) =>
      list.map((amount, k) => [prefix + k, ample ? { max: amount } : { min: amount }] as const);
    const model = {
      direction: "minimize" as const,
      objective: "cost",
      constraints: [...bounds("s", supply, supplyIsAmple), ...bounds("d", demand, !supplyIsAmple)],
      variables: asLanes(instance).map(
        ({ source, destination, cost }, k) =>
          [k, { cost, [`s${source}`]: 1, [`d${destination}`]: 1 }] as const,
      ),
    };
    return { run: () => timed(() => solveYalps(model, { maxPivots: Infinity }).result) };
  },
};

function asLanes(instance: Instance) {
  const lanes: { source: number; destination: number; cost: number }[] = [];
  forEachRoute(instance, (source, destination, cost) => lanes.push({ source, destination, cost }));
  return lanes;
}
