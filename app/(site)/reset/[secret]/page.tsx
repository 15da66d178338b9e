import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { requireAccess } from "@/lib/endpoints/gate";
import { users } from "@/lib/features/users";
import { page } from "@/lib/http";
import { newPasswordField, usernameField } from "../../password-field";
import { resetPassword } from "./actions";

export default page(users.readReset, async ({ caller, params, load }) => {
  const { email } = await load(users.readReset);
  requireAccess(caller, users.reset, params);
  return (
    <Screen
      narrow
      title="Choose a new password"
      lead={`For ${email}. Every session and API token of this account will end.`}
    >
      <Card>
        <Form
          action={resetPassword}
          params={params}
          submit="Set password"
          fields={[usernameField(email), newPasswordField("New password")]}
        />
      </Card>
    </Screen>
  );
});
