const { spawnSync } = require("node:child_process");
const path = require("node:path");

const root = path.join(__dirname, "../..");

/** Runs npm in the checkout and ends this process if it fails. Its output goes to stderr, to keep ours clean. */
function npm(command) {
  // Through the shell, since npm is a .cmd file on Windows.
  const { status } = spawnSync(`npm ${command}`, { cwd: root, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

module.exports = { npm, root };
