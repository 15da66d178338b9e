/**
 * One value for the whole process. Next.js bundles the proxy, the pages and the route handlers
 * apart, so an ordinary module variable would exist once in each.
 */
export function processWide<Value>(name: string, create: () => Value): Value {
  const shared = globalThis as Record<symbol, Value | undefined>;
  return (shared[Symbol.for(`keyward.${name}`)] ??= create());
}
