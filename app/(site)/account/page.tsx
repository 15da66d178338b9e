import { ActionButton } from "@/components/form/action-button";
import { Form } from "@/components/form/form";
import { Moment } from "@/components/moment";
import { Badge, Card, Screen } from "@/components/screen";
import { Table } from "@/components/table";
import { ownAccount } from "@/lib/features/own-account";
import { site } from "@/lib/features/site";
import { page } from "@/lib/guards";
import { newPasswordField, usernameField } from "../password-field";
import { askToVerify, changePassword, endSession, rename } from "./actions";
import { LinkCard } from "./link-card";

export default page(ownAccount.read, async ({ load, may, query }) => {
  const { name, email, emailVerified, hasPassword, linked, sessions } = await load(ownAccount.read);
  return (
    <Screen narrow title="Your account" lead={email}>
      <Card title="Name" lead={linked ? "Company sign-in sets this again each time that you use it." : undefined}>
        <Form
          action={rename}
          submit="Save name"
          fields={[{ name: "name", label: "Your name", value: name, readOnly: !may(ownAccount.rename) }]}
        />
      </Card>
      {email !== null && (emailVerified || may(ownAccount.askToVerify)) && (
        <Card title="Address">
          <p>
            {email} <Badge tone={emailVerified ? "good" : "warn"}>{emailVerified ? "verified" : "not verified"}</Badge>
          </p>
          {!emailVerified && <ActionButton action={askToVerify} params={{}} label="Send verification link" />}
        </Card>
      )}
      {hasPassword && linked && <Card title="Company sign-in">Your company identity is linked to this account.</Card>}
      {hasPassword && !linked && may(site.link) && <LinkCard refusal={query.link} />}
      {hasPassword && may(ownAccount.changePassword) && (
        <Card title="Change password" lead="This signs you out everywhere else.">
          <Form
            action={changePassword}
            submit="Change password"
            fields={[
              usernameField(email),
              {
                name: "currentPassword",
                label: "Current password",
                type: "password",
                autoComplete: "current-password",
              },
              newPasswordField("New password"),
              {
                name: "endTokens",
                label: "Also end my API tokens",
                type: "checkbox",
                hint: "Choose this if someone else may have known your password. It also pauses a link to company sign-in.",
              },
            ]}
          />
        </Card>
      )}
      <h2>Sessions</h2>
      <Table
        name="sessions"
        rows={sessions}
        empty="You have no sessions."
        columns={[
          { label: "Browser", cell: ({ userAgent }) => userAgent || "Unknown" },
          { label: "Signed in", cell: ({ createdAt }) => <Moment at={createdAt} /> },
          {
            label: "",
            cell: ({ id, current }) =>
              current ? (
                <Badge tone="good">this one</Badge>
              ) : (
                may(ownAccount.endSession) && (
                  <ActionButton
                    action={endSession}
                    params={{ id }}
                    label="End session"
                    confirm="Sign that browser out?"
                  />
                )
              ),
          },
        ]}
      />
    </Screen>
  );
});
