import { LRUCache } from "lru-cache";
import { log } from "@/lib/base/log";
import { processWide } from "@/lib/base/process-wide";
import { prisma, transaction } from "@/lib/db/prisma";
import { type Actor, type AuditEntry, record } from "./events";

/** A refusal costs its sender nothing, so what it may write is rationed, in each process and organization. */
const REFUSAL_BUDGET = { eachMemberPerMinute: 600, allOutsidersPerMinute: 120, outsiderRowsKept: 10_000 };

const spent = processWide("refusals", () => new LRUCache<string, { minute: number; count: number }>({ max: 10_000 }));

/**
 * Writes a refusal or a failed sign-in to the structured log and, if it concerns an organization,
 * to its audit log. It never throws: the refusal stands whether or not it could be written down.
 */
export async function recordRefusal(actor: Actor, entry: AuditEntry): Promise<void> {
  const { orgId, kind, outsider } = entry;
  const limit = outsider ? REFUSAL_BUDGET.allOutsidersPerMinute : REFUSAL_BUDGET.eachMemberPerMinute;
  const count = spend(`${orgId} ${kind} ${outsider ? "" : actor.account?.id}`);
  if (count > limit) return;
  const detail = count < limit ? entry.detail : `${entry.detail} Further refusals in this minute are not recorded.`;

  log.warn({ event: kind, orgId, action: entry.action, target: entry.target, userId: actor.account?.id, detail });
  if (orgId === "") return;
  try {
    await transaction(async () => {
      await record(actor, { ...entry, detail });
      if (outsider && count === 1) await pruneOutsiders(orgId);
    });
  } catch (error) {
    log.error({ event: "audit.unwritten", orgId, reason: String(error) });
  }
}

function spend(key: string): number {
  const minute = Math.floor(Date.now() / 60_000);
  const last = spent.get(key);
  const count = last?.minute === minute ? last.count + 1 : 1;
  spent.set(key, { minute, count });
  return count;
}

async function pruneOutsiders(orgId: string): Promise<void> {
  const where = { orgId, outsider: true };
  const newestToGo = await prisma().auditEvent.findFirst({
    where,
    orderBy: { id: "desc" },
    skip: REFUSAL_BUDGET.outsiderRowsKept,
    select: { id: true },
  });
  if (newestToGo) await prisma().auditEvent.deleteMany({ where: { ...where, id: { lte: newestToGo.id } } });
}
