const { Compilation, sources } = require("webpack");

const NAME = "AddinFilesPlugin";

/** Completes the files that the manifest names. */
class AddinFilesPlugin {
  apply(compiler) {
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      const stage = Compilation.PROCESS_ASSETS_STAGE_REPORT;
      compilation.hooks.processAssets.tap({ name: NAME, stage }, () => {
        if (compilation.errors.length > 0) return;
        const metadata = JSON.parse(compilation.getAsset("functions.json").source.source());
        const completed = JSON.stringify({ allowErrorForDataTypeAny: true, ...metadata }, null, 2);
        compilation.updateAsset("functions.json", new sources.RawSource(completed));

        // The manifest must name a script and outlives releases, so that one name has no hash.
        const [bundle] = compilation.entrypoints.get("znz").getEntrypointChunk().files;
        compilation.emitAsset("functions.js", compilation.getAsset(bundle).source);
      });
    });
  }
}

module.exports = { AddinFilesPlugin };
