import type { Caller } from "@/lib/access";
import { recordAccessChange } from "@/lib/audit/events";
import { isFuture } from "@/lib/base/days";
import { prisma, transaction } from "@/lib/db/prisma";
import type { CredentialRow } from "./access-query";
import { toCaller } from "./to-caller";

/**
 * Impersonation is authorized again on each request. In other organizations the viewer stays themselves, but read-only.
 */
export async function viewAs(viewer: Caller, row: CredentialRow): Promise<Caller> {
  const viewing = {
    id: row.userId ?? "",
    name: row.name ?? "",
    orgId: row.viewOrgId ?? "",
    until: new Date(row.viewUntil ?? 0),
  };
  const viewed = toCaller(row, "session", viewer.now);
  const here = row.viewOrgId === row.orgId;

  if (!isFuture(viewing.until, viewer.now) || (here && !(viewer.permissions.has("member:view-as") && viewed.member))) {
    await endView({ ...viewer, viewing });
    return viewer;
  }
  if (!here) return { ...viewer, viewing, readOnly: true };
  // An explanation would reveal the person's age and manager, so those are kept only if the viewer may read everyone's.
  const unknown = viewer.permissions.has("person:view:any") ? {} : { age: null, managerId: null };
  const { credential, account, org, groupsUnknown } = viewer;
  return { ...viewed, ...unknown, credential, account, org, groupsUnknown, viewer, viewing, readOnly: true };
}

/** Stops viewing as someone, and says so in the log of the organization where the view began. */
export function endView(viewer: Caller): Promise<void> {
  return transaction(async () => {
    const { credential, viewing } = viewer;
    if (credential.kind !== "session" || viewing === null) return;
    const where = { id: credential.id };
    const orgId = (await prisma().session.findUnique({ where }))?.viewOrgId;
    if (!orgId) return;
    await prisma().session.update({ where, data: { viewOrgId: null, viewUserId: null, viewUntil: null } });
    await recordAccessChange({ ...viewer, orgId }, { action: "view-as.end", target: viewing.id, label: viewing.name });
  });
}

/** Impersonation is recorded on the viewer's own session. No session is ever created for the other person. */
export async function startView(viewer: Caller, viewing: NonNullable<Caller["viewing"]>): Promise<void> {
  const { credential } = viewer;
  await prisma().session.update({
    where: { id: credential.kind === "session" ? credential.id : "" },
    data: { viewOrgId: viewing.orgId, viewUserId: viewing.id, viewUntil: viewing.until },
  });
  await recordAccessChange(
    { ...viewer, viewing },
    { action: "view-as.start", target: viewing.id, label: viewing.name },
  );
}
