import ts from "typescript";
import { unwrap } from "./syntax.mjs";

/** Exports that Next.js reads as static settings. They run no code for a request, and put no reply in a shared cache. */
const HARMLESS =
  /^(metadata|viewport|config|maxDuration|runtime|preferredRegion|dynamicParams|experimental_ppr|(unstable_)?(instant|prefetch|ensureStatic)|unstable_(dynamicStaleTime|paramMatching))$/;

/** Settings that can make Next.js cache, each with the values that don't. */
const NOT_CACHING = new Map([
  ["revalidate", ["0"]],
  ["dynamic", ['"force-dynamic"', '"auto"']],
  ["fetchCache", ['"force-no-store"', '"auto"', '"only-no-store"', '"default-no-store"']],
]);

/** @param {string} name */
export function isSetting(name) {
  return HARMLESS.test(name) || NOT_CACHING.has(name);
}

/**
 * A value that isn't written in place counts as caching.
 *
 * @param {string} name
 * @param {ts.Expression | undefined} value
 * @returns {string | undefined} If this setting may cache, a value with which it wouldn't.
 */
export function uncachedValueFor(name, value) {
  const values = NOT_CACHING.get(name) ?? [];
  const literal = value && unwrap(value);
  const text = literal && ts.isStringLiteralLike(literal) ? JSON.stringify(literal.text) : literal?.getText();
  return values.includes(text ?? "") ? undefined : values[0];
}
