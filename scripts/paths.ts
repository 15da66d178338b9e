import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = path.resolve(path.dirname(fileURLToPath(import.meta.url)), "..");

export function inRoot(...parts: readonly string[]): string {
  return path.join(ROOT, ...parts);
}
