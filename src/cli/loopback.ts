import { once } from "node:events";
import type { RequestListener } from "node:http";
import { createServer, type Server, type ServerOptions } from "node:https";
import type { AddressInfo } from "node:net";
import { CommandError } from "./command-error";

/** "localhost" may resolve to either. */
const LOOPBACK = ["127.0.0.1", "::1"];
const NO_SUCH_FAMILY = ["EADDRNOTAVAIL", "EAFNOSUPPORT"];

export interface Listening {
  port: number;
  close(): void;
}

/** Serves HTTPS to this machine alone. Port 0 picks a free one. */
export async function listenOnLoopback(
  port: number,
  certificate: ServerOptions,
  listener: RequestListener,
): Promise<Listening> {
  const servers: Server[] = [];
  const close = () => servers.forEach((server) => server.close().closeAllConnections());

  for (const host of LOOPBACK) {
    const server = createServer(certificate, listener).listen(port, host);
    try {
      await once(server, "listening");
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      if (servers.length > 0 && NO_SUCH_FAMILY.includes(code)) continue;
      close();
      const remedy = 'give "znz serve" another with --port';
      if (code === "EADDRINUSE")
        throw new CommandError(`Port ${port} is already in use. Stop the program that has it, or ${remedy}.`);
      if (code === "EACCES") throw new CommandError(`Port ${port} is reserved on this machine: ${remedy}.`);
      throw error;
    }
    servers.push(server);
    port = (server.address() as AddressInfo).port;
  }
  return { port, close };
}
