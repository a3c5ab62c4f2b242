import { parseArgs } from "node:util";
import { hasDesktopExcel } from "./desktop-excel";

// Microsoft's tools load only where they are used: they need Node 20.19, and the sandbox does not.
const sideload = () => import("./sideload");

/** What `npm start`, `npm run start:web` and `npm stop` do. */
export async function launch([command, ...args]: string[]): Promise<void> {
  if (command === "web") {
    const { document } = parseArgs({ args, options: { document: { type: "string" } } }).values;
    await (await sideload()).sideloadOnWeb(document);
  } else if (command === "stop") {
    if (hasDesktopExcel()) await (await sideload()).undoSideload();
    console.log(
      "Excel Online keeps a sideloaded add-in in the browser: clear that site's data to remove it.",
    );
  } else if (hasDesktopExcel()) {
    await (await sideload()).sideloadOnDesktop();
  } else {
    console.log("There is no desktop Excel on this machine, so ZnZ starts in the sandbox.");
    await import("../../test/sandbox/serve");
  }
}
