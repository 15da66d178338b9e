// If a statement has more values than the database takes, Prisma splits its longest list, runs the statement once for
// each part, and joins the results. That is wrong for most lists in a policy: a record that has a blocked tag passes
// "has none of these tags" for every part but one. Prisma never splits a statement that has a `notIn` at the top of its
// `where`. It runs it whole, or rejects it with P2029.

const policyLists = new WeakSet<object>();

export function notePolicyList(list: object): void {
  policyLists.add(list);
}

/** SQLite's limit is 999. The keys of an `include` can double the count before they become the longest list. */
const SAFE_COUNT = 450;

/** Whether Prisma might split a policy's list in a query with these arguments, and so give a wrong answer. */
export function maySplitPolicyList(args: Readonly<Record<string, unknown>>): boolean {
  const lists: unknown[][] = [];
  if (valuesIn(args, lists) < SAFE_COUNT) return false;
  // A list that every row must match can be split safely, and Prisma picks it if it is the longest.
  const safe = listsThatAllMatch(args.where ?? {});
  const longestSafe = Math.max(0, ...safe.map((list) => new Set(list).size));
  return lists.some((list) => !safe.includes(list) && list.length >= longestSafe);
}

/** About how many values a filter sends to the database. It also adds each of a policy's lists to `lists`. */
export function valuesIn(value: unknown, lists: unknown[][] = []): number {
  if (typeof value !== "object" || value === null || value instanceof Date || ArrayBuffer.isView(value)) return 1;
  let count = 0;
  if (Array.isArray(value)) {
    if (policyLists.has(value)) lists.push(value);
    for (const part of value) count += valuesIn(part, lists);
  } else for (const name in value) count += valuesIn((value as Record<string, unknown>)[name], lists);
  return count;
}

function listsThatAllMatch(where: object): unknown[][] {
  return Object.entries(where).flatMap(([name, condition]: [string, unknown]) => {
    if (name === "AND") return ([condition].flat() as object[]).flatMap(listsThatAllMatch);
    const { in: list, mode, is } = (condition ?? {}) as { in?: unknown; mode?: unknown; is?: object | null };
    if (is) return listsThatAllMatch(is);
    return Array.isArray(list) && mode === undefined ? [list as unknown[]] : [];
  });
}
