import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { parseStringPromise } from "xml2js";
import { writeSite } from "../../src/cli/site";
import { addinOf, bundleOf, contentsOf, folderWith } from "./fixtures";

const ADDRESS = "https://example.com/znz/";

function siteOf(release: number): string {
  const folder = folderWith();
  writeSite(addinOf(release), folder, ADDRESS);
  return folder;
}

function expectRefusal(folder: string, reason: RegExp) {
  const before = contentsOf(folder);
  expect(() => writeSite(addinOf(2), folder, ADDRESS)).toThrow(reason);
  expect(contentsOf(folder)).toEqual(before);
}

test("a new folder gets every file of the add-in, for the address", () => {
  const addin = addinOf(1);
  const folder = path.join(folderWith(), "new/site");
  writeSite(addin, folder, ADDRESS);
  expect(contentsOf(folder)).toEqual({
    ...contentsOf(addin),
    "manifest.xml": '<SourceLocation DefaultValue="https://example.com/znz/taskpane.html"/>',
    "functions.json": '{"helpUrl":"https://example.com/znz/help.html#znzsolve"}',
    ".znz-site.json": expect.any(String),
  });
});

test("an address with characters that mean something in XML or a replacement arrives as typed", async () => {
  const address = "https://example.com/r&d/o'neil/$&$$/";
  const folder = folderWith();
  writeSite(addinOf(1), folder, address);
  const site = contentsOf(folder);
  const { SourceLocation } = await parseStringPromise(site["manifest.xml"]);
  expect(SourceLocation.$.DefaultValue).toBe(`${address}taskpane.html`);
  expect(JSON.parse(site["functions.json"]).helpUrl).toBe(`${address}help.html#znzsolve`);
});

test("later releases replace the page and keep the bundles that cached pages need", () => {
  const folder = siteOf(1);
  writeSite(addinOf(2), folder, ADDRESS);
  writeSite(addinOf(3), folder, "https://example.org/");
  expect(contentsOf(folder)).toMatchObject({
    "taskpane.html": expect.stringContaining(bundleOf(3)),
    "manifest.xml": expect.stringContaining("https://example.org/taskpane.html"),
    [bundleOf(1)]: "release 1",
    [bundleOf(2)]: "release 2",
    [bundleOf(3)]: "release 3",
  });
});

test("a run that was interrupted can be repeated", () => {
  const folder = siteOf(1);
  const whole = contentsOf(folder);
  rmSync(path.join(folder, ".znz-site.json"));
  rmSync(path.join(folder, "taskpane.html"));
  writeSite(addinOf(1), folder, ADDRESS);
  expect(contentsOf(folder)).toEqual(whole);
});

test("a folder that Finder has opened is still ours", () => {
  const folder = siteOf(1);
  writeFileSync(path.join(folder, ".DS_Store"), "view");
  writeSite(addinOf(2), folder, ADDRESS);
  expect(contentsOf(folder)).toMatchObject({ ".DS_Store": "view", [bundleOf(2)]: "release 2" });
});

test.each(["notes.txt", "index.html", ".git/HEAD", "constructor"])(
  "a folder that holds someone's %s is left as it is",
  (name) => expectRefusal(folderWith({ [name]: "mine" }), /holds other things/),
);

test.each(["assets/logo.png", "manifest.xml"])("a site where someone wrote %s is left as it is", (name) => {
  const folder = siteOf(1);
  writeFileSync(path.join(folder, name), "mine");
  expectRefusal(folder, new RegExp(name));
});

test("an empty folder inside counts as another thing", () => {
  const folder = folderWith();
  mkdirSync(path.join(folder, "drafts"));
  expectRefusal(folder, /drafts/);
});

test("nothing is written through a link", () => {
  const [folder, elsewhere] = [folderWith(), folderWith()];
  symlinkSync(elsewhere, path.join(folder, "assets"), "junction");
  expectRefusal(folder, /assets/);
  expect(contentsOf(elsewhere)).toEqual({});
});

test.each(["{", "null", '{"version":2,"files":{}}'])("the record %s is not trusted", (record) =>
  expectRefusal(folderWith({ ".znz-site.json": record }), /damaged or comes from a later release/),
);

test("a file is not taken for a folder", () => {
  const file = path.join(folderWith({ site: "mine" }), "site");
  expect(() => writeSite(addinOf(1), file, ADDRESS)).toThrow(/is a file/);
});

test("the record keeps the form that sites already have", () => {
  const folder = folderWith();
  writeSite(folderWith({ "a.txt": "abc" }), folder, ADDRESS);
  expect(JSON.parse(contentsOf(folder)[".znz-site.json"])).toEqual({
    version: 1,
    files: { "a.txt": "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad" },
  });
});
