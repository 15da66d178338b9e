import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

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
