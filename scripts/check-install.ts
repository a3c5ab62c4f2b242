// Installs the package outside the checkout, from its tarball and from git, and uses it as a user would.
// The git install is of the last commit.
import assert from "node:assert/strict";
import { execFileSync, execSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:https";
import { tmpdir } from "node:os";
import path from "node:path";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { version } from "../package.json";
import { listFolder } from "../src/cli/addin-files";

const ROOT = path.join(__dirname, "..");

// Without what `npm run` hands down, so that the checkout's settings do not help the install.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_(legacy|omit|local_prefix)/.test(name)),
);

const CONSUMER = `
import { ProblemError, solve } from "znz";
const problem = { costs: [[1, 4], [null, 2]], supply: [5, 5], demand: [4, 6] };
const cost: number = solve(problem, { method: "OPTIMAL" }).cost;
// @ts-expect-error The types are real, not "any".
export const wrong = () => solve("costs");
export { cost, ProblemError };
`;

const BOTH_WAYS = `
import assert from "node:assert/strict";
import * as imported from "./imported.mjs";
import required from "./required.cjs";
assert.deepEqual([imported.cost, required.cost], [18, 18]);
assert.equal(imported.ProblemError, required.ProblemError);
`;

function shell(command: string, cwd: string): string {
  return execSync(command, { cwd, env, encoding: "utf8", stdio: "pipe" }).trim();
}

function checkContents(project: string): void {
  const unwanted = /^(@microsoft\/office-js|@univerjs|znz\/(src|test|scripts))\/|\/office\.js$/;
  const files = listFolder(path.join(project, "node_modules")).map(({ name }) => name);
  assert(files.includes("znz/dist/addin/taskpane.html"));
  assert.deepEqual(
    files.filter((name) => unwanted.test(name)),
    [],
  );
}

/** With no DOM, Node or Office types, and the package's own declarations checked. */
function checkLibrary(project: string): void {
  const compilerOptions = { strict: true, module: "Node16", lib: ["ES2020"], types: [] };
  const files = {
    "imported.mts": CONSUMER,
    "required.cts": CONSUMER,
    "both-ways.mjs": BOTH_WAYS,
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(path.join(project, name), content);
  for (const script of [require.resolve("typescript/bin/tsc"), "both-ways.mjs"])
    execFileSync(process.execPath, [script], { cwd: project, stdio: "inherit" });
}

function checkCommand(project: string): void {
  const znz = path.join("node_modules", ".bin", "znz");
  assert.equal(shell(`${znz} --version`, project), version);
  assert.match(shell(`${znz} --help`, project), /znz site <folder>/);

  const refused = spawnSync(`${znz} site site --url http://example.com`, { cwd: project, shell: true });
  assert.equal(refused.status, 1);
  assert.match(refused.stderr.toString(), /^znz: .*HTTPS.*\s*$/);

  shell(`${znz} site site --url https://example.com/znz`, project);
  const site = path.join(project, "site");
  const read = (name: string) => readFileSync(path.join(site, name), "utf8");
  for (const { name } of listFolder(site))
    assert(!read(name).includes("localhost"), `${name} names localhost`);
  const named = read("manifest.xml").match(/(?<=https:\/\/example\.com\/znz\/)[^"]+/g);
  assert(named?.includes("taskpane.html"));
  for (const name of named!) assert(existsSync(path.join(site, name)), `${name} is missing from the site`);
}

/** In a home of its own, which gets the certificate. */
async function checkServe(project: string): Promise<void> {
  const server = spawn(path.join(project, "node_modules/.bin/znz"), ["serve", "--port", "0"], {
    env: { ...env, HOME: project, TMPDIR: project },
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    let printed = "";
    for await (const chunk of server.stdout) if ((printed += chunk).includes("Upload My Add-in")) break;
    const address = printed.match(/https:\/\/localhost:\d+\//)?.[0];
    assert(address, `znz serve printed: ${printed}`);
    const ca = readFileSync(path.join(project, ".office-addin-dev-certs/ca.crt"));
    const [response] = await once(get(`${address}functions.json`, { ca }), "response");
    assert((await text(response)).includes(`${address}help.html#znzsolve`));
  } finally {
    server.kill();
  }
}

async function checkInstall(project: string, source: string): Promise<void> {
  console.log(`Installing ${source}`);
  mkdirSync(project);
  writeFileSync(path.join(project, "package.json"), "{}");
  shell(`npm install --no-audit --no-fund "${source}"`, project);
  checkContents(project);
  checkLibrary(project);
  checkCommand(project);
  if (process.platform === "linux") await checkServe(project);
  else console.log("Not checked: znz serve, which on this system would add to your trust store.");
}

async function main(): Promise<void> {
  const scratch = mkdtempSync(path.join(tmpdir(), "znz-install-"));
  try {
    shell(`npm pack --pack-destination "${scratch}"`, ROOT);
    await checkInstall(path.join(scratch, "tarball"), path.join(scratch, `znz-${version}.tgz`));
    await checkInstall(
      path.join(scratch, "git"),
      `git+${pathToFileURL(ROOT)}#${shell("git rev-parse HEAD", ROOT)}`,
    );
    console.log("Both installs work.");
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

void main();
