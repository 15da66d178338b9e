import { Form } from "@/components/form/form";
import { Link } from "@/components/link";
import { Card, Screen } from "@/components/screen";
import { ownAccount } from "@/lib/features/own-account";
import { page } from "@/lib/guards";
import { newPasswordField } from "../password-field";
import { signUp } from "./actions";

export default page(ownAccount.signUpPage, ({ may }) => (
  <Screen
    narrow
    title="Create an account"
    lead={!may(ownAccount.signUp) && "Sign-up is closed in the demo. Start Keyward with KEYWARD_DEMO=0 to open it."}
  >
    {may(ownAccount.signUp) && (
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
    <p className="text-sm text-muted">
      Already have an account?{" "}
      <Link href="/sign-in" className="link">
        Sign in
      </Link>
    </p>
  </Screen>
));
