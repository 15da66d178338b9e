import { createHash } from "node:crypto";
import { readFileSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { inRoot } from "@/scripts/paths";
import { KIT, add, appWith, contentsOf, expectRefusal, keywardWith } from "./add-app";
import { writeFiles } from "./new-app";

const RECORD = "lib/keyward-kit.json";
const sha256 = (text) => createHash("sha256").update(text).digest("hex");
const inKit = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`lib/authz/${name}`, text]));
const filesNamed = (app, pattern) =>
  Object.fromEntries(Object.entries(contentsOf(app)).filter(([name]) => pattern.test(name)));
const samples = (app) => filesNamed(app, /^lib\/authz\/x-/);

/** An app with version 1 of the kit and some changes of its own, and version 2 of the kit. */
function upgrading() {
  const app = appWith();
  const names = ["x-theirs", "x-mine", "x-both", "x-gone", "x-gone-mine", "x-lost"];
  add(app, [], keywardWith(inKit(Object.fromEntries(names.map((name) => [name, "1\n"])))));
  writeFiles(
    app,
    inKit({ "x-theirs": "1\r\n", "x-mine": "mine", "x-both": "mine", "x-gone-mine": "mine", "x-own": "mine" }),
  );
  rmSync(path.join(app, "lib/authz/x-lost"));
  const next = { "x-theirs": "2", "x-mine": "1\n", "x-both": "2", "x-lost": "1\n", "x-added": "2" };
  return { app, next, keyward: keywardWith(inKit(next)) };
}
const EITHER_WAY = { "x-theirs": "2", "x-lost": "1\n", "x-added": "2", "x-gone-mine": "mine", "x-own": "mine" };

test("it records the hash of each file that it copies", () => {
  const app = appWith();
  add(app);
  const hashes = KIT.map((file) => [file.slice("lib/".length), sha256(readFileSync(inRoot(file)))]);
  expect(JSON.parse(contentsOf(app)[RECORD])).toEqual(Object.fromEntries(hashes));
});

test("a second run changes nothing, whatever the line endings, and the app's own files are never replaced", () => {
  const app = appWith();
  add(app);
  const withCrlf = contentsOf(app)["lib/authz/index.ts"].replaceAll("\n", "\r\n");
  writeFiles(app, { "lib/policies.ts": "// mine", "lib/guards.ts": "// mine", "lib/authz/index.ts": withCrlf });
  const before = contentsOf(app);
  for (const args of [[], ["--force"]]) expect(add(app, args).stdout).toContain("The kit is up to date.");
  expect(contentsOf(app)).toEqual(before);
});

test("an upgrade replaces and deletes untouched files, and keeps and lists changed ones", () => {
  const { app, keyward } = upgrading();
  const merge =
    "Kept lib/authz/x-both, which you changed. Merge lib/authz/x-both.new into it, and then delete that file.";
  expect(add(app, [], keyward).stdout.match(/.*\/x-.*/g)).toEqual([
    merge,
    "Kept lib/authz/x-mine, which you changed.",
    "Deleted lib/authz/x-gone, which the kit no longer has.",
    expect.stringContaining("Kept lib/authz/x-gone-mine, which you changed. The kit no longer has it"),
  ]);
  expect(samples(app)).toEqual(inKit({ ...EITHER_WAY, "x-mine": "mine", "x-both": "mine", "x-both.new": "2" }));

  expect(add(app, [], keyward).stdout).toContain(merge);
  rmSync(path.join(app, "lib/authz/x-both.new"));
  expect(add(app, [], keyward).stdout).toContain("Kept lib/authz/x-both, which you changed.\n");
  expect(samples(app)).not.toHaveProperty(["lib/authz/x-both.new"]);
});

