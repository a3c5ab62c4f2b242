/** What a browser test imports. Importing it adds the hooks that check and close each sandbox. */
import { type Browser, type BrowserContext, chromium } from "playwright-core";
import type { SandboxOptions } from "../../sandbox/page/driver";
import { PATIENCE_MS, type Sandbox, VIEWPORT, openSandboxIn } from "./sandbox-page";

export { EMPTY_WORKBOOK, EXAMPLE_1 } from "../../sandbox/workbook-spec";
export type { Sandbox, SandboxOptions };

let browser: Browser;
let context: BrowserContext;
const open: Sandbox[] = [];
let openBeforeTest = 0;
/** Tabs that earlier tests have finished with. Loading the grid takes far longer than opening a workbook. */
const spare: Sandbox[] = [];
const spoiled = new WeakSet<Sandbox>();

beforeAll(async () => {
  browser = await chromium.connect(process.env.SANDBOX_BROWSER!);
  // The tabs of one context share the browser's cache, but not a workbook.
  context = await browser.newContext({ viewport: VIEWPORT });
});

beforeEach(() => {
  openBeforeTest = open.length;
});

afterEach(async () => {
  const problems = open.flatMap((sandbox) => sandbox.takeProblems());
  for (const sandbox of open.splice(openBeforeTest)) {
    if (problems.length > 0 || spoiled.has(sandbox) || sandbox.page.isClosed()) await sandbox.page.close();
    else await sandbox.reset().then(() => spare.push(sandbox));
  }
  if (problems.length > 0) throw new Error(`The page reported:\n${problems.join("\n")}`);
});

afterAll(() => browser.close());

async function openTab(url: string, options: SandboxOptions): Promise<Sandbox> {
  const sandbox = await openSandboxIn(context, url, options);
  // An init script cannot be taken back, so a tab that was given one is not used again.
  const addInitScript = sandbox.page.addInitScript.bind(sandbox.page);
  sandbox.page.addInitScript = (...args) => (spoiled.add(sandbox), addInitScript(...args));
  return sandbox;
}

/** A sandbox that a test opens ends with that test. One opened in `beforeAll` lasts for the file. */
export async function openSandbox(
  options: SandboxOptions = {},
  url = process.env.SANDBOX_URL!,
): Promise<Sandbox> {
  const index = spare.findIndex(({ page }) => page.url().startsWith(url));
  const sandbox = index < 0 ? await openTab(url, options) : spare.splice(index, 1)[0];
  open.push(sandbox);
  if (index >= 0) await sandbox.open(options);
  return sandbox;
}

/** Repeats a check until it passes. If it never does, its last failure is the test's. */
export async function eventually<Result>(check: () => Result | Promise<Result>): Promise<Result> {
  for (const deadline = Date.now() + PATIENCE_MS / 2; ;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}
