import { AsyncLocalStorage } from "node:async_hooks";
import { workAsyncStorage } from "next/dist/server/app-render/work-async-storage.external";
import { workUnitAsyncStorage } from "next/dist/server/app-render/work-unit-async-storage.external";
import { type NextRequest, NextResponse } from "next/server";
import type { GuardedRequest } from "../run-guarded";

// `headers()`, `cookies()`, `refresh()`, `revalidatePath()` and `after()` throw outside a request, and Next.js has no
// public way to start one. This gives them the little that they read of its two stores, on 15.5 and on 16.

const stores = new AsyncLocalStorage<{ work: object; unit: object }>();

/** Outside its server Next.js makes stores that hold nothing, and a test may have imported them before this file. */
function connect(): void {
  Object.assign(workAsyncStorage, { getStore: () => stores.getStore()?.work });
  Object.assign(workUnitAsyncStorage, { getStore: () => stores.getStore()?.unit });
}

/** Runs `serve` as if Next.js were answering this request, and then whatever it has passed to `after()`. */
export function inRequestScope<Result>(
  kind: GuardedRequest["kind"],
  { url, headers, cookies }: NextRequest,
  serve: () => Promise<Result>,
): Promise<Result> {
  connect();
  const later: unknown[] = [];
  const writable = new NextResponse().cookies;
  for (const cookie of cookies.getAll()) writable.set(cookie);

  const route = new URL(url).pathname;
  const work = {
    route,
    page: `${route}/${kind === "route" ? "route" : "page"}`,
    incrementalCache: {},
    afterContext: { after: (task: unknown) => later.push(task) },
  };
  const phase = kind === "page" ? "render" : "action";
  const unit = {
    type: "request",
    phase,
    headers,
    cookies,
    mutableCookies: writable,
    userspaceMutableCookies: writable,
  };

  return stores.run({ work, unit }, async () => {
    try {
      return await serve();
    } finally {
      for (const task of later) await (typeof task === "function" ? (task as () => unknown)() : task);
    }
  });
}
