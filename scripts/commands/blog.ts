import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { SetupError } from "@/lib/base/settings";
import { BLOG, generateBlog, hasBlog } from "../blog/generate";
import { blogSecrets } from "../blog/secrets";
import { createTables } from "../database/create-tables";
import { runTool } from "../launch/run";
import { filesIn } from "../launch/stamp";
import { ROOT, inRoot } from "../paths";
import { forgetSettings } from "../scratch/environment";

const NEXT = "next/dist/bin/next";

/**
 * Serves examples/blog, or a copy of it, with Next.js's own commands, on sample data that lasts until it stops.
 * With `test`, it checks the types and runs the tests instead.
 */
export async function blog(mode?: "dev" | "test", copy?: string): Promise<void> {
  if (!hasBlog()) throw new SetupError("The blog needs a clone of the repository, as the package has only part of it.");
  const cwd = copy === undefined ? BLOG : path.resolve(ROOT, copy);
  // The blog's tsconfig.json extends the one that is two folders up.
  if (!hasBlog(cwd) || path.resolve(cwd, "../..") !== ROOT) {
    throw new SetupError("--folder must name a copy of the blog that is two folders deep, such as examples/my-blog.");
  }
  const port = process.env.PORT || "3100";
  if (!/^[1-9]\d*$/.test(port) || Number(port) > 65_535) throw new SetupError("PORT must be a number up to 65535.");
  const url = `http://localhost:${port}`;
  const secrets = blogSecrets();

  console.log("Preparing the blog…");
  try {
    generateBlog(cwd);
  } catch (error) {
    const { stderr } = error as { stderr?: Buffer };
    throw stderr ? new SetupError(`\`prisma generate\` failed:\n${stderr.toString()}`) : error;
  }
  const folder = mkdtempSync(path.join(os.tmpdir(), "keyward-blog-"));
  try {
    const database = path.join(folder, "blog.db");
    const env = { ...forgetSettings({ ...process.env }), ...secrets, AUTH_URL: url, DATABASE_URL: `file:${database}` };
    await createTables(path.join(cwd, "prisma/schema.prisma"), database);
    await runTool("The seed", "tsx/dist/cli.mjs", ["prisma/seed.ts"], { cwd, env, quiet: true });
    if (mode === "test") return await testBlog(cwd, env);
    if (mode !== "dev") {
      console.log("Building (under a minute)…");
      await runTool("The build", NEXT, ["build"], { cwd, env, quiet: true });
    }

    console.log(`\nSign in at ${url} as alice, bob or carol (the admin), or as anyone else in its seed.`);
    console.log(`Password: ${secrets.BLOG_PASSWORD}\nDatabase: ${database}\n`);
    await runTool("The blog", NEXT, [mode ?? "start", "--hostname", "localhost", "--port", port], { cwd, env });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function testBlog(cwd: string, env: NodeJS.ProcessEnv): Promise<void> {
  const tests = filesIn(...["app", "lib", "test"].map((name) => path.relative(ROOT, path.join(cwd, name))))
    .filter((file) => file.endsWith(".test.ts"))
    .map((file) => path.relative(cwd, inRoot(file)));
  if (tests.length === 0)
    throw new SetupError(`${path.relative(ROOT, cwd)} has no test in its app, lib or test folder.`);
  console.log("Checking the types…");
  await runTool("The type check", "typescript/bin/tsc", [], { cwd, env });
  // The tests share one database, so they run one at a time.
  await runTool("The tests", "tsx/dist/cli.mjs", ["--test", "--test-concurrency=1", ...tests], { cwd, env });
}
