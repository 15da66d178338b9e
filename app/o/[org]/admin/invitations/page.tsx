import { Can } from "@/components/can";
import { ActionButton } from "@/components/form/action-button";
import { Form } from "@/components/form/form";
import { Listing } from "@/components/listing";
import { Badges, Card, Screen } from "@/components/screen";
import { formatDay } from "@/lib/base/days";
import { invitations } from "@/lib/features/invitations";
import { INVITATION_DAYS } from "@/lib/features/invitations/service";
import { roles } from "@/lib/features/roles";
import { page } from "@/lib/guard";
import { explainGate } from "@/lib/service/gate";
import { roleChoices } from "../role-choices";
import { invite, withdrawInvitation } from "./actions";

export default page(invitations.list, async ({ caller, params, query, ask, choices }) => (
  <Screen title="Invitations" lead={`A link works once, for one email address, for ${INVITATION_DAYS} days.`}>
    <Can decision={explainGate(caller, invitations.create)} label="Invite someone">
      <Card title="Invite someone">
        <Form
          action={invite}
          params={params}
          submit="Create link"
          fields={[
            { name: "email", label: "Email", type: "email" },
            { name: "roles", label: "Roles", type: "checks", choices: roleChoices(await choices(roles.list)) },
          ]}
        />
      </Card>
    </Can>
    <Listing
      name="invitations"
      list={await ask(invitations.list)}
      query={query}
      empty="No invitation is waiting."
      columns={[
        { label: "Email", cell: ({ email }) => email },
        { label: "Roles", cell: (invitation) => <Badges of={invitation.roles} /> },
        { label: "Invited by", cell: ({ inviterName }) => inviterName },
        { label: "Expires", numeric: true, cell: ({ expiresAt }) => formatDay(expiresAt) },
        {
          label: "",
          cell: ({ id, email, can }) =>
            can.delete && (
              <ActionButton
                action={withdrawInvitation}
                params={{ ...params, id }}
                label="Withdraw"
                confirm={`Withdraw the invitation to ${email}?`}
              />
            ),
        },
      ]}
    />
  </Screen>
));
