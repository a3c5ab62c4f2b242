import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir, platform } from "node:os";
import path from "node:path";

const APP_PATH = "SOFTWARE\\Microsoft\\Windows\\CurrentVersion\\App Paths\\excel.exe";

export function hasDesktopExcel(): boolean {
  switch (platform()) {
    case "win32":
      return ["HKLM", "HKCU"].some(
        (hive) => spawnSync("reg", ["query", `${hive}\\${APP_PATH}`]).status === 0,
      );
    case "darwin":
      return ["/", homedir()].some((base) => existsSync(path.join(base, "Applications/Microsoft Excel.app")));
    default:
      return false;
  }
}
