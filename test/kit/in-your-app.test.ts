import { randomUUID } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterAll, describe, expect, test, vi } from "vitest";
import { scanProject } from "@/lib/authz-next/build-check/scan-project.mjs";
import { PATTERNS } from "@/lib/gallery";
import { filesOf, isTest } from "@/scripts/in-your-app/files";
import { typeCheck } from "../type-check";
import { makeApps } from "./in-your-app";

const ids = PATTERNS.map(({ id }) => id);
const root = await makeApps("in-your-app", ids);

const usualEnvironment = { ...process.env };
afterAll(() => {
  vi.unstubAllEnvs();
  for (const name of Object.keys(process.env)) if (!(name in usualEnvironment)) delete process.env[name];
});
vi.stubEnv("AUTH_SECRET", randomUUID());
vi.stubEnv("AUTH_TRUST_HOST", "true");

test("every recipe, with its tests, compiles against the kit alone", () => {
  const { files, errors } = typeCheck(root);
  expect(errors).toEqual([]);
  expect(files.filter((file) => /\/test\/(?!session)/.test(file.slice(root.length)))).toHaveLength(50);
});

for (const id of ids) {
  describe(id, async () => {
    const folder = path.join(root, id);
    vi.stubEnv("DATABASE_URL", `file:${path.join(folder, "app.db")}`);
    const { prisma } = await import(path.join(folder, "lib/prisma.ts"));
    afterAll(() => prisma.$disconnect());

    // The recipe's own tests, as its page shows them, but for the runner.
    for (const file of [...filesOf(id).keys()].filter(isTest)) {
      const copy = path.join(folder, file.replace(".test.ts", ".vitest.mts"));
      writeFileSync(copy, readFileSync(path.join(folder, file), "utf8").replace('"node:test"', '"vitest"'));
      await import(copy);
    }

    if ([...filesOf(id).keys()].some((file) => file.startsWith("app/"))) {
      test("it passes the build check", () => expect(scanProject({ root: folder }).faults).toEqual([]));
    }
  });
}
