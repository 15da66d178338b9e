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
  const isActive = member.status === "active";
  return (
    <>
      {!isActive && (
        <p role="note" className="notice notice-warn">
          {member.status === "suspended"
            ? "They are suspended, so they have no access. Reinstating them gives back what is listed here."
            : "They joined through the company directory and hold no role, so they have no access until they get one."}
        </p>
      )}
      <Table
        name="effective permissions"
        rows={member.sources}
        empty="This member has no permissions."
        columns={[
          {
            label: isActive ? "Effective permission" : "Permission, not in effect",
            cell: ({ permission, deniedBy }) => (
              <>
                <span className={deniedBy.length > 0 || !isActive ? "line-through" : ""}>
                  {permissionLabel(permission)}
                </span>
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
    </>
  );
}
