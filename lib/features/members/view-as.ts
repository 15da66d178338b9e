import { recordAccessChange } from "@/lib/audit/events";
import type { Caller } from "@/lib/auth/caller";
import { noteView } from "@/lib/auth/sessions";
import { minutesAfter } from "@/lib/base/clock";
import type { Call } from "@/lib/endpoints/endpoint";
import { write } from "@/lib/endpoints/write";
import { nameOf } from "../users/name";
import { memberRecords } from "./records";

export const VIEW_MINUTES = 30;

/** Impersonation is recorded on the viewer's own session. No session is ever created for the other person. */
export function startView(caller: Caller, { id, version }: Call): Promise<void> {
  return write(caller, async (caller) => {
    const { user } = await memberRecords.require(caller, "view-as", { id, version });
    await noteView(caller.credential, {
      orgId: caller.orgId,
      userId: id,
      until: minutesAfter(caller.now, VIEW_MINUTES),
    });
    await recordAccessChange(
      { ...caller, viewing: { id, name: nameOf(user), orgId: caller.orgId } },
      { action: "view-as.start", target: id, label: nameOf(user) },
    );
  });
}
