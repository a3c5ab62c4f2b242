import { copyFileSync, mkdirSync } from "node:fs";
import path from "node:path";
import { AppType, startDebugging, stopDebugging } from "office-addin-debugging";
import { getRegisteredAddIns } from "office-addin-dev-settings";
import { OfficeAddinManifest } from "office-addin-manifest";
import { DEFAULT_PORT } from "../../src/cli/address";
import { CommandError } from "../../src/cli/command-error";
import { serve, uploadInstructions, type Serving } from "../../src/cli/serve";

const ROOT = path.join(__dirname, "../..");
const ADDIN = path.join(ROOT, "dist/addin");

export async function sideloadOnDesktop(): Promise<void> {
  const serving = await serve(ADDIN, DEFAULT_PORT);
  await launch(serving, desktopManifest(), { appType: AppType.Desktop });
  console.log('Excel loads ZnZ from this process. Ctrl+C ends it; "npm stop" then takes ZnZ out of Excel.');
}

/** Without the address of a workbook there is nothing to open, and the manifest is uploaded by hand. */
export async function sideloadOnWeb(workbook?: string): Promise<void> {
  const document = workbook && documentAddress(workbook);
  const serving = await serve(ADDIN, DEFAULT_PORT);
  if (document) {
    await launch(serving, serving.manifest, { appType: AppType.Web, document });
    console.log(
      "In the workbook that opens, turn on developer mode and accept the manifest. Ctrl+C stops serving.",
    );
  } else {
    console.log(uploadInstructions(serving));
    console.log('\nTo skip the upload: npm run start:web -- --document "<the address of a workbook>"');
  }
}

export async function undoSideload(): Promise<void> {
  const manifest = desktopManifest();
  const { id } = await OfficeAddinManifest.readManifestFile(manifest);
  const isSideloaded = async () => (await getRegisteredAddIns()).some((addin) => addin.id === id);
  if (!(await isSideloaded())) return console.log("ZnZ is not sideloaded in desktop Excel.");
  await stopDebugging(manifest);
  // stopDebugging only logs a failure to unregister.
  if (await isSideloaded()) throw new CommandError("ZnZ is still sideloaded. Close Excel and try again.");
  console.log("ZnZ is out of desktop Excel from its next start.");
}

async function launch(serving: Serving, manifest: string, target: { appType: AppType; document?: string }) {
  try {
    await startDebugging(manifest, { ...target, enableDebugging: false });
  } catch (error) {
    serving.close();
    throw new CommandError(`${(error as Error).message}\n"npm run sandbox" runs ZnZ without Excel.`);
  }
}

/** A copy under our own name: on a Mac, unregistering deletes any add-in whose file has the same name. */
function desktopManifest(): string {
  const copy = path.join(ROOT, ".cache/znz.xml");
  mkdirSync(path.dirname(copy), { recursive: true });
  copyFileSync(path.join(ROOT, "manifest.xml"), copy);
  return copy;
}

/** Microsoft's tool appends "&name=value" to the address, which must therefore end in a query. */
function documentAddress(workbook: string): string {
  if (!workbook.startsWith("https://") || !URL.canParse(workbook))
    throw new CommandError(`"${workbook}" is not the HTTPS address of a workbook on OneDrive or SharePoint.`);
  const url = new URL(workbook);
  url.hash = "";
  url.search ||= "web=1";
  return url.href;
}