test("--force replaces changed files too, lists only those, and keeps every version of them", () => {
  const { app, keyward } = upgrading();
  add(app, [], keyward);
  expect(add(app, ["--force"], keyward).stdout.match(/^Replaced.*/gm)).toEqual([
    "Replaced lib/authz/x-both, which you changed. Yours is now lib/authz/x-both.orig.",
    "Replaced lib/authz/x-mine, which you changed. Yours is now lib/authz/x-mine.orig.",
  ]);
  writeFiles(app, inKit({ "x-mine": "mine again" }));
  add(app, ["--force"], keyward);
  const backups = { "x-both.orig": "mine", "x-mine.orig": "mine", "x-mine.orig.2": "mine again" };
  expect(samples(app)).toEqual(inKit({ ...EITHER_WAY, "x-mine": "1\n", "x-both": "2", ...backups }));
});

test("a merge that was begun in the .new file survives the next upgrade", () => {
  const { app, next, keyward } = upgrading();
  add(app, [], keyward);
  writeFiles(app, inKit({ "x-both.new": "half merged" }));
  add(app, [], keywardWith(inKit({ ...next, "x-both": "3" })));
  expect(samples(app)).toMatchObject(inKit({ "x-both": "mine", "x-both.new": "3", "x-both.new.orig": "half merged" }));
});

test("an app with no record is compared with the released kit", () => {
  const released = JSON.parse(readFileSync(inRoot("bin/add/released-kit.json"), "utf8"));
  expect(Object.keys(released)).toContain("authz-next/build-check/index.mjs");
  const hashes = { ...released, "authz/x-old": sha256("1"), "authz/x-mine": sha256("1") };
  const keyward = keywardWith({
    "bin/add/released-kit.json": JSON.stringify(hashes),
    ...inKit({ "x-old": "2", "x-mine": "2" }),
  });
  const app = appWith(inKit({ "x-old": "1", "x-mine": "mine" }));
  expect(add(app, [], keyward).stdout).toContain("Updated the kit");
  expect(samples(app)).toEqual(inKit({ "x-old": "2", "x-mine": "mine", "x-mine.new": "2" }));
});

test("an app's own file in the place of one of the kit's is moved only with --force", () => {
  const app = appWith(inKit({ "index.ts": "mine" }));
  expectRefusal(app, [], /in the kit's way:\n {2}lib\/authz\/index\.ts\n/);
  add(app, ["--force"]);
  expect(contentsOf(app)["lib/authz/index.ts.orig"]).toBe("mine");
});

test.each([
  ...["../app/secret.ts", "secret.ts", "authz/../secret.ts", "authz\\..\\secret.ts", "authz/a\\..\\..\\secret.ts"],
  ...["/authz/x", "authz", "authz-other/x"],
])("a record may not name %s", (name) => {
  const app = appWith({
    "app/secret.ts": "1",
    "lib/secret.ts": "1",
    [RECORD]: JSON.stringify({ [name]: sha256("1") }),
  });
  expectRefusal(app, ["--force"], "is not a path in the kit's folders");
});

test.each(["{", "[]", "null", '{ "authz/x": 1 }'])("a record may not be %s", (text) => {
  expectRefusal(appWith({ [RECORD]: text }), [], "lib/keyward-kit.json cannot be read");
});

test("a record can't delete a file through a link", () => {
  const record = JSON.stringify({ "authz/link/secret.ts": sha256("1") });
  const app = appWith({ "app/secret.ts": "1", "lib/authz/x-own": "", [RECORD]: record });
  symlinkSync(path.join(app, "app"), path.join(app, "lib/authz/link"), "junction");
  expect(add(app).status).toBe(0);
  expect(contentsOf(app)["app/secret.ts"]).toBe("1");
});

test("an upgrade that fails late puts back what it had replaced and deleted", () => {
  const { app, keyward } = upgrading();
  rmSync(path.join(app, "lib/generated"), { recursive: true });
  writeFiles(app, { "lib/generated": "a file where a folder belongs" });
  const before = contentsOf(app);
  expect(add(app, ["--force"], keyward)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("cannot be written"),
  });
  expect(contentsOf(app)).toEqual(before);
});
