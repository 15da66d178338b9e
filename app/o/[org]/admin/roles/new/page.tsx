import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { ALL_PERMISSIONS } from "@/lib/access/permissions";
import { withoutTemporaryRoles } from "@/lib/access/temporary";
import { roles } from "@/lib/features/roles";
import { roleOptions } from "@/lib/features/roles/options";
import { page } from "@/lib/http";
import { roleChoices, withNewestRole } from "../../role-choices";
import { createRole } from "../actions";

export default page(roles.create, async ({ caller, params, linkTo }) => {
  const { permissions } = withoutTemporaryRoles(caller);
  const grantable = ALL_PERMISSIONS.filter((permission) => permissions.has(permission));
  const offered = (await roleOptions(caller)).filter((role) => role.grantable);
  return (
    <Screen narrow title="New role">
      <Card>
        <Form
          action={createRole}
          params={withNewestRole(params, offered)}
          submit="Create role"
          cancel={linkTo("admin/roles")}
          fields={[
            { name: "name", label: "Name" },
            {
              name: "key",
              label: "Key",
              hint: "How the API and route rules name it, such as auditor. It cannot be changed.",
            },
            {
              name: "permissions",
              label: "Permissions",
              type: "checks",
              choices: grantable.map((value) => ({ value, label: value })),
              hint: "You can give only what you have.",
            },
            {
              name: "includes",
              label: "Includes",
              type: "checks",
              choices: roleChoices(offered),
              hint: "Whoever holds this role holds these too, and all that they include.",
            },
          ]}
        />
      </Card>
    </Screen>
  );
});
