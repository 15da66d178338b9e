import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { ALL_PERMISSIONS } from "@/lib/access/permissions";
import { roles } from "@/lib/features/roles";
import { page } from "@/lib/http";
import { createRole } from "../actions";

export default page(roles.create, ({ caller, params, linkTo }) => {
  const givable = ALL_PERMISSIONS.filter((permission) => caller.permissions.has(permission));
  return (
    <Screen narrow title="New role">
      <Card>
        <Form
          action={createRole}
          params={params}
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
              choices: givable.map((value) => ({ value, label: value })),
              hint: "You can give only what you have.",
            },
          ]}
        />
      </Card>
    </Screen>
  );
});
