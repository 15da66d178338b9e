import { type ActorIn, recordAccessChange } from "@/lib/audit/events";
import type { Share } from "@/lib/db";

// Whoever reads the audit log may be unable to view the folder or document, so these rows hold ids and never names.

export async function recordShareChange(
  actor: ActorIn,
  action: `share.${string}`,
  { before, after }: { before?: Share; after?: Share },
): Promise<void> {
  const { folderId, documentId } = after ?? before ?? {};
  await recordAccessChange(actor, {
    action,
    target: folderId ?? documentId ?? "",
    label: `Who may open a ${folderId ? "folder" : "document"}`,
    before: before && termsOf(before),
    after: after && termsOf(after),
  });
}

function termsOf({ userId, teamId, everyone, level, expiresAt }: Share): object {
  return {
    ...(userId && { userId }),
    ...(teamId && { teamId }),
    ...(everyone && { everyone }),
    level,
    ...(expiresAt && { expiresAt }),
  };
}
