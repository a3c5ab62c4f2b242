import { CommandError } from "./command-error";

export const DEFAULT_PORT = 3000;

export function localAddress(port: number): string {
  return `https://localhost:${port}/`;
}

/** The address that manifest.xml and the built functions.json are written for. */
export const BUILT_ADDRESS = localAddress(DEFAULT_PORT);

/** The address of the folder that will hold the add-in, ending in a slash. */
export function parseAddress(text: string): string {
  if (!/^https:\/\/[^/]/i.test(text) || !URL.canParse(text))
    throw new CommandError(
      `"${text}" is not an HTTPS address, and Excel loads add-ins over HTTPS only. Give one like https://example.com/znz.`,
    );
  const { username, password, origin, pathname, href } = new URL(text);
  if (username || password)
    throw new CommandError(
      "The address holds a user name or password, which every user would see. Leave it out.",
    );
  if (/[?#]/.test(href) || /\.(html?|xml)$/i.test(pathname))
    throw new CommandError(
      `"${text}" is not the address of a folder. Leave out the file name and anything from "?" or "#" on.`,
    );
  return `${origin}${pathname.replace(/\/*$/, "")}/`;
}
