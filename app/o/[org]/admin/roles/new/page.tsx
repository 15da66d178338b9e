import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { withoutTemporaryRoles } from "@/lib/access";
import { roles } from "@/lib/features/roles";
import { roleOptions } from "@/lib/features/roles/options";
import { page } from "@/lib/guards";
import { WILDCARD_HINT, grantChoices } from "../../permission-choices";
import { roleChoices, whyNotGrantable, withNewestRole } from "../../role-choices";
import { createRole } from "../actions";

export default page(roles.create, async ({ caller, params, linkTo }) => {
  const { permissions } = withoutTemporaryRoles(caller);
  const offered = await roleOptions(caller);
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
              hint: "A short word that programs use for this role, such as auditor. It cannot be changed.",
            },
            {
              name: "permissions",
              label: "Permissions",
              type: "permissions",
              choices: grantChoices([], permissions),
              hint: `You can give only what you have. ${WILDCARD_HINT}`,
            },
            {
              name: "includes",
              label: "Includes",
              type: "checks",
              choices: roleChoices(offered, whyNotGrantable),
              hint: "Whoever holds this role holds these too, and all that they include.",
            },
          ]}
        />
      </Card>
    </Screen>
  );
});
