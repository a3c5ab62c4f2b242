/** The exact solver against its peers. */
import type { Contender } from "./contender";
import { findHighs, YALPS, ZNZ } from "./contenders";
import { FAMILIES, forEachRoute, instanceOf, type FamilyName } from "./families";
import { geometricMean, race } from "./race";
import { caseName, table } from "./report";

type Case = [FamilyName, number, number];

const HEADLINE: Case[] = [
  ["uniform", 1000, 1000],
  ["distance", 1000, 1000],
  ["assignment", 1000, 1000],
  ["distance", 300, 300],
  ["distance", 50, 5000],
];
const HEADLINE_SEEDS = [1, 2, 3, 4, 5];
const SIZES = [10, 30, 100, 300, 1000, 3000];

const ALL: Case[] = [
  ...(Object.keys(FAMILIES) as FamilyName[]).flatMap((family) =>
    SIZES.map((size): Case => [family, size, size]),
  ),
  ["lanes", 5000, 5000],
  ...(["uniform", "distance"] as const).flatMap((family): Case[] => [
    [family, 50, 5000],
    [family, 5000, 50],
  ]),
];

/** The engine compiles hot code as it runs; an open workbook or a server is soon past that. */
export function warmUp(): void {
  for (const [family, sources, destinations] of [...HEADLINE, ...ALL.filter(([, size]) => size === 100)]) {
    const prepared = ZNZ.prepare(instanceOf(family, sources, destinations, 0));
    for (let turn = 0; turn < 3; turn++) prepared.run();
  }
}

export async function headline(lemon: Contender | null): Promise<void> {
  if (!lemon) return;
  const row = table(`Against LEMON: geometric means over ${HEADLINE_SEEDS.length} seeds`, [
    "Problem",
    "ZnZ ms",
    "LEMON ms",
    "ZnZ / LEMON",
  ]);
  const ratios: number[] = [];
  for (const problem of HEADLINE) {
    const times: number[][] = [];
    for (const seed of HEADLINE_SEEDS) {
      const instance = instanceOf(...problem, seed);
      times.push(await race(caseName(...problem), [ZNZ.prepare(instance), lemon.prepare(instance)]));
    }
    const [ours, theirs] = [0, 1].map((k) => geometricMean(times.map((pair) => pair[k])));
    ratios.push(ours / theirs);
    row(caseName(...problem), ours, theirs, ours / theirs);
  }
  row("geometric mean", "", "", geometricMean(ratios));
}

export async function families(lemon: Contender | null): Promise<void> {
  const peers = [await findHighs(), YALPS];
  const row = table("All families", [
    "Problem",
    "ZnZ ms",
    "ZnZ / LEMON",
    ...peers.map(({ name }) => `${name} / ZnZ`),
  ]);
  for (const problem of ALL) {
    const instance = instanceOf(...problem);
    let routes = 0;
    forEachRoute(instance, () => routes++);
    const field = [ZNZ, ...(lemon ? [lemon] : []), ...peers].filter(({ largest }) => routes <= largest);
    const times = await race(
      caseName(...problem),
      field.map((contender) => contender.prepare(instance)),
    );
    const overUs = (peer: Contender | null) =>
      field.includes(peer!) ? times[field.indexOf(peer!)] / times[0] : undefined;
    row(caseName(...problem), times[0], lemon ? 1 / overUs(lemon)! : undefined, ...peers.map(overUs));
  }
}
