/** The library as it is shipped. `npm run bench` builds it first. */
import { createRequire } from "node:module";

export const library: typeof import("../../src") = createRequire(__filename)("../../dist/lib");
