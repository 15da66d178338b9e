import type { ReactNode } from "react";
import { Link } from "@/components/link";
import { LIMITS } from "@/lib/base/limits";
import { keysIn } from "@/lib/features/roles/schema";
import type { Query } from "@/lib/requests/page-query";

/** An organization's roles by key, oldest first. */
type Roles = ReadonlyMap<string, { readonly label: string }>;

const SHOWN_AT_FIRST = 20;

/** The keys of the roles that `?roles=` names, oldest first. If it names none that exist, those of the oldest few. */
export function shownRoles(all: Roles, query: Query): string[] {
  const keys = [...all.keys()];
  const wanted = new Set(keysIn(query.roles));
  const chosen = keys.filter((key) => wanted.has(key));
  return chosen.length > 0 ? chosen.slice(0, LIMITS.rolesInMatrix) : keys.slice(0, SHOWN_AT_FIRST);
}

/** Picks the roles that a matrix shows. The choice lives in the address, so it can be linked to and needs no script. */
export function RoleColumns({ all, shown }: { all: Roles; shown: readonly string[] }): ReactNode {
  const byLabel = [...all].sort(([, left], [, right]) => BY_NAME.compare(left.label, right.label));
  // Among hundreds, the ticked ones would be hard to find.
  const tickedFirst = byLabel.toSorted(
    ([left], [right]) => Number(shown.includes(right)) - Number(shown.includes(left)),
  );
  return (
    <details key={shown.join()} className="text-sm">
      <summary className="w-fit font-medium">
        Choose roles{" "}
        <span className="font-normal text-muted">
          (showing {shown.length} of {all.size})
        </span>
      </summary>
      <form aria-label="Roles to show" className="card mt-2 space-y-3">
        <fieldset className="grid max-h-67 min-w-0 gap-x-4 overflow-y-auto border-b border-line p-0.5 *:flex *:items-center *:gap-2 *:py-1 *:wrap-anywhere sm:grid-cols-2 lg:grid-cols-4">
          {tickedFirst.map(([key, { label }]) => (
            <label key={key}>
              <input type="checkbox" name="roles" value={key} defaultChecked={shown.includes(key)} />
              {label}
            </label>
          ))}
        </fieldset>
        <div className="flex flex-wrap items-center gap-3">
          <button className="button">Show these</button>
          <Link className="link" href="?">
            Show the first roles
          </Link>
          {all.size > LIMITS.rolesInMatrix && <p className="text-muted">At most {LIMITS.rolesInMatrix} are shown.</p>}
        </div>
      </form>
    </details>
  );
}

const BY_NAME = new Intl.Collator("en", { numeric: true });
