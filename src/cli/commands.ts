import path from "node:path";
import { parseArgs, type ParseArgsConfig } from "node:util";
import { MANIFEST } from "./addin-files";
import { DEFAULT_PORT, parseAddress } from "./address";
import { CommandError } from "./command-error";
import { writeSite } from "./site";

const HELP = `ZnZ solves transportation problems in Excel. This command puts the add-in where Excel can load it.

Usage:
  znz site <folder> --url <https address>
      Writes the add-in, and a manifest for that address, ready for any static host.
      The folder must be new, empty, or a site that this command wrote before.

  znz serve [--port <number>]
      Serves the add-in to this machine over HTTPS, on port ${DEFAULT_PORT} unless another is given.

  znz --help       Shows this.
  znz --version    Shows the version.`;

const SEE_HELP = 'See "znz --help".';

export interface Installation {
  /** The folder of the built add-in. */
  addin: string;
  version: string;
}

export async function runCommand(args: string[], { addin, version }: Installation): Promise<void> {
  const [command, ...rest] = args;
  if (args.length === 0 || args.includes("--help") || args.includes("-h")) console.log(HELP);
  else if (command === "--version") console.log(version);
  else if (command === "site") runSite(rest, addin);
  else if (command === "serve") await runServe(rest, addin);
  else throw new CommandError(`"${command}" is not a command. ${SEE_HELP}`);
}

function runSite(args: string[], addin: string): void {
  const { positionals, values } = parse({
    args,
    options: { url: { type: "string" } },
    allowPositionals: true,
  });
  if (positionals.length !== 1 || !positionals[0] || values.url === undefined)
    throw new CommandError("Give one folder and its address: znz site <folder> --url <https address>");
  const address = parseAddress(values.url);
  const folder = path.resolve(positionals[0]);
  writeSite(addin, folder, address);
  console.log(`Wrote the add-in to ${folder}
Publish that folder at ${address}, with the header "Access-Control-Allow-Origin: *" on functions.json.
Manifest, to upload in Excel or deploy to your organisation: ${path.join(folder, MANIFEST)}`);
}

async function runServe(args: string[], addin: string): Promise<void> {
  const { port } = parse({ args, options: { port: { type: "string", default: `${DEFAULT_PORT}` } } }).values;
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new CommandError(`"${port}" is not a port. Give a whole number up to 65535.`);
  // Only serving needs the certificate tools, which are slow to load.
  const { serve, uploadInstructions } = await import("./serve");
  console.log(uploadInstructions(await serve(addin, Number(port))));
}

function parse<Config extends ParseArgsConfig>(config: Config) {
  try {
    return parseArgs(config);
  } catch (error) {
    throw new CommandError(`${(error as Error).message.split(/\.\s/)[0]}. ${SEE_HELP}`);
  }
}
