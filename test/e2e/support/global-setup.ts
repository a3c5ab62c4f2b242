import { execSync } from "node:child_process";
import { chromium } from "playwright-core";
import { ROOT } from "../../sandbox/bundle";
import { startServer } from "../../sandbox/server";
import { launchOptions } from "./browser";

/** Builds the add-in, then starts the one server and the one browser that all browser tests share. */
export default async function setUp(): Promise<void> {
  if (!process.env.ZNZ_ADDIN) execSync("npm run --silent build:addin", { cwd: ROOT, stdio: "inherit" });
  const server = await startServer({ addinFolder: process.env.ZNZ_ADDIN });
  const browser = await chromium.launchServer({ ...launchOptions(), host: "127.0.0.1" });
  process.env.SANDBOX_URL = server.url;
  process.env.SANDBOX_BROWSER = browser.wsEndpoint();
  Object.assign(globalThis, { stopSandbox: () => Promise.all([browser.close(), server.close()]) });
}
