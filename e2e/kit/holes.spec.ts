import { spawn, spawnSync } from "node:child_process";
import { cpSync, rmSync } from "node:fs";
import path from "node:path";
import { Readable } from "node:stream";
import { expect, test } from "@playwright/test";
import { freePort } from "@/scripts/launch/listen";
import { inPackage, inRoot } from "@/scripts/paths";
import { NEW_APP, writeFiles } from "@/test/kit/new-app";

// What only a real Next.js shows: how it loads a wrapped config, what it lets a browser call, and what a proxy keeps.

const NEXT = inPackage("next/dist/bin/next");
const folder = inRoot(".variants/holes");

const config = (settings) => `import { withGuardCheck } from "./lib/authz-next/build-check/index.mjs";
const withMDX = (config) => ({ ...config, poweredByHeader: false });
export default withMDX(withGuardCheck({ ...${settings}, typescript: { ignoreBuildErrors: true }, turbopack: { root: ${JSON.stringify(inRoot())} } }));`;

const APP = {
  "package.json": NEW_APP["package.json"],
  "tsconfig.json": NEW_APP["tsconfig.json"],
  "app/layout.tsx": NEW_APP["app/layout.tsx"],
  "next.config.mjs": config('{ experimental: { proxyClientMaxBodySize: "2mb" } }'),
  "lib/guards.ts": `import { buildGuards } from "./authz-next/build-guards";
export const { page, route, proxy } = buildGuards({ getCaller: () => ({}) }, () => null);`,
  "proxy.ts": 'import { proxy } from "@/lib/guards";\nexport default proxy();',
  "app/api/route.ts": `import { notFound } from "next/navigation";
import { anyone } from "@/lib/authz";
import { route } from "@/lib/guards";
export const GET = route(anyone, () => notFound());
export const POST = route(anyone, async ({ request }) => (await request.arrayBuffer()).byteLength);`,
};

const CACHED = {
  "next.config.mjs": config("{ experimental: { useCache: true } }"),
  "lib/posts.ts": '"use cache";\nexport async function getPost() { return "a draft"; }',
  "app/reload.tsx": `"use client";
import { getPost } from "@/lib/posts";
export function Reload() { return <button onClick={() => getPost()} />; }`,
  "app/page.tsx": `import { signedIn } from "@/lib/authz";
import { page } from "@/lib/guards";
import { Reload } from "./reload";
export default page(signedIn, () => <Reload />);`,
};

function build(files) {
  rmSync(folder, { recursive: true, force: true });
  for (const name of ["authz", "authz-next"])
    cpSync(inRoot("lib", name), path.join(folder, "lib", name), { recursive: true });
  writeFiles(folder, { ...APP, ...files });
  const { status, stdout, stderr } = spawnSync(process.execPath, [NEXT, "build"], { cwd: folder, encoding: "utf8" });
  return { status, output: stdout + stderr };
}

test.describe("an app whose config is wrapped once more @slow @any-database", () => {
  test.describe.configure({ mode: "serial", timeout: 5 * 60_000 });

  test("is still checked, and may not hand a cached function to the browser", () => {
    const fault = 'lib/posts.ts: a client component imports a "use cache" function';
    expect(build(CACHED)).toMatchObject({ status: 1, output: expect.stringContaining(fault) });
  });

  test("gives a route a whole body or a 413, and answers notFound() as any refusal", async () => {
    expect(build({})).toMatchObject({ status: 0 });
    const port = String(await freePort());
    const server = spawn(process.execPath, [NEXT, "start", "-H", "127.0.0.1", "-p", port], {
      cwd: folder,
      stdio: "ignore",
    });
    try {
      const url = `http://127.0.0.1:${port}/api`;
      await expect.poll(() => fetch(url).then(({ status }) => status, String), { timeout: 60_000 }).toBe(404);
      expect((await fetch(url)).headers.get("cache-control")).toBe("private, no-store");
      for (const bodyOf of [(bytes) => bytes, (bytes) => Readable.from([bytes])]) {
        const post = (size) => fetch(url, { method: "POST", body: bodyOf(Buffer.alloc(size)), duplex: "half" });
        expect(await (await post(1_500_000)).json()).toBe(1_500_000);
        expect((await post(3_000_000)).status).toBe(413);
      }
    } finally {
      server.kill();
    }
  });
});
