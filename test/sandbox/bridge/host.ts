import { parseHost } from "../host-options";

/** The kind of host that this page acts as. */
export const host = parseHost(location.search);
