import path from "node:path";
import { Compilation, sources, type Compiler } from "webpack";
import { helpFiles } from "./help";
import { indexPage } from "./index-page";
import { completeMetadata } from "./metadata";
import { thirdPartyNotices } from "./notices";
import { SAMPLE_FILE, sampleWorkbook } from "./sample-workbook";

const NAME = "AddinFilesPlugin";

/** Writes what the add-in holds besides its page and bundles. */
export class AddinFilesPlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      const stage = Compilation.PROCESS_ASSETS_STAGE_REPORT;
      compilation.hooks.processAssets.tapPromise({ name: NAME, stage }, async () => {
        if (compilation.errors.length === 0) await addFiles(compilation);
      });
    });
  }
}

async function addFiles(compilation: Compilation): Promise<void> {
  const contentOf = (name: string) => compilation.getAsset(name)!.source.source();
  const metadata = completeMetadata(contentOf("functions.json").toString());
  compilation.updateAsset("functions.json", new sources.RawSource(metadata));

  const [bundle] = compilation.entrypoints.get("znz")!.getEntrypointChunk().files;
  const files = {
    // The manifest must name a script, and it outlives releases, so this copy has no hash.
    // The shared runtime loads the page, and with it the hashed bundle.
    "functions.js": contentOf(bundle),
    "index.html": indexPage(),
    "third-party-notices.txt": thirdPartyNotices(compilation),
    [SAMPLE_FILE]: await sampleWorkbook(),
    ...helpFiles(path.join(compilation.compiler.context, "docs")),
  };
  for (const [name, content] of Object.entries(files))
    compilation.emitAsset(name, new sources.RawSource(content), { minimized: true });
}
