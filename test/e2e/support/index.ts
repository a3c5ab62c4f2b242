/** What a browser test imports. Importing it adds the hooks that check and close each sandbox. */
import { type Browser, type BrowserContext, chromium } from "playwright-core";
import { PATIENCE_MS, type Sandbox, type SandboxOptions, VIEWPORT, openSandboxIn } from "./sandbox-page";

export { EMPTY_WORKBOOK, EXAMPLE_1 } from "../../sandbox/workbook-spec";
export type { Sandbox, SandboxOptions };

let browser: Browser;
let context: BrowserContext;
const open: Sandbox[] = [];
let openBeforeTest = 0;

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
  await Promise.all(open.splice(openBeforeTest).map((sandbox) => sandbox.page.close()));
  if (problems.length > 0) throw new Error(`The page reported:\n${problems.join("\n")}`);
});

afterAll(() => browser.close());

/** A sandbox that a test opens closes after that test. One opened in `beforeAll` lasts for the file. */
export async function openSandbox(
  options?: SandboxOptions,
  url = process.env.SANDBOX_URL!,
): Promise<Sandbox> {
  const sandbox = await openSandboxIn(context, url, options);
  open.push(sandbox);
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
