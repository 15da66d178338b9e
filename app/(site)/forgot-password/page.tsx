import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { ownAccount } from "@/lib/features/own-account";
import { page } from "@/lib/guards";
import { forgotPassword } from "./actions";

export default page(ownAccount.forgotPage, ({ may }) => (
  <Screen
    narrow
    title="Forgot password"
    lead={
      may(ownAccount.forgot)
        ? "We'll email you a link for choosing a new one."
        : "This site can't email you a link, so ask whoever runs it for one."
    }
  >
    {may(ownAccount.forgot) && (
      <Card>
        <Form
          action={forgotPassword}
          submit="Send link"
          fields={[{ name: "email", label: "Email", type: "email", autoComplete: "username" }]}
        />
      </Card>
    )}
  </Screen>
));
