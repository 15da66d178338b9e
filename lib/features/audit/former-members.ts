import type { Caller } from "@/lib/access";
import type { Named } from "@/lib/audit/roster";
import { LIMITS } from "@/lib/base/limits";
import { inBatches } from "@/lib/base/lists";
import { mayUse } from "@/lib/resources";
import { dbFor } from "@/lib/writes/db";
import { people } from "../people";

/** Those who have left or were removed and haven't come back, by the names that they had then. */
export async function formerMembers(reader: Caller): Promise<Named[]> {
  if (!mayUse(reader, people.names)) return [];
  const db = dbFor(reader);
  const departures = await db.auditEvent.findMany({
    where: { kind: "access", action: { in: ["member.delete", "member.leave"] } },
    select: { target: true, detail: true },
    orderBy: { id: "desc" },
    take: LIMITS.choices,
  });
  const names = new Map(departures.toReversed().map(({ target, detail }) => [target, detail]));
  const back = await inBatches([...names.keys()], (some) =>
    db.membership.findMany({ where: { userId: { in: some } }, select: { userId: true } }),
  );
  for (const { userId } of back) names.delete(userId);
  return [...names].map(([id, name]) => ({ id, name }));
}
