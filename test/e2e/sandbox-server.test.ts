import { readFileSync } from "node:fs";
import path from "node:path";
import { startServer } from "../sandbox/server";

const addinFolder = path.join(__dirname, "support/probe");
let server: Awaited<ReturnType<typeof startServer>>;
const get = (address: string) => fetch(server.url + address);

beforeAll(async () => {
  server = await startServer({ addinFolder });
});

afterAll(() => server.close());

test("the server listens on loopback only", () => {
  // The URL is made from the address that the socket is bound to.
  expect(new URL(server.url).hostname).toBe("127.0.0.1");
});

test.each(["office.js", "excel-win32-16.01.js"])("%s is Microsoft's file, byte for byte", async (file) => {
  const served = Buffer.from(await (await get(`office/${file}`)).arrayBuffer());
  expect(served.equals(readFileSync(require.resolve(`@microsoft/office-js/dist/${file}`)))).toBe(true);
});

test("the add-in's page differs from the built one only in the tag that loads office.js", async () => {
  const built = readFileSync(path.join(addinFolder, "taskpane.html"), "utf8").split("\n");
  const served = (await (await get("addin/taskpane.html")).text()).split("\n");
  expect(built.filter((line, index) => line !== served[index])).toEqual([
    expect.stringContaining("office.js"),
  ]);
});

test.each(["package.json", "addin/..%2Fprobe.ts", "addin/%", "addin/", "constructor/x"])(
  "%s is not served",
  async (address) => {
    expect((await get(address)).status).toBe(404);
  },
);

test("a busy port gives way to a free one", async () => {
  const second = await startServer({ addinFolder, port: Number(new URL(server.url).port) });
  await second.close();
  expect(second.url).not.toBe(server.url);
});
