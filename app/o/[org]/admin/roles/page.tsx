import { CanLink } from "@/components/controls";
import { Screen } from "@/components/screen";
import { withoutTemporaryRoles } from "@/lib/access";
import { unique } from "@/lib/base/lists";
import { explorer } from "@/lib/features/explorer";
import { roles } from "@/lib/features/roles";
import { type LabelledRole, loadLabelledRoles } from "@/lib/features/roles/labels";
import { allowedRoleChanges } from "@/lib/features/roles/options";
import { roleRecords } from "@/lib/features/roles/resource";
import { page } from "@/lib/guards";
import { explainUse } from "@/lib/resources";
import { RoleColumns, shownRoles } from "../role-columns";
import { Matrix } from "./matrix";

export default page(roles.list, async ({ caller, query, may, linkTo }) => {
  const all = (await loadLabelledRoles(caller)) ?? new Map<string, LabelledRole>();
  const labelOf = (key: string): string => all.get(key)?.label ?? key;
  // The newest role's column would be the last, which is out of sight.
  const added = [...all].find(([, { id }]) => id === query.added)?.[0];
  const shown = unique([...(added ? [added] : []), ...shownRoles(all, query)]);
  const listed = await roleRecords.list(caller, { limit: shown.length }, { key: { in: shown } });
  const items = shown.flatMap((key) => listed.items.filter((role) => role.key === key));
  const allowedChanges = await allowedRoleChanges(caller, items);
  const columns = items.map((role) => ({
    ...role,
    label: labelOf(role.key),
    // The roles that it includes may have no column.
    includes: role.includes.map(labelOf),
    inherited: role.inherited.map(({ permission, from }) => ({ permission, from: from.map(labelOf) })),
    href: linkTo(`admin/roles/${role.id}`),
    changeable: allowedChanges[role.id]?.permissions ?? [],
  }));
  return (
    <Screen
      title="Roles"
      lead="Code asks for a permission. Here you decide which roles hold it."
      actions={
        <CanLink
          primary
          decision={explainUse(caller, roles.create)}
          label="New role"
          href={linkTo("admin/roles/new")}
        />
      }
    >
      {added && (
        <p role="status" className="notice notice-good">
          Created {labelOf(added)}. For now it is the first column.
        </p>
      )}
      <RoleColumns all={all} shown={shown} />
      <Matrix
        org={caller.org.slug}
        roles={columns}
        grantable={[...withoutTemporaryRoles(caller).permissions]}
        mayPreview={may(explorer.whatIfRole)}
      />
    </Screen>
  );
});
