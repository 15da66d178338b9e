import type { ReactNode } from "react";
import type { Caller } from "@/lib/access";
import { orgPath } from "@/lib/base/paths";
import { type Refusal, rolesThatWouldHelp } from "@/lib/features/access-requests/helpful-roles";
import { pendingRequestFor } from "@/lib/features/access-requests/summary";
import { catalog } from "@/lib/features/catalog";

const ROLES_NAMED = 3;

/** On a 403 page, a way to ask for a role that would open it, or the request that is pending. Nothing if none would. */
export async function RequestAccess({ caller, ...refusal }: Refusal & { caller: Caller }): Promise<ReactNode> {
  const helpful = await rolesThatWouldHelp(caller, catalog, refusal);
  const roles = helpful.slice(0, ROLES_NAMED);
  if (roles[0] === undefined) return null;
  const pending = await pendingRequestFor(
    caller,
    helpful.map(({ key }) => key),
  );
  if (pending) {
    return (
      <section aria-label="Request access" className="card flex flex-wrap items-center justify-between gap-4">
        <p className="min-w-0 flex-1 basis-64">Your request for the {pending.roleName} role is pending.</p>
        <a href={orgPath(caller.org.slug, `access-requests/${pending.id}`)} className="button">
          View your request
        </a>
      </section>
    );
  }
  const names = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(roles.map(({ name }) => name));
  return (
    <section aria-label="Request access" className="card flex flex-wrap items-center justify-between gap-4">
      <p className="min-w-0 flex-1 basis-64">
        The {names} role would let you in. You can ask for it for a limited time.
      </p>
      <a href={orgPath(caller.org.slug, `access-requests/new?role=${roles[0].key}`)} className="button button-primary">
        Request access
      </a>
    </section>
  );
}
