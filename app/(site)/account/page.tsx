import { ActionButton } from "@/components/form/action-button";
import { Form } from "@/components/form/form";
import { Moment } from "@/components/moment";
import { Badge, Card, Screen } from "@/components/screen";
import { Table } from "@/components/table";
import { users } from "@/lib/features/users";
import { page } from "@/lib/http";
import { newPasswordField, usernameField } from "../password-field";
import { changePassword, endSession, rename } from "./actions";

export default page(users.read, async ({ ask, may }) => {
  const { name, email, hasPassword, sessions } = await ask(users.read);
  return (
    <Screen narrow title="Your account" lead={email}>
      <Card title="Name">
        <Form
          action={rename}
          submit="Save name"
          fields={[{ name: "name", label: "Your name", value: name, readOnly: !may(users.rename) }]}
        />
      </Card>
      {hasPassword && may(users.changePassword) && (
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
                may(users.endSession) && (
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
