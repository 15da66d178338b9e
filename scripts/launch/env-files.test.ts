import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { afterAll, expect, test } from "vitest";
import { inRoot } from "../paths";

const folder = mkdtempSync(path.join(os.tmpdir(), "keyward-env-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** KEYWARD_DEMO after the files have been read, in a process that has never read any. */
async function demoSetting(files, env = {}) {
  const home = mkdtempSync(path.join(folder, "home-"));
  for (const [name, contents] of Object.entries(files)) writeFileSync(path.join(home, name), contents);
  const script = `
    import { readEnvFiles } from "./scripts/launch/env-files";
    readEnvFiles(${JSON.stringify(home)}, false);
    process.stdout.write(String(process.env.KEYWARD_DEMO));`;
  const args = ["--import", "tsx", "--input-type", "module", "--eval", script];
  return (await promisify(execFile)(process.execPath, args, { cwd: inRoot(), env })).stdout;
}

test.each([
  ["a byte-order mark", "\ufeffKEYWARD_DEMO=0"],
  ["CRLF and quotes", "PORT=1\r\nKEYWARD_DEMO='0'\r\n"],
  ["export, spaces and a comment", 'export KEYWARD_DEMO = "0" # closed'],
])("a file with %s reads the same", async (_, contents) => {
  expect(await demoSetting({ ".env": contents })).toBe("0");
});

test("the order is that of Next.js, and the environment comes first", async () => {
  const files = {
    ".env": "KEYWARD_DEMO=1",
    ".env.local": "KEYWARD_DEMO=0",
    ".env.development.local": "KEYWARD_DEMO=2",
  };
  expect(await demoSetting(files, { NODE_ENV: "test" })).toBe("0");
  expect(await demoSetting(files, { KEYWARD_DEMO: "3" })).toBe("3");
});

test.each([
  ["UTF-16", Buffer.from("\ufeffKEYWARD_DEMO=0", "utf16le"), ".env is not plain UTF-8"],
  ["a shell's own syntax", "set KEYWARD_DEMO=0", "KEYWARD_DEMO in .env cannot be read"],
  ["lower case", "keyward_demo=0", "write it as KEYWARD_DEMO=value"],
])("a file in %s stops the command by name", async (_, contents, words) => {
  await expect(demoSetting({ ".env": contents })).rejects.toThrow(words);
});
