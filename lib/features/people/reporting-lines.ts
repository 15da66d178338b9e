import type { Caller } from "@/lib/access";
import { LIMITS } from "@/lib/base/limits";
import { batches } from "@/lib/base/lists";
import { type ReportingPath, prisma } from "@/lib/db/prisma";

/**
 * The paths from the caller down to each of these people. Field rules are evaluated on a row in memory, and these paths
 * are the only relation that they need.
 */
export async function pathsFromCaller(
  people: readonly { userId: string }[],
  { orgId, id, viewer }: Caller,
): Promise<{ ancestors: ReportingPath[] }[]> {
  const ancestorId = { in: [id ?? "", viewer?.id ?? ""] };
  const paths: ReportingPath[] = [];
  for (const some of batches(people, LIMITS.idsPerQuery)) {
    const descendantId = { in: some.map(({ userId }) => userId) };
    paths.push(...(await prisma().reportingPath.findMany({ where: { orgId, ancestorId, descendantId } })));
  }
  return people.map(({ userId }) => ({ ancestors: paths.filter((path) => path.descendantId === userId) }));
}
