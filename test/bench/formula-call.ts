/** Both ends of a formula call, bundled as in the add-in, with a Node thread in the place of the Web Worker. */
import { parentPort, Worker } from "node:worker_threads";
import { solve } from "../../src/functions/formulas";
import { PLAIN_HOST } from "../../src/functions/host";
import { createRun } from "../../src/worker/run";
import { serve } from "../../src/worker/serve";

if (parentPort)
  parentPort.on(
    "message",
    serve((reply) => parentPort!.postMessage(reply)),
  );

export function startFormulas() {
  const thread = new Worker(__filename);
  const worker: any = {
    postMessage: (request, buffers) => thread.postMessage(request, buffers),
    terminate: () => thread.terminate(),
  };
  const host = {
    ...PLAIN_HOST,
    run: createRun(async () => {
      thread.on("message", (data) => worker.onmessage({ data }));
      return worker;
    }),
  };
  return {
    call: (costs: number[][], supply: number[], demand: number[]) =>
      solve(
        {
          costs: { cells: costs },
          supply: { cells: supply.map((amount) => [amount]) },
          demand: { cells: [demand] },
        },
        host,
      ),
    stop: () => thread.terminate(),
  };
}
