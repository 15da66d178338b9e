import type { ReactNode } from "react";
import { Badge, Badges } from "@/components/screen";
import { Table } from "@/components/table";
import { permissionLabel } from "@/lib/access/permission-labels";
import type { MemberItem } from "@/lib/features/members/schema";
import type { RoleLabels } from "@/lib/features/roles/labels";

/** Where the API's `sources` name a role by its key. It is anchored, as a team's name can follow. */
const ROLE_SOURCE = /^(?:role (\S+), included in )?(temporary |directory )?role (\S+)/;

export function EffectivePermissions({ member, labelOf }: { member: MemberItem; labelOf: RoleLabels }): ReactNode {
  const withNames = (source: string): string =>
    source.replace(ROLE_SOURCE, (_, included: string | undefined, kind: string | undefined, key: string) => {
      const role = `${kind ?? ""}${labelOf(key)} role`;
      return included === undefined ? role : `${labelOf(included)} role, included in ${role}`;
    });
  return (
    <Table
      name="effective permissions"
      rows={member.sources}
      empty="This member has no permissions."
      columns={[
        {
          label: "Effective permission",
          cell: ({ permission, deniedBy }) => (
            <>
              <span className={deniedBy.length > 0 ? "line-through" : ""}>{permissionLabel(permission)}</span>
              <code className="block text-xs text-muted">{permission}</code>
            </>
          ),
        },
        {
          label: "Comes from",
          cell: ({ permission, from, deniedBy }) => (
            <>
              <Badges of={from.map(withNames)} none="" />{" "}
              {deniedBy.map((deny) => (
                <Badge key={deny} tone="bad">
                  {deny === permission ? "denied" : `denied by “${permissionLabel(deny)}”`}
                </Badge>
              ))}
            </>
          ),
        },
      ]}
    />
  );
}
