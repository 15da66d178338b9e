import { Form } from "@/components/form/form";
import { Badges, Card, Facts, Screen } from "@/components/screen";
import { signInPath } from "@/lib/base/origin";
import { invitationLinks } from "@/lib/features/invitations";
import { site } from "@/lib/features/site";
import { page } from "@/lib/guards";
import { requireUse } from "@/lib/resources";
import { CompanySignIn } from "../../company-sign-in";
import { newPasswordField, usernameField } from "../../password-field";
import { acceptInvitation, registerAndAccept } from "./actions";

export default page(invitationLinks.read, async ({ caller, params, load, may }) => {
  const { organization, email, roles, hasAccount, obstacle } = await load(invitationLinks.read);
  requireUse(caller, invitationLinks.register, params);
  const invited = caller.account?.email === email;
  if (obstacle !== null) return <Screen narrow title={`Join ${organization}`} lead={obstacle} />;
  return (
    <Screen narrow title={`Join ${organization}`}>
      <Card>
        <Facts of={{ "Invited address": email, Roles: <Badges of={roles} /> }} />
        {!invited && caller.account && (
          <p className="notice notice-warn">
            You are signed in as {caller.account.email ?? `${caller.account.name}, who has no verified address`}. This
            invitation is for another address.
          </p>
        )}
        {invited && <Form action={acceptInvitation} params={params} submit="Accept invitation" fields={[]} />}
        {!invited && hasAccount && (
          <a href={signInPath(`/invite/${params.secret}`)} className="button button-primary">
            Sign in as {email} to accept
          </a>
        )}
        {!hasAccount && (
          <Form
            action={registerAndAccept}
            params={params}
            submit="Create account and join"
            fields={[
              { name: "name", label: "Name", autoComplete: "name" },
              usernameField(email),
              newPasswordField("Password"),
            ]}
          />
        )}
        {!invited && may(site.directory) && <CompanySignIn next={`/invite/${params.secret}`} />}
      </Card>
    </Screen>
  );
});
