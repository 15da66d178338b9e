import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { ownAccount } from "@/lib/features/own-account";
import { page } from "@/lib/guards";
import { requireUse } from "@/lib/resources";
import { newPasswordField, usernameField } from "../../password-field";
import { resetPassword } from "./actions";

export default page(ownAccount.readReset, async ({ caller, params, load }) => {
  const { email } = await load(ownAccount.readReset);
  requireUse(caller, ownAccount.reset, params);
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
