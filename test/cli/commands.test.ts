import { CommandError } from "../../src/cli/command-error";
import { runCommand } from "../../src/cli/commands";
import { serve } from "../../src/cli/serve";
import { addinOf, contentsOf, folderWith } from "./fixtures";

jest.mock("../../src/cli/serve", () => ({ serve: jest.fn(), uploadInstructions: () => "How to upload" }));

const addin = addinOf(1);

async function znz(...args: string[]): Promise<string> {
  const log = jest.spyOn(console, "log").mockImplementation();
  try {
    await runCommand(args, { addin, version: "1.2.3" });
    return log.mock.calls.join("\n");
  } finally {
    log.mockRestore();
  }
}

test("the commands and flags are those that people's scripts rely on", async () => {
  expect((await znz("--help")).match(/(?<=^ {2})znz( \S+)+/gm)).toEqual([
    "znz site <folder> --url <https address>",
    "znz serve [--port <number>]",
    "znz --help",
    "znz --version",
  ]);
});

test.each([[[]], [["-h"]], [["site", "--help"]], [["serve", "--help"]]])(
  "%j shows the help",
  async (args) => {
    expect(await znz(...args)).toBe(await znz("--help"));
  },
);

test("--version prints the version alone", async () => {
  expect(await znz("--version")).toBe("1.2.3");
});

test("site takes its folder and address in either order, and says where the manifest is", async () => {
  const [first, second] = [folderWith(), folderWith()];
  expect(await znz("site", first, "--url", "https://example.com/a")).toContain(first);
  await znz("site", "--url=https://example.com/a/", second);
  expect(contentsOf(first)["manifest.xml"]).toContain("https://example.com/a/taskpane.html");
  expect(contentsOf(second)).toEqual(contentsOf(first));
});

test("site writes nothing for an address that is not HTTPS", async () => {
  const folder = folderWith();
  await expect(znz("site", folder, "--url", "http://example.com")).rejects.toThrow(/HTTPS/);
  expect(contentsOf(folder)).toEqual({});
});

test("serve uses port 3000 unless it is given another", async () => {
  expect(await znz("serve")).toBe("How to upload");
  expect(serve).toHaveBeenLastCalledWith(addin, 3000);
  await znz("serve", "--port", "4100");
  expect(serve).toHaveBeenLastCalledWith(addin, 4100);
});

test.each([
  [["publish"], /"publish" is not a command/],
  [["site"], /Give one folder and its address/],
  [["site", "out"], /Give one folder and its address/],
  [["site", "", "--url", "https://example.com"], /Give one folder/],
  [["site", "a", "b", "--url", "https://example.com"], /Give one folder/],
  [["site", "out", "--url"], /--url.*missing/],
  [["site", "out", "--force"], /Unknown option '--force'\. See/],
  [["serve", "here"], /Unexpected argument 'here'/],
  [["serve", "--port", "http"], /"http" is not a port/],
  [["serve", "--port", "65536"], /"65536" is not a port/],
])("%j gets a plain refusal", async (args, reason) => {
  const error = await znz(...args).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(CommandError);
  expect(error.message).toMatch(reason);
});
