/** Working memory: what the first solve adds to the peak of a fresh process that holds the problem. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import type { Contender } from "./contender";
import { instanceOf, type FamilyName } from "./families";
import { library } from "./library";
import { caseName, table } from "./report";

const CASES: [FamilyName, number, number][] = [
  ["uniform", 1000, 1000],
  ["distance", 1000, 1000],
  ["uniform", 3162, 3162],
  ["distance", 3162, 3162],
];

export async function memory(lemon: Contender | null): Promise<void> {
  const row = table("Working memory, the result included", [
    "Problem",
    "Table MB",
    "ZnZ / table",
    "LEMON / table",
  ]);
  for (const problem of CASES) {
    const tableBytes = 8 * problem[1] * problem[2];
    const ours = Number(
      execFileSync(process.execPath, [...process.execArgv, __filename, JSON.stringify(problem)]),
    );
    const peer = lemon?.prepare(instanceOf(...problem));
    const theirs = (await peer?.run())?.bytes;
    peer?.close?.();
    row(caseName(...problem), tableBytes / 1e6, ours / tableBytes, theirs ? theirs / tableBytes : undefined);
  }
}

function measure([family, sources, destinations]: (typeof CASES)[number]): number {
  const problem = instanceOf(family, sources, destinations) as any;
  globalThis.gc!();
  const before = process.memoryUsage();
  library.solve(problem);
  const after = process.memoryUsage();
  // The resident size misses what fits into pages that the process has already, so the heap is asked too.
  const allocated = after.heapUsed + after.arrayBuffers - before.heapUsed - before.arrayBuffers;
  return Math.max(allocated, peakBytes() - before.rss);
}

/** On Linux, `maxRSS` includes the peak of the parent process. */
function peakBytes(): number {
  if (process.platform !== "linux") return 1024 * process.resourceUsage().maxRSS;
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))![1]);
}

if (require.main === module) console.log(measure(JSON.parse(process.argv[2])));
