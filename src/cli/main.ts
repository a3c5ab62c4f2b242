#!/usr/bin/env node
import { readFileSync } from "node:fs";
import path from "node:path";
import { reportFailure } from "./command-error";
import { runCommand } from "./commands";

// This file runs as dist/lib/cli/main.js.
const root = path.join(__dirname, "../../..");
const { version } = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8"));

runCommand(process.argv.slice(2), { addin: path.join(root, "dist/addin"), version }).catch(reportFailure);
