import type { BrowserContext, Frame, Page } from "playwright-core";
import type { Driver, SandboxOptions } from "../../sandbox/page/driver";

const CELL_EDITOR = "#__editor___INTERNAL_EDITOR__DOCS_NORMAL";

export const VIEWPORT = { width: 1280, height: 800 };

/** Generous, for a loaded machine: a wait ends as soon as its condition holds. */
export const PATIENCE_MS = 60_000;

type Remote<Api> = {
  [Name in keyof Api]: Api[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

/** An open sandbox: the members of SandboxPage, and those of the driver that runs in the page. */
export type Sandbox = SandboxPage & Remote<Driver>;

class SandboxPage {
  private problems: string[] = [];

  constructor(readonly page: Page) {
    page.setDefaultTimeout(PATIENCE_MS);
    page.on("pageerror", (error) => this.problems.push(error.stack || error.message));
    page.on("crash", () => this.problems.push("The page crashed."));
  }

  /** The add-in's page: the task pane, and the runtime of the formulas. */
  get pane(): Frame {
    return this.page
      .mainFrame()
      .childFrames()
      .find((frame) => frame.url().includes("/addin/"))!;
  }

  /** Uncaught errors, bridge failures and outside requests since the last time that they were taken. */
  takeProblems(): string[] {
    return this.problems.splice(0);
  }

  /** Types into a cell with the keyboard, and leaves the cell in edit mode. */
  async startEditing(this: Sandbox, address: string, text = "1"): Promise<void> {
    await this.select(address);
    await this.page.locator(CELL_EDITOR).pressSequentially(text);
    await this.page.waitForFunction("sandbox.isEditing()");
  }

  async stopEditing(key: "Enter" | "Escape" = "Escape"): Promise<void> {
    await this.page.locator(CELL_EDITOR).press(key);
    await this.page.waitForFunction("!sandbox.isEditing()");
  }

  /** Types into a cell with the keyboard, and presses Enter. */
  async type(this: Sandbox, address: string, text: string): Promise<void> {
    await this.startEditing(address, text);
    await this.stopEditing("Enter");
  }

  /** Undoes what a test may have done to the tab, so that the next test can use it. */
  async reset(this: Sandbox): Promise<void> {
    await this.stop();
    await this.page.unrouteAll({ behavior: "ignoreErrors" });
    await this.page.emulateMedia({
      colorScheme: null,
      forcedColors: null,
      reducedMotion: null,
      contrast: null,
    });
    await this.page.setViewportSize(VIEWPORT);
    await this.page.mouse.move(0, 0);
  }

  async ready(): Promise<void> {
    await this.page.locator("body[data-ready], #failures:not(:empty)").first().waitFor();
    const failure = await this.page.locator("#failures").textContent();
    if (failure) throw new Error(`The sandbox did not start: ${failure}`);
  }
}

/** Arguments and results cross as JSON, which is many times faster for a large table than Playwright's format. */
async function drive(page: Page, name: string, args: unknown[]): Promise<unknown> {
  const json = await page.evaluate(
    async ([name, args]) => JSON.stringify(await (window as any).sandbox[name](...JSON.parse(args))),
    [name, JSON.stringify(args)],
  );
  return json && JSON.parse(json);
}

/** Opens the sandbox in a new tab. */
export async function openSandboxIn(
  context: BrowserContext,
  url: string,
  { workbook, ...host }: SandboxOptions = {},
): Promise<Sandbox> {
  const page = await context.newPage();
  const sandbox = new SandboxPage(page);
  await page.goto(`${url}?${new URLSearchParams(host)}`);
  await sandbox.ready();
  for (const name of await page.evaluate<string[]>("Object.keys(sandbox)"))
    Object.assign(sandbox, { [name]: (...args: unknown[]) => drive(page, name, args) });
  if (workbook) await drive(page, "open", [{ workbook, ...host }]);
  return sandbox as Sandbox;
}
