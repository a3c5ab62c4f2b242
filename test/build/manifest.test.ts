import { readFileSync } from "node:fs";
import path from "node:path";
import { parseStringPromise } from "xml2js";
import { version } from "../../package.json";
import { ADDIN, captures, leadsSomewhere, read, ROOT } from "./built";

const xml = read("manifest.xml");
let manifest;
let host;
let resources: Map<string, string>;

beforeAll(async () => {
  manifest = (await parseStringPromise(xml, { explicitArray: false, mergeAttrs: true })).OfficeApp;
  host = manifest.VersionOverrides.Hosts.Host;
  const all: any[] = Object.values(manifest.VersionOverrides.Resources).flatMap(Object.values).flat();
  resources = new Map(all.map(({ id, DefaultValue }) => [id, DefaultValue]));
});

function sizeOfPng(url: string): number[] {
  const png = readFileSync(path.join(ADDIN, new URL(url).pathname));
  return [png.readUInt32BE(16), png.readUInt32BE(20)];
}

test("the build holds the project's manifest", () => {
  expect(xml).toBe(readFileSync(path.join(ROOT, "manifest.xml"), "utf8"));
});

test("the id and the namespace, which workbooks store, do not change", () => {
  expect(manifest.Id).toBe("1481e0f3-61e9-448a-ade8-d231ec20a110");
  expect(resources.get(host.AllFormFactors.ExtensionPoint.Namespace.resid)).toBe("ZNZ");
});

test("the version is the package's", () => {
  expect(manifest.Version).toBe(`${version}.0`);
});

test("every resource that is used is defined once, every one is used, and ids are short enough", () => {
  const defined = captures(xml, /<bt:\w+ id="([^"]+)"/g);
  expect(defined.sort()).toEqual([...new Set(captures(xml, /resid="([^"]+)"/g))].sort());
  expect(defined.filter((id) => id.length > 32)).toEqual([]);
});

test("every address leads to a file of the build", () => {
  const addresses = captures(xml, /DefaultValue="(\w+:\/\/[^"]+)"/g);
  expect(addresses.length).toBeGreaterThan(8);
  expect(addresses.filter((address) => !leadsSomewhere(address))).toEqual([]);
});

test("the formulas, the ribbon button and the pane share one long-lived runtime", () => {
  const { resid, lifetime } = host.Runtimes.Runtime;
  const { FunctionFile, ExtensionPoint } = host.DesktopFormFactor;
  expect(manifest.Requirements.Sets.Set).toEqual({ Name: "SharedRuntime", MinVersion: "1.1" });
  expect(lifetime).toBe("long");
  expect(host.AllFormFactors.ExtensionPoint.Page.SourceLocation.resid).toBe(resid);
  expect(FunctionFile.resid).toBe(resid);
  expect(ExtensionPoint.OfficeTab.Group.Control.Action).toEqual({
    "xsi:type": "ShowTaskpane",
    SourceLocation: { resid },
  });
  expect(resources.get(resid)).toBe(manifest.DefaultSettings.SourceLocation.DefaultValue);
});

test("each icon has the size that Excel expects of it", () => {
  const { Group } = host.DesktopFormFactor.ExtensionPoint.OfficeTab;
  for (const { Icon } of [Group, Group.Control])
    expect(
      Icon["bt:Image"].map(({ size, resid }) => [Number(size), ...sizeOfPng(resources.get(resid))]),
    ).toEqual([16, 32, 80].map((size) => [size, size, size]));
  expect(sizeOfPng(manifest.IconUrl.DefaultValue)).toEqual([32, 32]);
  expect(sizeOfPng(manifest.HighResolutionIconUrl.DefaultValue)).toEqual([64, 64]);
});
