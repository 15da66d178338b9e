import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { users } from "@/lib/features/users";
import { page } from "@/lib/http";
import { newPasswordField } from "../password-field";
import { signUp } from "./actions";

export default page(users.signUpPage, ({ may }) => (
  <Screen
    narrow
    title="Create an account"
    lead={!may(users.signUp) && "Sign-up is closed in the demo. Start Keyward with KEYWARD_DEMO=0 to open it."}
  >
    {may(users.signUp) && (
      <Card>
        <Form
          action={signUp}
          submit="Create account"
          fields={[
            { name: "name", label: "Name", autoComplete: "name" },
            { name: "email", label: "Email", type: "email", autoComplete: "username" },
            newPasswordField("Password"),
          ]}
        />
      </Card>
    )}
  </Screen>
));
