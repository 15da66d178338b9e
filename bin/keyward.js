#!/usr/bin/env node
// The entry point of every command. It is plain JavaScript because it runs before anything is installed.
import { install } from "./install.js";

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Keyward needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

process.env.NEXT_TELEMETRY_DISABLED = "1";
install({ withDevTools: ["test", "test:postgres", "bench"].includes(process.argv[2] ?? "") });

const { register } = await import("tsx/esm/api");
const { fileURLToPath } = await import("node:url");
register({ tsconfig: fileURLToPath(new URL("../tsconfig.json", import.meta.url)) });
const { main } = await import("../scripts/main");
await main(process.argv.slice(2));
