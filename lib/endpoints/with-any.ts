import type { Where } from "@/lib/authz";
import { LIMITS } from "@/lib/base/limits";
import { batches } from "@/lib/base/lists";

type Find = (query: { where: Where; select: { id: true } }) => Promise<{ id: string }[]>;

/**
 * Loads a relation for a rule that asks only `isNotEmpty()`: one blank row stands for all that there
 * are. Prisma's `include` with `take: 1` would read every related row, and then drop the rest.
 */
export async function withAny<Row extends { id: string }, Relation extends string>(
  relation: Relation,
  rows: readonly Row[],
  find: Find,
): Promise<(Row & Record<Relation, object[]>)[]> {
  const ids = rows.map(({ id }) => id);
  const occupied = new Set<string>();
  for (const some of batches(ids, LIMITS.idsPerQuery)) {
    const where = { id: { in: some }, [relation]: { some: {} } };
    for (const { id } of await find({ where, select: { id: true } })) occupied.add(id);
  }
  return rows.map((row) => ({
    ...row,
    ...({ [relation]: occupied.has(row.id) ? [{}] : [] } as Record<Relation, object[]>),
  }));
}
