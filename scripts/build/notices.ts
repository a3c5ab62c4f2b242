import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Compilation, Module } from "webpack";

const PACKAGE_FOLDER = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

/** The licences of the packages whose code is in the bundles. Packages with the same text are listed together. */
export function thirdPartyNotices({ chunks, chunkGraph }: Compilation): string {
  const folders = [...chunks]
    .flatMap((chunk) => chunkGraph.getChunkModules(chunk))
    .flatMap((module) => (module as { modules?: Module[] }).modules ?? module)
    .flatMap((module) => module.nameForCondition()?.match(PACKAGE_FOLDER)?.[0] ?? []);

  const packagesByText = new Map<string, string[]>();
  for (const folder of new Set(folders.sort())) {
    const { name, version, license } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file
      ? readFileSync(path.join(folder, file), "utf8").replaceAll("\r\n", "\n").trim()
      : `Under the ${license} licence. The package carries no licence file.`;
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), `${name} ${version}`]);
  }
  const sections = [...packagesByText].map(([text, packages]) => `${packages.join("\n")}\n\n${text}\n`);
  return ["The ZnZ add-in includes code from these packages.\n", ...sections].join(`\n${"-".repeat(78)}\n\n`);
}
