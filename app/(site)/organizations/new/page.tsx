import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { ownAccount } from "@/lib/features/own-account";
import { page } from "@/lib/guards";
import { createOrganization } from "./actions";

export default page(ownAccount.createOrganization, () => (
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
