import type { ReactNode } from "react";
import { Link } from "@/components/link";
import { Badge } from "@/components/screen";
import { groupBy } from "@/lib/base/lists";
import type { RoleLabels } from "@/lib/features/roles/labels";
import type { TeamItem } from "@/lib/features/teams/schema";
import type { PageContext } from "@/lib/requests/page-context";

interface Props extends Pick<PageContext, "linkTo"> {
  readonly teams: readonly TeamItem[];
  /** The team whose subteams to start from, or null for the top. */
  readonly below: string | null;
  readonly labelOf: RoleLabels;
}

export function TeamTree({ teams, below, labelOf, linkTo }: Props): ReactNode {
  const byName = teams.toSorted((left, right) => left.name.localeCompare(right.name));
  const children = groupBy(byName, ({ parentId }) => parentId);
  const branch = (parentId: string | null): ReactNode =>
    children.has(parentId) && (
      <ul className={parentId === below ? "" : "ml-1.5 border-l border-line pl-4"}>
        {children.get(parentId)?.map(({ id, name, memberIds, roles }) => (
          <li key={id}>
            <div className="flex min-w-48 flex-wrap items-baseline gap-x-2 gap-y-1 py-1.5">
              <Link className="link min-w-0" href={linkTo(`teams/${id}`)}>
                {name}
              </Link>
              <span className="text-sm text-muted">
                {memberIds.length} {memberIds.length === 1 ? "member" : "members"}
              </span>
              {roles.map((key) => (
                <Badge key={key}>{labelOf(key)} role</Badge>
              ))}
            </div>
            {branch(id)}
          </li>
        ))}
      </ul>
    );
  return <div className="overflow-x-auto px-0.5">{branch(below)}</div>;
}
