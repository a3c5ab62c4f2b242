import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { BUILT_ADDRESS } from "./address";

export const MANIFEST = "manifest.xml";

const XML_ENTITIES: Record<string, string> = { "&": "&amp;", '"': "&quot;", "<": "&lt;", ">": "&gt;" };

/** The files that hold the add-in's address, and how each spells it. */
const ESCAPES = new Map<string, (address: string) => string>([
  [MANIFEST, (address) => address.replace(/[&"<>]/g, (character) => XML_ENTITIES[character])],
  ["functions.json", (address) => JSON.stringify(address).slice(1, -1)],
]);

export interface FolderEntry {
  /** The path from the folder, with forward slashes. */
  name: string;
  isFile: boolean;
}

/** All that a folder holds, at any depth. Links are listed, not followed. */
export function listFolder(folder: string, prefix = ""): FolderEntry[] {
  return readdirSync(path.join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
    const name = prefix + entry.name;
    const inside = entry.isDirectory() ? listFolder(folder, `${name}/`) : [];
    return inside.length > 0 ? inside : [{ name, isFile: entry.isFile() }];
  });
}

export function listAddinFiles(addin: string): string[] {
  return listFolder(addin)
    .filter((entry) => entry.isFile)
    .map((entry) => entry.name);
}

/** A file of the built add-in, as it reads when the add-in is at `address`. */
export function readAddinFile(addin: string, name: string, address: string): Buffer {
  const content = readFileSync(path.join(addin, name));
  const escape = ESCAPES.get(name);
  return escape ? Buffer.from(content.toString().split(BUILT_ADDRESS).join(escape(address))) : content;
}

/** Whether the name carries a hash of the content, which then never changes. */
export function isHashed(name: string): boolean {
  return /\.[0-9a-f]{20}\./.test(name);
}
