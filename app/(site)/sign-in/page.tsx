import { Building2 } from "lucide-react";
import { Form } from "@/components/form/form";
import { Link } from "@/components/link";
import { Card, Screen } from "@/components/screen";
import { PersonaButtons } from "@/components/shell/persona-buttons";
import { settings } from "@/lib/base/settings";
import { DEMO_PASSWORD } from "@/lib/demo/personas";
import { site } from "@/lib/features/site/gates";
import { page } from "@/lib/http";
import { signIn } from "./actions";

const ERRORS = new Map([
  ["CredentialsSignin", "That email and password do not match an account."],
  ["SomeoneElse", "Nothing was saved. That form was opened by someone other than who is now signed in."],
]);

export default page(site.signInPage, ({ query: { callbackUrl = "/", error, reset }, may }) => (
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
      {may(site.directory) && (
        <form method="post" action="/session/directory" className="border-t border-line pt-4">
          <input type="hidden" name="next" value={callbackUrl} />
          <button className="button w-full">
            <Building2 aria-hidden className="size-4" /> Sign in with company directory
          </button>
        </form>
      )}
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
        . If you have lost your password, ask whoever runs this site for a reset link.
      </p>
    )}
  </Screen>
));
