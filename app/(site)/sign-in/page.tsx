import { Form } from "@/components/form/form";
import { Link } from "@/components/link";
import { Card, Screen } from "@/components/screen";
import { PersonaButtons } from "@/components/shell/persona-buttons";
import { returnAddress } from "@/lib/authentication/return-to";
import { settings } from "@/lib/base/settings";
import { DEMO_PASSWORD } from "@/lib/demo/personas";
import { site } from "@/lib/features/site";
import { page } from "@/lib/guards";
import { CompanySignIn } from "../company-sign-in";
import { signIn } from "./actions";

const ERRORS = new Map([
  ["CredentialsSignin", "That email and password do not match an account."],
  [
    "LinkPaused",
    "This account's password was changed. Sign in with it, and link company sign-in again under Your account.",
  ],
  ["SomeoneElse", "Nothing was saved. That form was opened by someone other than who is now signed in."],
]);

export default page(site.signInPage, async ({ query: { error, reset, ...query }, may }) => {
  const callbackUrl = query.callbackUrl ?? (await returnAddress());
  return (
    <Screen narrow title="Sign in" lead={reset && "Your password is changed. Sign in with the new one."}>
      {error && (
        <p role="alert" className="notice notice-bad">
          {ERRORS.get(error) ?? "Signing in did not work. Try again."}
        </p>
      )}
      <Card>
        <Form
          action={signIn}
          submit="Sign in"
          fields={[
            { name: "email", label: "Email", type: "email", autoComplete: "username" },
            { name: "password", label: "Password", type: "password", autoComplete: "current-password" },
            { name: "callbackUrl", label: "Return to", value: callbackUrl, hidden: true },
          ]}
        />
        <p className="text-sm">
          <Link href="/forgot-password" className="link">
            Forgot password?
          </Link>
        </p>
        {may(site.directory) && <CompanySignIn next={callbackUrl} />}
      </Card>
      {settings().demo ? (
        <Card title="Demo accounts" lead={`Pick one, or type its address and the password ${DEMO_PASSWORD}.`}>
          <PersonaButtons next={callbackUrl} className="-mx-3 grid sm:grid-cols-2" />
        </Card>
      ) : (
        <p className="text-sm text-muted">
          New here?{" "}
          <Link href="/sign-up" className="link">
            Create an account
          </Link>
        </p>
      )}
    </Screen>
  );
});
