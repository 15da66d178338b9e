import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { inRoot } from "@/scripts/paths";
import { expect, test } from "../support";

const DIVIDER = "--- next example ---";

/** Each `sh` block that calls curl, with the `json` block that follows it: a part of what it prints. */
function examplesIn(file) {
  const blocks = [...readFileSync(inRoot(file), "utf8").matchAll(/^```(\w+)\n(.*?)^```/gms)];
  return blocks.flatMap(([, language, script], at) => {
    const [, nextLanguage, printed] = blocks[at + 1] ?? [];
    return language === "sh" && script.includes("curl") ? { script, printed: nextLanguage === "json" && printed } : [];
  });
}

for (const file of ["docs/api.md", "docs/company-sign-in.md"]) {
  test(`the curl examples in ${file} print what it says they do`, async ({ launch }) => {
    // The examples use the demo's own directory, which a worker's server doesn't have.
    const { url } = await launch();
    const examples = examplesIn(file);
    expect(examples.filter(({ printed }) => printed).length).toBeGreaterThan(0);
    const script = examples.map((one) => one.script).join(`echo '${DIVIDER}'\n`);
    const cwd = mkdtempSync(path.join(os.tmpdir(), "keyward-docs-"));
    const { stdout } = await promisify(execFile)("sh", ["-ec", script.replaceAll("http://localhost:3000", url)], {
      cwd,
      env: { PATH: process.env.PATH },
    }).finally(() => rmSync(cwd, { recursive: true }));

    const outputs = stdout.split(DIVIDER);
    expect(outputs).toHaveLength(examples.length);
    for (const [at, { script, printed }] of examples.entries()) {
      if (printed) expect(JSON.parse(outputs[at]), script).toMatchObject(JSON.parse(printed));
    }
  });
}
