import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { test } from "node:test";
import { GET } from "@/app/api/notes/route";
import { withGuardCheck } from "@/lib/authz-next/build-check/index.mjs";
import { callWith } from "@/lib/authz-next/testing";
import { signedInAs } from "./session";

test("the guarded route lets in only those who are signed in", async () => {
  assert.equal((await (await signedInAs("alice")).route(GET)).status, 200);
  assert.equal((await callWith({}).route(GET)).status, 401);
});

test("a build fails on a page that has no guard, and names it", async () => {
  const root = mkdtempSync(path.join(os.tmpdir(), "unguarded-"));
  mkdirSync(path.join(root, "app"));
  const build = async (): Promise<unknown> =>
    withGuardCheck({}, { root })("phase-production-build", { defaultConfig: {} });
  await assert.doesNotReject(build);

  writeFileSync(path.join(root, "app/page.tsx"), "export default function Page() {}");
  await assert.rejects(build, /app\/page\.tsx/);
  rmSync(root, { recursive: true });
});
