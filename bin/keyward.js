#!/usr/bin/env node
// The entry point of every command. It is plain JavaScript because it runs before anything is installed.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { setFlagsFromString } from "node:v8";
import { add } from "./add/index.js";
import { install } from "./install.js";
import { isSupported } from "./node-version.js";
import { unpack } from "./unpack.js";

if (!isSupported(process.versions.node)) {
  console.error(
    `Keyward needs Node 20 (from 20.19), 22 (from 22.12), or 24 or later, and this is ${process.versions.node}.`,
  );
  process.exit(1);
}

const [, , command = "", ...args] = process.argv;
// It only copies files, so it comes before anything is unpacked, installed or generated.
if (command === "add") process.exit(await add(args));

process.env.NEXT_TELEMETRY_DISABLED = "1";
const source = path.resolve(import.meta.dirname, "..");
const root = unpack(source);
const withDevTools = /^(test|bench|screenshot)/.test(command);
if (root === source) install(root, { withDevTools });
else if (withDevTools) {
  console.error(`The ${command} command needs a clone of the repository, as the package has no tests.`);
  process.exit(1);
}

const { register } = await import("tsx/esm/api");
// This starts a thread for tsx, which would otherwise hold on to 20 MB of garbage for as long as the server runs.
setFlagsFromString("--max-semi-space-size=1");
register({ tsconfig: path.join(root, "tsconfig.json") });
setFlagsFromString("--max-semi-space-size=0");
/** @type {unknown} */
const commands = await import(pathToFileURL(path.join(root, "scripts/main.ts")).href);
await /** @type {typeof import("../scripts/main")} */ (commands).main(
  process.argv.slice(2),
  root === source ? root : process.cwd(),
);
