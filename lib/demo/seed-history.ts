import { record } from "@/lib/audit/events";
import { daysFromNow } from "@/lib/base/days";
import { HISTORY } from "./history";
import { PERSONAS, orgId, userId } from "./personas";

/** The log is listed by id, so the oldest event is written first. */
export async function seedHistory(): Promise<void> {
  for (const { org, by, daysAgo, ...entry } of HISTORY.toSorted((left, right) => right.daysAgo - left.daysAgo)) {
    const account = { id: userId[by], name: PERSONAS[by].name, email: PERSONAS[by].email, superuser: false };
    await record({ account, viewing: null }, { ...entry, orgId: orgId[org], at: daysFromNow(-daysAgo) });
  }
}
