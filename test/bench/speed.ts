/** The exact solver against its peers. */
import type { Contender } from "./contender";
import { findHighs, YALPS, ZNZ } from "./contenders";
import { instanceOf, type FamilyName } from "./families";
import { geometricMean, race } from "./race";
import { caseName, table } from "./report";
import type { Case, Selection } from "./selection";

const HEADLINE: Case[] = [
  ["uniform", 1000, 1000],
  ["distance", 1000, 1000],
  ["assignment", 1000, 1000],
  ["distance", 300, 300],
  ["distance", 50, 5000],
];
const PLANNER: Case[] = [
  ["spare-freight", 200, 5000],
  ["freight", 1000, 1000],
  ["products", 1000, 1000],
  ["zones", 1000, 1000],
  ["capacity-1", 500, 500],
  ["three-tiers", 50, 10_000],
];
const SEEDS = [1, 2, 3, 4, 5];
/** The first few solves of a problem wait for fresh pages of memory. With this long each, they are not the median. */
const STEADY_MS = 1200;

// prettier-ignore
const SQUARE: FamilyName[] = [
  "uniform", "distance", "squared-grid", "assignment", "products", "heavy-ties", "mostly-closed", "spare-supply",
  "short-supply", "lanes",
];
const SIDES = [10, 30, 100, 300, 1000, 2000];
const SIDES_FOR = { HiGHS: [30, 100, 300], YALPS: [10, 30, 100] };

/** The engine compiles hot code as it runs; an open workbook or a server is soon past that. */
export function warmUp(): void {
  for (const problem of [...HEADLINE, ...PLANNER, ...SQUARE.map((family): Case => [family, 100, 100])]) {
    const prepared = ZNZ.prepare(instanceOf(...problem, 0));
    for (let turn = 0; turn < 3; turn++) prepared.run();
  }
}

export const headline = (selection: Selection) => againstLemon("Against native code", HEADLINE, selection);
export const planner = (selection: Selection) => againstLemon("A planner's problems", PLANNER, selection);

async function againstLemon(title: string, cases: Case[], { lemon, wants }: Selection): Promise<void> {
  if (!lemon) return;
  const row = table(title, ["Problem", "ZnZ ms", "LEMON ms", "ZnZ / LEMON"]);
  const ratios: number[] = [];
  for (const problem of cases.filter(([family]) => wants(family))) {
    const times: number[][] = [];
    for (const seed of SEEDS) times.push(await raceOn(problem, [ZNZ, lemon], seed, STEADY_MS));
    const [ours, theirs] = [0, 1].map((k) => geometricMean(times.map((pair) => pair[k])));
    ratios.push(ours / theirs);
    row(caseName(...problem), ours, theirs, ours / theirs);
  }
  if (ratios.length === cases.length) row("geometric mean", "", "", geometricMean(ratios));
}

export async function families({ lemon, wants }: Selection): Promise<void> {
  const overPeer = async (family: FamilyName, side: number, peer: Contender) => {
    const [ours, theirs] = await raceOn([family, side, side], [ZNZ, peer]);
    return ours / theirs;
  };
  if (lemon) {
    const row = table("Square tables by size", ["Family", ...SIDES.map(String)]);
    for (const family of SQUARE.filter(wants)) {
      const ratios: number[] = [];
      for (const side of SIDES) ratios.push(await overPeer(family, side, lemon));
      row(family, ...ratios);
    }
  }

  const columns = [await findHighs(), YALPS].flatMap((peer) =>
    SIDES_FOR[peer.name].map((side: number) => ({ peer, side })),
  );
  const row = table("Against general solvers", [
    "Family",
    ...columns.map(({ peer, side }) => `${peer.name}, ${side}`),
  ]);
  for (const family of SQUARE.filter(wants)) {
    const ratios: number[] = [];
    for (const { peer, side } of columns) ratios.push(1 / (await overPeer(family, side, peer)));
    row(family, ...ratios);
  }
}

function raceOn(problem: Case, field: Contender[], seed = 1, budget?: number): Promise<number[]> {
  const instance = instanceOf(...problem, seed);
  return race(
    caseName(...problem),
    field.map((contender) => contender.prepare(instance)),
    budget,
  );
}
