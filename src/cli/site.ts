import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { isHashed, listAddinFiles, listFolder, readAddinFile } from "./addin-files";
import { CommandError } from "./command-error";

/** Lists what was written, so that a later release can tell its own files from anyone else's. */
const RECORD = ".znz-site.json";
const RECORD_VERSION = 1;

/** What Finder and File Explorer leave in any folder that is opened. */
const FILE_MANAGER_LITTER = new Set([".DS_Store", "Thumbs.db", "desktop.ini"]);

type Digests = Record<string, string>;

/**
 * Writes the add-in, for `address`, into a folder that is new, empty or an earlier site.
 * Nothing is deleted: a cached page of an earlier release still finds its own bundles.
 */
export function writeSite(addin: string, folder: string, address: string): void {
  const files = listAddinFiles(addin)
    // Bundles first, so that a live site never has a page without them.
    .sort((a, b) => Number(isHashed(b)) - Number(isHashed(a)))
    .map((name) => ({ name, content: readAddinFile(addin, name, address) }));
  const digests = Object.fromEntries(files.map(({ name, content }) => [name, digest(content)]));
  const earlier = readRecord(folder);
  // The new digests count too, so that a run that was interrupted can be repeated.
  if (existsSync(folder)) refuseOtherThings(folder, [earlier, digests]);

  for (const { name, content } of files) {
    const target = path.join(folder, name);
    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(target, content);
  }
  const record = { version: RECORD_VERSION, files: { ...earlier, ...digests } };
  writeFileSync(path.join(folder, RECORD), `${JSON.stringify(record, null, 2)}\n`);
}

function refuseOtherThings(folder: string, known: Digests[]): void {
  if (!statSync(folder).isDirectory())
    throw new CommandError(`${folder} is a file. Name a new or empty folder.`);
  const other = listFolder(folder).find(({ name, isFile }) => {
    if (!isFile) return true;
    if (name === RECORD || FILE_MANAGER_LITTER.has(path.basename(name))) return false;
    const isUnchanged = (digests: Digests) =>
      name in digests && digests[name] === digest(readFileSync(path.join(folder, name)));
    return !known.some(isUnchanged);
  });
  if (other)
    throw new CommandError(
      `${folder} holds other things: ${other.name} is not as "znz site" wrote it. Nothing was changed. Name a new or empty folder.`,
    );
}

function readRecord(folder: string): Digests {
  const file = path.join(folder, RECORD);
  if (!existsSync(file)) return {};
  try {
    const { version, files } = JSON.parse(readFileSync(file, "utf8"));
    if (version === RECORD_VERSION) return { ...files };
  } catch {
    // Refused below, like a record of an unknown version.
  }
  throw new CommandError(
    `${file} is damaged or comes from a later release. Nothing was changed. Name a new or empty folder.`,
  );
}

function digest(content: Buffer): string {
  return createHash("sha256").update(content).digest("hex");
}
