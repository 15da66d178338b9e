import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { users } from "@/lib/features/users";
import { page } from "@/lib/http";
import { createOrganization } from "./actions";

export default page(users.createOrganization, () => (
  <Screen narrow title="Create an organization" lead="It starts with the built-in roles, and with you as its owner.">
    <Card>
      <Form
        action={createOrganization}
        submit="Create organization"
        cancel="/"
        fields={[
          { name: "name", label: "Name" },
          {
            name: "slug",
            label: "Address",
            hint: "Its pages will be under /o/ and this, such as north-wind. It cannot be changed.",
          },
        ]}
      />
    </Card>
  </Screen>
));
