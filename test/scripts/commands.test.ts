import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, realpathSync } from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { folderWith } from "../cli/fixtures";

const COMMANDS = path.join(__dirname, "../../scripts/commands");

/** Runs one of the scripts in a checkout that holds `files`, with an npm that only says what it was asked. */
function npmCallOf(script: string, files: Record<string, object>, settings = {}) {
  const json = Object.entries(files).map(([name, content]) => [name, JSON.stringify(content)]);
  const root = realpathSync(folderWith(Object.fromEntries(json)));
  cpSync(COMMANDS, path.join(root, "scripts/commands"), { recursive: true });
  const npm = `module.exports = { npm: console.log, root: ${JSON.stringify(root)} };`;
  cpSync(folderWith({ "npm.js": npm }), path.join(root, "scripts/commands"), { recursive: true });
  const { status, stdout, stderr } = spawnSync(process.execPath, [`scripts/commands/${script}`], {
    cwd: root,
    env: { ...process.env, npm_config_global: "", npm_config_local_prefix: root, ...settings },
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

describe("installing what is missing", () => {
  const packages = {
    "": { version: "1.0.0" },
    "node_modules/needed": { version: "2.0.0" },
    "node_modules/for-another-system": { version: "1.0.0", optional: true },
  };

  test.each([
    ["installs in a fresh clone", {}, /^install --no-save --include=dev/],
    ["installs when the lock file has moved on", { version: "1.0.0" }, /^install/],
    ["does nothing when all is there", { version: "2.0.0" }, /^$/],
  ])("%s", (_, installed, call) => {
    const files = { "package-lock.json": { packages } };
    if ("version" in installed) files["node_modules/needed/package.json"] = installed;
    expect(npmCallOf("install-missing.js", files)).toMatch(call);
  });
});

describe("prepare", () => {
  test.each([
    ["npm install in the checkout", { npm_command: "install" }, ""],
    ["npm ci in the checkout", { npm_command: "ci" }, ""],
    ["npm pack", { npm_command: "pack" }, "run build"],
    ["npm install --global .", { npm_command: "install", npm_config_global: "true" }, "run build"],
    [
      "another project's install",
      { npm_command: "install", npm_config_local_prefix: __dirname },
      "run build",
    ],
  ])("builds only when the result is used elsewhere: %s", (_, settings, call) => {
    expect(npmCallOf("prepare.js", {}, settings).trim()).toBe(call);
  });

  test("refuses a global install from git, which npm would leave broken", () => {
    const settings = { npm_config_global: "true", _PACOTE_NO_PREPARE_: "git+file:///znz" };
    expect(() => npmCallOf("prepare.js", {}, settings)).toThrow(/npm pack/);
  });
});

test("a server ends when the shell that started it is killed", async () => {
  const server = [
    "--require",
    path.join(COMMANDS, "end-with-parent.js"),
    "--eval",
    'console.log("ready"); setTimeout(() => console.error("left behind"), 60_000);',
  ];
  const start = `child_process.spawn(process.execPath, ${JSON.stringify(server)}, { stdio: "inherit" })`;
  const shell = spawn(process.execPath, ["--eval", start]);
  const errors = text(shell.stderr);
  await once(shell.stdout, "data");
  shell.kill();
  // The pipe closes when the last process that holds it has ended.
  expect(await errors).toBe("");
});
