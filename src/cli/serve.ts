import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { MANIFEST, readAddinFile } from "./addin-files";
import { BUILT_ADDRESS, localAddress } from "./address";
import { developmentCertificate } from "./certificate";
import { listenOnLoopback, type Listening } from "./loopback";
import { respond } from "./respond";

export interface Serving extends Listening {
  address: string;
  /** The path of a manifest for that address. */
  manifest: string;
}

export async function serve(addin: string, port: number): Promise<Serving> {
  const listening = await listenOnLoopback(port, await developmentCertificate(), (request, response) =>
    respond(addin, request, response),
  );
  const address = localAddress(listening.port);
  return { ...listening, address, manifest: manifestFor(addin, address) };
}

function manifestFor(addin: string, address: string): string {
  if (address === BUILT_ADDRESS) return path.join(addin, MANIFEST);
  const file = path.join(mkdtempSync(path.join(tmpdir(), "znz-")), MANIFEST);
  writeFileSync(file, readAddinFile(addin, MANIFEST, address));
  return file;
}

export function uploadInstructions({ address, manifest }: Serving): string {
  return `
ZnZ is served at ${address} to this machine only. Ctrl+C stops it.
Manifest: ${manifest}

To use it in Excel Online:
  1. Open ${address} in your browser. It must load with no certificate warning.
  2. In a workbook, choose Home > Add-ins > More Settings > Upload My Add-in.
  3. Upload the manifest. If the browser asks to reach this device or the local network, allow it.
  4. Type =ZNZ.SOLVE(costs, supply, demand) in a cell.`;
}
