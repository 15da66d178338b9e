import type { Where } from "@/lib/authz";

/**
 * Splits a filter at its first `OR`, and returns each alternative as a list of conditions that must all hold. Together
 * they select exactly the rows that the filter does. To find the newest rows that are "published or mine", a database
 * scans the table until the page is full. For each alternative alone, it reads one page from an index.
 */
export function branchesOf(where: Where): Where[][] {
  const conditions = flatten("AND", where);
  const choice = conditions.find((condition) => partsOf("OR", condition));
  if (choice === undefined) return [conditions];
  const beside = conditions.filter((condition) => condition !== choice);
  return flatten("OR", choice).map((alternative) => [...beside, ...flatten("AND", alternative)]);
}

function flatten(junction: "AND" | "OR", where: Where): Where[] {
  return partsOf(junction, where)?.flatMap((part) => flatten(junction, part)) ?? [where];
}

/** An empty junction is left whole, so that it keeps whatever meaning Prisma gives it. */
function partsOf(junction: "AND" | "OR", where: Where): Where[] | undefined {
  const parts = onlyKey(where, junction);
  return Array.isArray(parts) && parts.length > 0 ? (parts as Where[]) : undefined;
}

/** The value under this key, if it is the condition's only key. */
export function onlyKey(where: Where | undefined, key: string): Where | undefined {
  const entries = Object.entries(where ?? {}) as [string, Where | undefined][];
  return entries.length === 1 && entries[0]?.[0] === key ? entries[0][1] : undefined;
}
