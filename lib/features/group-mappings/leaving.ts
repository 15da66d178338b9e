import type { Subject } from "@/lib/access";
import { expand } from "@/lib/access/permissions";
import { db } from "@/lib/db";
import { asGiver, assertMayGive } from "../delegation/giver";
import type { Standing } from "../delegation/holdings";

/** A group can bring a removed member back with a clean record, so removing must not be a way to lift anything. */
export async function assertMayLeave(remover: Subject, { userId, denies }: Standing): Promise<void> {
  if (await db().identity.count({ where: { userId } })) {
    assertMayGive(await asGiver(remover), { permissions: [...expand(denies)] });
  }
}
