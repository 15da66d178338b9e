import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { PERSONAS } from "@/lib/demo/personas";
import { postId } from "@/lib/demo/writing";
import { freePort } from "../launch/listen";
import { commandLine, run } from "../launch/run";
import { ROOT } from "../paths";
import { forgetSettings } from "../scratch/environment";
import { announcement } from "../scratch/server";

/** Installs Keyward in an empty folder, from its tarball and then from its last commit, and uses each. */
export async function testPackage(): Promise<void> {
  const scratch = mkdtempSync(path.join(os.tmpdir(), "keyward-package-"));
  try {
    await run("npm pack", "npm", ["pack", "--pack-destination", scratch], { quiet: true });
    const [tarball = ""] = readdirSync(scratch);
    await tryInstalled(path.join(scratch, tarball), path.join(scratch, "from-tarball"));
    await tryInstalled(`git+${pathToFileURL(ROOT).href}`, path.join(scratch, "from-git"));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

async function tryInstalled(source: string, cwd: string): Promise<void> {
  console.log(`Installing ${source}…`);
  mkdirSync(cwd);
  writeFileSync(path.join(cwd, "package.json"), "{}\n");
  await run("npm install", "npm", ["install", "--no-audit", "--no-fund", source], { cwd, quiet: true });

  const PORT = String(await freePort());
  // npx does not pass signals on, so it gets a process group, which is what Ctrl-C reaches.
  const npx = spawn(...commandLine("npx", ["--no", "keyward"]), {
    cwd,
    env: { ...forgetSettings({ ...process.env }), PORT },
    detached: process.platform !== "win32",
  });
  const ended = once(npx, "close");
  npx.stdout.pipe(process.stdout);
  npx.stderr.pipe(process.stderr);
  await announcement(npx.stdout, ended);
  try {
    await useDemo(`http://localhost:${PORT}`);
  } finally {
    // Windows has no process groups, but can end a tree of processes.
    if (process.platform === "win32") await run("taskkill", "taskkill", ["/pid", String(npx.pid), "/t", "/f"]);
    else if (npx.pid !== undefined) process.kill(-npx.pid, "SIGINT");
    await ended;
  }
  assert.ok(existsSync(path.join(cwd, ".data/keyward.db")), "the database is beside node_modules");
  console.log("It works.");
}

async function useDemo(url: string): Promise<void> {
  const signIn = await fetch(`${url}/session/persona`, {
    method: "POST",
    body: new URLSearchParams({ email: PERSONAS.member.email }),
    redirect: "manual",
  });
  const cookie = signIn.headers
    .getSetCookie()
    .map((line) => line.split(";")[0])
    .join("; ");
  const text = async (address: string, status: number): Promise<string> => {
    const response = await fetch(url + address, { headers: { cookie } });
    assert.equal(response.status, status, address);
    return response.text();
  };

  await text("/api/health", 200);
  assert.match(await text("/robots.txt", 200), /^User-agent/, "public/ is served");
  await text("/api/orgs/acme/posts", 200);
  await text("/api/orgs/globex/products", 404);
  await text(`/o/acme/posts/${postId.styleGuide}/edit`, 403);
  const recipe = "/patterns/owner-only";
  const gallery = await text(recipe, 200);
  assert.match(gallery, /lib\/post-policy\.test\.ts/, "the gallery has the code for the reader's app");
  const [keyward, blog] = [await text(`${recipe}?show=keyward`, 200), await text(`${recipe}?show=blog`, 200)];
  assert.match(keyward, /lib\/features\/posts\/policy\.ts/, "the gallery has its excerpts");
  assert.match(blog, /app\/api\/comments\/\[id\]\/route\.ts/, "the gallery has its patches");
  await text("/playground", 200);
  const sheets = [...gallery.matchAll(/href="([^"]+\.css)"/g)].map(([, href = ""]) => text(href, 200));
  assert.ok((await Promise.all(sheets)).join("").includes(".text-muted"), "Tailwind found the sources");
}
