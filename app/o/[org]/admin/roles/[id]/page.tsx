import { Can } from "@/components/can";
import { ActionButton } from "@/components/form/action-button";
import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { Why } from "@/components/why";
import { explorer } from "@/lib/features/explorer";
import { roles } from "@/lib/features/roles";
import { allowedRoleChanges, includableRoles, roleOptions } from "@/lib/features/roles/options";
import { roleRecords } from "@/lib/features/roles/records";
import { page } from "@/lib/http";
import { roleChoices, switchable, withNewestRole } from "../../role-choices";
import { deleteRole, previewRole, updateRole } from "../actions";

export default page(roles.read, async ({ caller, id, params, load, may, linkTo }) => {
  const role = await load(roles.read);
  const { key, name, permissions, includes, active, builtIn, version, can } = role;
  const allowedChanges = (await allowedRoleChanges(caller, [role]))[id];
  const why = await roleRecords.explain(caller, id);
  const offered = await roleOptions(caller);
  const includable = can.update ? await includableRoles(caller, id) : [];
  const readOnly = !can.update;
  return (
    <Screen
      narrow
      title={name}
      lead={`${builtIn ? "A built-in" : "A custom"} role, with the key ${key}.`}
      back={{ href: linkTo("admin/roles"), label: "Roles" }}
      actions={
        <Can decision={why.delete} label="Delete">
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
              type: "lines",
              value: permissions,
              readOnly: !allowedChanges?.permissions.length,
              hint: "One to a line. A wildcard such as product:* covers whole segments.",
            },
            {
              name: "includes",
              label: "Includes",
              type: "checks",
              choices: switchable(roleChoices(offered), includes, (other) => includable.includes(other)),
              value: includes,
              readOnly: includable.length === 0,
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
      <Why decisions={why} />
    </Screen>
  );
});
