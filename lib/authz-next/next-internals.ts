import * as nextCache from "next/cache";
import { actionAsyncStorage } from "next/dist/server/app-render/action-async-storage.external";
import { workAsyncStorage } from "next/dist/server/app-render/work-async-storage.external";
import { workUnitAsyncStorage } from "next/dist/server/app-render/work-unit-async-storage.external";
import nextPackage from "next/package.json";

// What the guards must know of Next.js, and can't ask through an API that both 15.5 and 16 have. The tests in e2e/kit
// build real apps on both, and fail if an upgrade moves one of these.

/** The `basePath` of the Next.js config, or "". The build fills it in. */
export function basePath(): string {
  return process.env.__NEXT_ROUTER_BASEPATH ?? "";
}

/** Before 16.2, `generateMetadata` gets its params percent-encoded, as a page does. */
export function encodesMetadataParams(): boolean {
  return /^(15|16\.[01])\./.test(nextPackage.version);
}

export function hasCacheComponents(): boolean {
  return Boolean(process.env.__NEXT_CACHE_COMPONENTS);
}

/** Whether this code runs in "use cache" or `unstable_cache`, whose result is given to other callers too. */
export function isInSharedCache(): boolean {
  const type = workUnitAsyncStorage.getStore()?.type ?? "";
  return type.includes("cache") && type !== "private-cache";
}

/** An object that is the same throughout one request, in `after()` too, and in no other request. */
export function requestIdentity(): object | undefined {
  return workAsyncStorage.getStore();
}

export function isInRouteHandler(): boolean {
  return actionAsyncStorage.getStore()?.isAppRoute === true;
}

/**
 * Keeps the code that follows out of every prerender and prefetch. `headers()` alone doesn't: with partial prefetching,
 * Next.js renders a page a second time with the same headers. `io` came with that feature, in 16.3.
 */
export async function leavePrerender(): Promise<void> {
  const io = Reflect.get(nextCache, "io") as (() => Promise<void>) | undefined;
  await io?.();
}
