import { recordAccessChange } from "@/lib/audit/events";
import { type Caller, accountOf } from "@/lib/auth/caller";
import { LIMITS } from "@/lib/base/limits";
import { missing } from "@/lib/base/problem";
import { searchText } from "@/lib/base/search";
import { db, transaction } from "@/lib/db";
import type { Call } from "@/lib/endpoints/endpoint";

export interface Profile {
  readonly name: string;
  readonly email: string | null;
  readonly hasPassword: boolean;
  readonly sessions: readonly { id: string; userAgent: string; createdAt: string; current: boolean }[];
}

/** A session's id opens nothing by itself: a cookie holds it encrypted with the server's secret. */
export async function readProfile(caller: Caller): Promise<Profile> {
  const { name, email, passwordHash, sessions } = await db().user.findUniqueOrThrow({
    where: { id: accountOf(caller).id },
    include: {
      sessions: { where: { expiresAt: { gt: caller.now } }, orderBy: { createdAt: "desc" }, take: LIMITS.maxPageSize },
    },
  });
  const { credential } = caller;
  return {
    name,
    email,
    hasPassword: passwordHash !== null,
    sessions: sessions.map(({ id, userAgent, createdAt }) => ({
      id,
      userAgent,
      createdAt: createdAt.toISOString(),
      current: credential.kind === "session" && credential.id === id,
    })),
  };
}

/** The audit log shows names, so each of the person's organizations is told of a new one. */
export function rename(caller: Caller, { input: { name } }: Call<{ name: string }>): Promise<void> {
  return transaction(async () => {
    const account = accountOf(caller);
    const { memberships } = await db().user.update({
      where: { id: account.id },
      data: { name, search: searchText(name) },
      select: { memberships: { select: { orgId: true } } },
    });
    if (name === account.name) return;
    const change = {
      action: "user.rename",
      target: account.id,
      label: name,
      before: { name: account.name },
      after: { name },
    };
    for (const { orgId } of memberships) await recordAccessChange({ account, viewing: null, orgId }, change);
  });
}

export async function endOwnSession(caller: Caller, { id }: Call): Promise<void> {
  const { count } = await db().session.deleteMany({ where: { id, userId: accountOf(caller).id } });
  if (count === 0) throw missing();
}
