import { CanLink } from "@/components/controls";
import { Screen } from "@/components/screen";
import { withoutTemporaryRoles } from "@/lib/access";
import { without } from "@/lib/base/lists";
import { explorer } from "@/lib/features/explorer";
import { roles } from "@/lib/features/roles";
import { roleLabels } from "@/lib/features/roles/labels";
import { allowedRoleChanges } from "@/lib/features/roles/options";
import { page } from "@/lib/guards";
import { explainUse } from "@/lib/resources";
import { Matrix } from "./matrix";

export default page(roles.list, async ({ caller, query, choices, may, linkTo }) => {
  const oldestFirst = (await choices(roles.list)).toReversed();
  // The newest role's column is the last, which is out of sight.
  const added = oldestFirst.find(({ id }) => id === query.added);
  const items = added ? [added, ...without(oldestFirst, [added])] : oldestFirst;
  const allowedChanges = await allowedRoleChanges(caller, items);
  const labelOf = roleLabels(items);
  const columns = items.map((role) => ({
    ...role,
    label: labelOf(role.key),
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
          Created {labelOf(added.key)}. For now it is the first column.
        </p>
      )}
      <Matrix
        org={caller.org.slug}
        roles={columns}
        grantable={[...withoutTemporaryRoles(caller).permissions]}
        mayPreview={may(explorer.whatIfRole)}
      />
    </Screen>
  );
});
