import { once } from "node:events";
import { readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { request, Server } from "node:https";
import { createServer } from "node:net";
import os from "node:os";
import path from "node:path";
import { text } from "node:stream/consumers";
import { generateCertificates, getHttpsServerOptions } from "office-addin-dev-certs";
import { developmentCertificate } from "../../src/cli/certificate";
import { serve, uploadInstructions } from "../../src/cli/serve";
import { addinOf, bundleOf, folderWith } from "./fixtures";

// The one function that changes a trust store never runs in a test.
jest.mock("office-addin-dev-certs", () => ({
  ...jest.requireActual("office-addin-dev-certs"),
  getHttpsServerOptions: jest.fn(),
}));

const addin = addinOf(1);
const home = folderWith();
const certificateFile = (name: string, base = home) => path.join(base, ".office-addin-dev-certs", name);
const loopbackAddresses = Object.values(os.networkInterfaces()).flatMap((addresses) =>
  addresses.map(({ address }) => address).filter((address) => ["127.0.0.1", "::1"].includes(address)),
);
let serving;
let bound: string[];

beforeAll(async () => {
  jest.spyOn(console, "log").mockImplementation();
  jest.spyOn(os, "platform").mockReturnValue("linux");
  jest.spyOn(os, "homedir").mockReturnValue(home);
  jest.spyOn(os, "tmpdir").mockReturnValue(folderWith());
  const listen = jest.spyOn(Server.prototype, "listen");
  serving = await serve(addin, 0);
  bound = listen.mock.contexts.flatMap((server) => server.address()?.address ?? []);
});
afterAll(() => serving.close());

async function get(target: string, options = {}) {
  const ca = readFileSync(certificateFile("ca.crt"));
  const sent = request({ host: "localhost", port: serving.port, path: target, ca, ...options }).end();
  const [response] = await once(sent, "response");
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

describe("the server", () => {
  test("listens on each loopback address and on no other", async () => {
    expect(bound.sort()).toEqual(loopbackAddresses.sort());
    for (const host of bound)
      expect((await get("/", { host, servername: "localhost" })).body).toBe("<h1>ZnZ</h1>");
  });

  test("names its own port in the manifest on disk, the served one and the help links", async () => {
    const address = `https://localhost:${serving.port}/`;
    const manifest = await get("/manifest.xml");
    expect(manifest.body).toContain(`${address}taskpane.html`);
    expect(readFileSync(serving.manifest, "utf8")).toBe(manifest.body);
    expect((await get("/functions.json")).body).toContain(`${address}help.html`);
    expect(uploadInstructions(serving)).toContain(`Manifest: ${serving.manifest}`);
  });

  test.each([
    ["/taskpane.html?_host_Info=Excel$Web", "text/html", "no-cache"],
    ["/functions.json", "application/json", "no-cache"],
    ["/assets/icon-32.png", "image/png", "public, max-age=86400"],
    [`/${bundleOf(1)}`, "text/javascript", "public, max-age=31536000, immutable"],
  ])("sends %s to any origin as %s, with %s", async (target, type, cache) => {
    expect((await get(target)).headers).toMatchObject({
      "access-control-allow-origin": "*",
      "content-type": expect.stringContaining(type),
      "cache-control": cache,
    });
  });

  test("answers a preflight from a public site, and takes no upload", async () => {
    expect(await get("/functions.json", { method: "OPTIONS" })).toMatchObject({
      status: 204,
      headers: { "access-control-allow-origin": "*", "access-control-allow-private-network": "true" },
    });
    expect((await get("/functions.json", { method: "PUT" })).status).toBe(405);
  });

  test("serves nothing outside its folder", async () => {
    const outside = folderWith({ "other.txt": "not ours" });
    const name = `${path.basename(outside)}/other.txt`;
    symlinkSync(outside, path.join(addin, "link"), "junction");
    for (const target of [
      `/../${name}`,
      `/%2e%2e/${name}`,
      `/..\\${name}`,
      "/link/other.txt",
      "/assets",
      "/%",
    ])
      expect(await get(target)).toMatchObject({ status: 404, body: "Not found" });
  });

  test.each(loopbackAddresses)("says so when another program has the port on %s", async (host) => {
    const other = createServer().listen(0, host);
    await once(other, "listening");
    const { port } = other.address() as any;
    await expect(serve(addin, port)).rejects.toThrow(`Port ${port} is already in use.`);
    await once(other.close(), "close");
    // The refused attempt holds nothing open.
    (await serve(addin, port)).close();
  });
});

describe("the certificate", () => {
  test("is kept from one run to the next on Linux, with no change to a trust store", async () => {
    const before = readFileSync(certificateFile("localhost.crt"));
    expect((await developmentCertificate()).cert).toEqual(before);
    expect(getHttpsServerOptions).not.toHaveBeenCalled();
  });

  test.each([
    ["ends within a day", () => {}, 1],
    ["is damaged", (file) => writeFileSync(file, "damaged"), 30],
    ["is missing", rmSync, 30],
  ])("is renewed when it %s", async (_, spoil, days) => {
    const otherHome = folderWith();
    const [ca, cert, key] = ["ca.crt", "localhost.crt", "localhost.key"].map((name) =>
      certificateFile(name, otherHome),
    );
    await generateCertificates(ca, cert, key, days);
    const oldKey = readFileSync(key);
    spoil(cert);
    jest.mocked(os.homedir).mockReturnValueOnce(otherHome);
    expect((await developmentCertificate()).key).toEqual(readFileSync(key));
    expect(readFileSync(key)).not.toEqual(oldKey);
  });

  test.each(["win32", "darwin"] as const)("is installed by Microsoft's tool on %s", async (platform) => {
    jest.mocked(os.platform).mockReturnValue(platform);
    jest.mocked(getHttpsServerOptions).mockResolvedValueOnce("trusted" as any);
    expect(await developmentCertificate()).toBe("trusted");
    jest.mocked(getHttpsServerOptions).mockRejectedValueOnce(new Error("Cancelled."));
    await expect(developmentCertificate()).rejects.toThrow(/accept the system's prompt.\nCancelled/);
  });
});
