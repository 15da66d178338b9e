import { whyHidden } from "@/components/controls";
import { ActionButton } from "@/components/form/action-button";
import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { Status } from "@/components/status";
import { Why } from "@/components/why";
import { withoutTemporaryRoles } from "@/lib/access";
import { Can } from "@/lib/authz-next";
import { explorer } from "@/lib/features/explorer";
import { roles } from "@/lib/features/roles";
import { type RoleOption, allowedRoleChanges, includableRoles, roleOptions } from "@/lib/features/roles/options";
import { roleRecords } from "@/lib/features/roles/resource";
import { page } from "@/lib/guards";
import { WILDCARD_HINT, rolePermissionChoices } from "../../permission-choices";
import { roleChoices, roleLabel, whyNotGrantable, withNewestRole } from "../../role-choices";
import { deleteRole, previewRole, updateRole } from "../actions";

const UNCHANGEABLE = "Changing these would change your own access, or that of someone who has more than you.";

export default page(roles.read, async ({ caller, id, params, load, may, linkTo }) => {
  const role = await load(roles.read);
  const { key, name, permissions, includes, active, builtIn, version, can } = role;
  const allowedChanges = (await allowedRoleChanges(caller, [role]))[id];
  const why = await roleRecords.explain(caller, id);
  const offered = await roleOptions(caller);
  const includable = can.update ? await includableRoles(caller, id) : [];
  const readOnly = !can.update;
  const changeable = allowedChanges?.permissions ?? [];
  const others = offered.filter((other) => other.id !== id);
  const whyNotInclude = (other: RoleOption): string | undefined => {
    if (includable.includes(other.key)) return undefined;
    return (
      whyNotGrantable(other) ??
      "The roles can't be nested this way, or it would change access that isn't yours to change."
    );
  };
  return (
    <Screen
      narrow
      title={roleLabel(role, offered)}
      lead={
        <>
          {!active && <Status is="switched off" />} {builtIn ? "A built-in" : "A custom"} role.{" "}
          {readOnly && why.update.reason}
        </>
      }
      back={{ href: linkTo("admin/roles"), label: "Roles" }}
      actions={
        <Can decision={why.delete} fallback={whyHidden("Delete")}>
          <ActionButton
            action={deleteRole}
            params={params}
            version={version}
            label="Delete"
            confirm={`Delete “${name}”? Everyone who holds it loses it.`}
          />
        </Can>
      }
    >
      <Card>
        <Form
          action={updateRole}
          preview={may(explorer.whatIfRole) ? previewRole : undefined}
          params={withNewestRole(params, offered)}
          version={version}
          submit="Save"
          fields={[
            { name: "name", label: "Name", value: name, readOnly },
            {
              name: "permissions",
              label: "Permissions",
              type: "permissions",
              choices: rolePermissionChoices(permissions, withoutTemporaryRoles(caller).permissions, changeable),
              value: permissions,
              readOnly: changeable.length === 0,
              hint: readOnly ? undefined : changeable.length === 0 ? UNCHANGEABLE : WILDCARD_HINT,
            },
            {
              name: "includes",
              label: "Includes",
              type: "checks",
              choices: roleChoices(others, whyNotInclude),
              value: includes,
              readOnly,
              hint: "Whoever holds this role holds these too, and all that they include.",
            },
            {
              name: "active",
              label: "Switched on",
              type: "checkbox",
              value: active,
              readOnly: !allowedChanges?.maySwitch,
            },
          ]}
        />
      </Card>
      <details className="text-sm">
        <summary className="w-fit text-muted">Technical details</summary>
        <p className="mt-2">
          The API knows this role by the key <code>{key}</code>.
        </p>
      </details>
      <Why decisions={why} />
    </Screen>
  );
});
