import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished, vi } from "vitest";
import { withGuardCheck } from "@/lib/authz-next/build-check/index.mjs";

/** Writes an app with a guards file and an `@/` alias, and returns its folder. */
export function appWith(files, src = "") {
  const root = mkdtempSync(path.join(os.tmpdir(), "guard-check-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const usual = {
    "tsconfig.json": JSON.stringify({ compilerOptions: { paths: { "@/*": [`./${src}*`] } } }),
    [`${src}lib/guards.ts`]: "export const { page, action, route } = createGuards({});",
    [`${src}app/layout.tsx`]: "export default function Layout() {}",
  };
  for (const [file, text] of Object.entries({ ...usual, ...files })) {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), text);
  }
  return root;
}

export function spyOn(object, method) {
  const spy = vi.spyOn(object, method).mockImplementation(() => undefined);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

/** The build's list of server functions, given as `[id, filename, exportedName]`. */
export function manifestOf(...entries) {
  const node = Object.fromEntries(entries.map(([id, filename, exportedName]) => [id, { filename, exportedName }]));
  return { ".next/server/server-reference-manifest.json": JSON.stringify({ node, edge: {} }) };
}

/** Takes a config through the steps of `next build` that call it. `wrap` stands for a wrapper around withGuardCheck. */
export async function build(files, { wrap = (config) => config, settings = {}, ...options } = {}) {
  const root = options.root ?? appWith({ ...manifestOf(), ...files });
  const exported = wrap(withGuardCheck(settings, { root, ...options }));
  const config = typeof exported === "function" ? await exported("phase-production-build", {}) : exported;
  await config.compiler?.runAfterProductionCompile?.({ projectDir: root, distDir: ".next" });
  return config;
}
