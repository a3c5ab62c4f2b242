/** For the sandbox's own tests: a tiny add-in in place of ZnZ, so that only the test talks to the bridge. */
import path from "node:path";
import { startServer } from "../../sandbox/server";
import { type Sandbox, type SandboxOptions, openSandbox } from ".";

let server: Awaited<ReturnType<typeof startServer>>;

beforeAll(async () => {
  server = await startServer({ addinFolder: path.join(__dirname, "probe") });
});

afterAll(() => server.close());

export const openProbe = (options?: SandboxOptions) => openSandbox(options, server.url);

type Batch = (workbook: any, sync: () => Promise<void>) => unknown;

/** Runs a batch in the add-in through `Excel.run`. An Office error comes back as `{ error: code }`. */
export function run(sandbox: Sandbox, batch: Batch, options = {}): Promise<any> {
  return sandbox.pane.evaluate(
    `Excel.run(${JSON.stringify(options)}, async (context) => (${batch})(context.workbook, () => context.sync()))
       .catch((error) => ({ error: error.code ?? error.message }))`,
  );
}
