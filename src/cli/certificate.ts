import { X509Certificate } from "node:crypto";
import { chmodSync, existsSync, readFileSync, rmSync } from "node:fs";
import type { ServerOptions } from "node:https";
import { homedir, platform } from "node:os";
import path from "node:path";
import { generateCertificates, getHttpsServerOptions } from "office-addin-dev-certs";
import { CommandError } from "./command-error";

const DAY = 24 * 60 * 60 * 1000;

/** The Office development certificate for localhost, made or renewed when needed. */
export async function developmentCertificate(): Promise<ServerOptions> {
  if (platform() !== "win32" && platform() !== "darwin") return certificateForBrowser();
  try {
    return await getHttpsServerOptions();
  } catch (error) {
    throw new CommandError(
      `Excel needs the Office development certificate to be trusted. Run this again and accept the system's prompt.\n${(error as Error).message}`,
    );
  }
}

/** On Linux, Microsoft's tool would use sudo to fill the system's store, which browsers there seldom read. */
async function certificateForBrowser(): Promise<ServerOptions> {
  const folder = path.join(homedir(), ".office-addin-dev-certs");
  const files = ["ca.crt", "localhost.crt", "localhost.key"].map((name) => path.join(folder, name));
  const [authority, certificate, key] = files;
  if (!files.every(existsSync) || !lastsAnotherDay(certificate)) {
    files.forEach((file) => rmSync(file, { force: true }));
    await generateCertificates(authority, certificate, key);
    chmodSync(key, 0o600);
  }
  console.log(`If your browser does not trust localhost, import this as an authority: ${authority}`);
  return { cert: readFileSync(certificate), key: readFileSync(key) };
}

function lastsAnotherDay(file: string): boolean {
  try {
    return Date.parse(new X509Certificate(readFileSync(file)).validTo) > Date.now() + DAY;
  } catch {
    return false;
  }
}
