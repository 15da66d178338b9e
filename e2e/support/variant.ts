import { copyFileSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { inRoot } from "@/scripts/paths";
import { makeVariant } from "@/scripts/variant";
import { linkTree } from "./link-tree";

/** A copy of the project that has its build already. The `files` that it gains must not be sources, or it builds anew. */
export function builtVariant(name, files = {}) {
  const root = makeVariant(name, files);
  rmSync(path.join(root, ".next"), { recursive: true, force: true });
  linkTree(inRoot(".next"), path.join(root, ".next"));
  symlinkSync(inRoot("node_modules"), path.join(root, "node_modules"), "junction");
  copyFileSync(inRoot("package-lock.json"), path.join(root, "package-lock.json"));
  return root;
}

/** The same build, less the compiled proxy and the entry that tells Next.js to run it. */
export function variantWithoutProxy(name) {
  const root = builtVariant(name);
  const [manifest, proxy] = ["functions-config-manifest.json", "middleware.js"].map((file) =>
    path.join(root, ".next/server", file),
  );
  const config = JSON.parse(readFileSync(manifest, "utf8"));
  delete config.functions["/_middleware"];
  // Removed first, because a write through a hard link would change the project's own build.
  for (const file of [manifest, proxy]) rmSync(file);
  writeFileSync(manifest, JSON.stringify(config));
  return root;
}
