import type { IncomingMessage, ServerResponse } from "node:http";
import path from "node:path";
import { isHashed, listAddinFiles, readAddinFile } from "./addin-files";
import { localAddress } from "./address";

const CONTENT_TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  ".xml": "application/xml; charset=utf-8",
};

// Excel Online, a public site, fetches the manifest and functions.json from this private address.
const CROSS_ORIGIN = {
  "Access-Control-Allow-Origin": "*",
  "Access-Control-Allow-Headers": "*",
  "Access-Control-Allow-Private-Network": "true",
};

/** Answers with a file of the built add-in. A request can only pick from the folder's listing. */
export function respond(addin: string, request: IncomingMessage, response: ServerResponse): void {
  const refuse = (status: number, reason: string, headers = {}) =>
    void response
      .writeHead(status, { ...CROSS_ORIGIN, ...headers, "Content-Type": "text/plain" })
      .end(reason);

  if (request.method === "OPTIONS") return void response.writeHead(204, CROSS_ORIGIN).end();
  if (request.method !== "GET" && request.method !== "HEAD")
    return refuse(405, "Method not allowed", { Allow: "GET, HEAD, OPTIONS" });

  const name = request.url!.split("?")[0].slice(1) || "index.html";
  try {
    if (!listAddinFiles(addin).includes(name)) return refuse(404, "Not found");
    const content = readAddinFile(addin, name, localAddress(request.socket.localPort!));
    response.writeHead(200, {
      ...CROSS_ORIGIN,
      "Content-Type": CONTENT_TYPES[path.extname(name)] ?? "application/octet-stream",
      "Content-Length": content.length,
      "Cache-Control": cacheControl(name),
      "X-Content-Type-Options": "nosniff",
    });
    response.end(content);
  } catch {
    refuse(503, "The add-in cannot be read. It may be being rebuilt.");
  }
}

function cacheControl(name: string): string {
  if (isHashed(name)) return "public, max-age=31536000, immutable";
  // Office on Windows may show a default ribbon icon in place of one that it may not cache.
  return name.startsWith("assets/icon-") ? "public, max-age=86400" : "no-cache";
}
