import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { SetupError } from "@/lib/base/settings";
import { BLOG, generateBlog, hasBlog } from "../blog/generate";
import { blogSecrets } from "../blog/secrets";
import { createTables } from "../database/create-tables";
import { runTool } from "../launch/run";
import { forgetSettings } from "../scratch/environment";

const NEXT = "next/dist/bin/next";

/** Serves examples/blog with Next.js's own commands, on sample data that lasts until it stops. */
export async function blog(mode?: "dev"): Promise<void> {
  if (!hasBlog()) throw new SetupError("The blog needs a clone of the repository, as the package has no examples.");
  const port = process.env.PORT || "3100";
  if (!/^[1-9]\d*$/.test(port) || Number(port) > 65_535) throw new SetupError("PORT must be a number up to 65535.");
  const url = `http://localhost:${port}`;
  const secrets = blogSecrets();

  console.log("Preparing the blog…");
  generateBlog();
  const folder = mkdtempSync(path.join(os.tmpdir(), "keyward-blog-"));
  try {
    const database = path.join(folder, "blog.db");
    const env = { ...forgetSettings({ ...process.env }), ...secrets, AUTH_URL: url, DATABASE_URL: `file:${database}` };
    await createTables(path.join(BLOG, "prisma/schema.prisma"), database);
    await runTool("The seed", "tsx/dist/cli.mjs", ["prisma/seed.ts"], { cwd: BLOG, env, quiet: true });
    if (mode !== "dev") {
      console.log("Building (under a minute)…");
      await runTool("The build", NEXT, ["build"], { cwd: BLOG, env, quiet: true });
    }

    console.log(`\nSign in at ${url} as alice, bob or carol (the admin).`);
    console.log(`Password: ${secrets.BLOG_PASSWORD}\nDatabase: ${database}\n`);
    await runTool("The blog", NEXT, [mode ?? "start", "--hostname", "localhost", "--port", port], { cwd: BLOG, env });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
