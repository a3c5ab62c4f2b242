/** `npm run bench`, or `npm run bench -- headline memory` for some parts only. */
import { cpus } from "node:os";
import { formula } from "./formula";
import { findLemon } from "./lemon";
import { memory } from "./memory";
import { methods } from "./methods";
import { families, headline, warmUp } from "./speed";

const PARTS = { headline, formula, memory, methods, families };

async function main(wanted: string[]): Promise<void> {
  const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown)
    throw new Error(`There is no part "${unknown}"; the parts are ${Object.keys(PARTS).join(", ")}.`);
  console.log(
    `${cpus()[0].model.trim()}, ${cpus().length} cores, ${process.platform}, Node ${process.version}`,
  );
  const lemon = findLemon();
  if (!lemon)
    console.log("LEMON is absent, so its figures are left out. On Debian: apt-get install g++ liblemon-dev");
  warmUp();
  for (const [name, part] of Object.entries(PARTS)) {
    if (wanted.length === 0 || wanted.includes(name)) await part(lemon);
  }
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exit(1);
});
