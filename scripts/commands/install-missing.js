// The first step of every command. It must run with no package installed.
const { existsSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { npm, root } = require("./npm");

function readJson(name) {
  const file = path.join(root, name);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}

const { packages } = readJson("package-lock.json");
const isInstalled = Object.entries(packages).every(
  ([folder, { version, optional, peer }]) =>
    folder === "" || optional || peer || readJson(`${folder}/package.json`)?.version === version,
);

if (!isInstalled) {
  console.error("Installing the project's packages...");
  // The npm that started us hands down its own flags, such as --global and --dry-run.
  npm("install --no-save --include=dev --global=false --dry-run=false --no-audit --no-fund");
}
