// Excel cannot run here, so the system and Microsoft's tools are fakes: these tests pin what we ask of them.
import childProcess from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import { startDebugging, stopDebugging } from "office-addin-debugging";
import { getRegisteredAddIns } from "office-addin-dev-settings";
import { launch } from "../../scripts/commands/launch";
import { serve } from "../../src/cli/serve";

const mockSandbox = jest.fn();
const mockClose = jest.fn();
jest.mock("../../test/sandbox/serve", () => mockSandbox());
jest.mock("../../src/cli/serve", () => ({
  serve: jest.fn(async () => ({ manifest: "dist/addin/manifest.xml", close: mockClose })),
  uploadInstructions: () => "How to upload",
}));
jest.mock("office-addin-debugging", () => ({
  AppType: { Desktop: "desktop", Web: "web" },
  startDebugging: jest.fn(),
  stopDebugging: jest.fn(),
}));
jest.mock("office-addin-dev-settings", () => ({ getRegisteredAddIns: jest.fn() }));
jest.mock("office-addin-manifest", () => ({
  OfficeAddinManifest: { readManifestFile: async () => ({ id: "ours" }) },
}));

let printed: jest.SpyInstance;

/** `excelAt` is part of the registry key or the path where Excel is. */
function beOn(platform: NodeJS.Platform, excelAt?: RegExp) {
  const { existsSync } = fs;
  jest.spyOn(os, "platform").mockReturnValue(platform);
  jest.spyOn(os, "homedir").mockReturnValue("/Users/ann");
  jest
    .spyOn(childProcess, "spawnSync")
    .mockImplementation((_, args: any) => ({ status: excelAt?.test(args[1]) ? 0 : 1 }) as any);
  jest
    .spyOn(fs, "existsSync")
    .mockImplementation((file: string) => (file.endsWith(".app") ? !!excelAt?.test(file) : existsSync(file)));
}

function registered(...answers: string[][]) {
  for (const ids of answers)
    jest.mocked(getRegisteredAddIns).mockResolvedValueOnce(ids.map((id) => ({ id, manifestPath: "" })));
}

beforeEach(() => {
  jest.restoreAllMocks();
  jest.clearAllMocks();
  printed = jest.spyOn(console, "log").mockImplementation();
});

describe("npm start", () => {
  test.each([
    ["win32", /^HKLM.*App Paths.excel\.exe$/],
    ["win32", /^HKCU.*App Paths.excel\.exe$/],
    ["darwin", /^.Applications.Microsoft Excel\.app$/],
    ["darwin", /ann.Applications.Microsoft Excel\.app$/],
  ] as const)("serves the add-in and sideloads it on %s with Excel at %s", async (platform, excelAt) => {
    beOn(platform, excelAt);
    await launch(["start"]);
    expect(serve).toHaveBeenCalledWith(expect.stringMatching(/dist.addin$/), 3000);
    const [manifest, options] = jest.mocked(startDebugging).mock.calls[0];
    expect(fs.readFileSync(manifest)).toEqual(fs.readFileSync("manifest.xml"));
    expect(options).toEqual({ appType: "desktop", enableDebugging: false });
    expect(mockSandbox).not.toHaveBeenCalled();
  });

  test("stops serving and points to the sandbox when the sideload fails", async () => {
    beOn("win32", /excel/);
    jest.mocked(startDebugging).mockRejectedValueOnce(new Error("Access denied."));
    await expect(launch(["start"])).rejects.toThrow(/Access denied.*npm run sandbox/s);
    expect(mockClose).toHaveBeenCalled();
  });

  test.each(["linux", "win32", "darwin"] as const)(
    "runs the sandbox on %s without Excel",
    async (platform) => {
      beOn(platform);
      await jest.isolateModulesAsync(() => launch(["start"]));
      expect(mockSandbox).toHaveBeenCalledTimes(1);
      expect(serve).not.toHaveBeenCalled();
    },
  );
});

describe("npm run start:web", () => {
  test.each([
    ["https://example.com/book?e=abc", "https://example.com/book?e=abc"],
    ["https://example.com/book.xlsx#sheet", "https://example.com/book.xlsx?web=1"],
  ])("sideloads into the workbook at %s", async (given, document) => {
    await launch(["web", "--document", given]);
    expect(startDebugging).toHaveBeenCalledWith(
      "dist/addin/manifest.xml",
      expect.objectContaining({ appType: "web", document }),
    );
  });

  test("serves and explains the upload when no workbook is named", async () => {
    await launch(["web"]);
    expect(printed).toHaveBeenCalledWith("How to upload");
    expect(startDebugging).not.toHaveBeenCalled();
  });

  test("refuses a local file before it serves", async () => {
    await expect(launch(["web", "--document", "book.xlsx"])).rejects.toThrow(/not the HTTPS address/);
    expect(serve).not.toHaveBeenCalled();
  });
});

describe("npm stop", () => {
  test("takes ZnZ out of desktop Excel, under a name that no other add-in has", async () => {
    beOn("darwin", /Excel/);
    registered(["theirs", "ours"], ["theirs"]);
    await launch(["stop"]);
    expect(stopDebugging).toHaveBeenCalledWith(expect.stringMatching(/znz\.xml$/));
  });

  test("fails when ZnZ is still there", async () => {
    beOn("win32", /excel/);
    registered(["ours"], ["ours"]);
    await expect(launch(["stop"])).rejects.toThrow(/still sideloaded/);
  });

  test("leaves other add-ins and their servers alone", async () => {
    beOn("win32", /excel/);
    registered(["theirs"]);
    await launch(["stop"]);
    expect(stopDebugging).not.toHaveBeenCalled();
  });

  test("does not call Microsoft's tools on Linux, where they throw", async () => {
    beOn("linux");
    await launch(["stop"]);
    expect(getRegisteredAddIns).not.toHaveBeenCalled();
    expect(printed).toHaveBeenCalledWith(expect.stringContaining("Excel Online"));
  });
});
