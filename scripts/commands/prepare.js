// npm runs this when it packs the project or installs it from git, which need a build,
// and also after every plain install in a checkout, which does not.
const { realpathSync, rmSync } = require("node:fs");
const path = require("node:path");
const { npm, root } = require("./npm");

const { npm_command: command, npm_config_local_prefix: project, npm_config_global: global } = process.env;
const isPlainInstall =
  !["pack", "publish"].includes(command) && global !== "true" && project && realpathSync(project) === root;

// npm would report success, and leave a link to the temporary clone that it then deletes.
if (global === "true" && process.env._PACOTE_NO_PREPARE_) {
  console.error(
    'npm cannot install ZnZ globally from git. Run "npm pack <git URL>" and install that tarball.',
  );
  process.exit(1);
}

if (!isPlainInstall) {
  // tsc leaves the output of source files that have gone.
  rmSync(path.join(root, "dist/lib"), { recursive: true, force: true });
  npm("run build");
}
