import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

const ON_PATH = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const ON_MAC = ["Google Chrome", "Microsoft Edge", "Chromium"];
const ON_WINDOWS = [
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
  "Chromium/Application/chrome.exe",
];

function usualPlaces(env: NodeJS.ProcessEnv, platform: string): string[] {
  if (platform === "win32")
    return [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA].flatMap((folder) =>
      folder ? ON_WINDOWS.map((program) => path.join(folder, program)) : [],
    );
  if (platform === "darwin") return ON_MAC.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);
  const folders = (env.PATH ?? "").split(path.delimiter);
  return ON_PATH.flatMap((name) => folders.map((folder) => path.join(folder, name)));
}

/** The browser that ZNZ_BROWSER names, or else an installed Chromium, Chrome or Edge. */
export function findBrowser(env = process.env, platform: string = process.platform): string | undefined {
  if (!env.ZNZ_BROWSER) return usualPlaces(env, platform).find((file) => existsSync(file));
  if (!existsSync(env.ZNZ_BROWSER))
    throw new Error(`ZNZ_BROWSER is ${env.ZNZ_BROWSER}, which does not exist.`);
  return env.ZNZ_BROWSER;
}

function playwrightsBrowser(): string {
  if (!existsSync(chromium.executablePath())) {
    const installer = path.join(path.dirname(require.resolve("playwright-core/package.json")), "cli.js");
    execFileSync(process.execPath, [installer, "install", "chromium", "--no-shell"], { stdio: "inherit" });
  }
  return chromium.executablePath();
}

export const launchOptions = () => ({
  executablePath: findBrowser() ?? playwrightsBrowser(),
  args: ["--disable-gpu"],
});
