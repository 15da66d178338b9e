import { roleChoices, whyNotGrantable, withNewestRole } from "@/app/o/[org]/admin/role-choices";
import { ActionButton } from "@/components/form/action-button";
import { FormCard } from "@/components/form/form-card";
import { Listing } from "@/components/listing";
import { Moment } from "@/components/moment";
import { Badges, Screen } from "@/components/screen";
import { invitations } from "@/lib/features/invitations";
import { INVITATION_DAYS } from "@/lib/features/invitations/schema";
import { loadRoleLabels } from "@/lib/features/roles/labels";
import { roleOptions } from "@/lib/features/roles/options";
import { page } from "@/lib/guards";
import { explainUse } from "@/lib/resources";
import { explainSeat } from "@/lib/writes/seats";
import { invite, withdrawInvitation } from "./actions";

export default page(invitations.list, async ({ caller, params, query, load }) => {
  const roles = await roleOptions(caller);
  const labelOf = await loadRoleLabels(caller);
  const mayInvite = explainUse(caller, invitations.create);
  return (
    <Screen title="Invitations" lead={`A link works once, for one email address, for ${INVITATION_DAYS} days.`}>
      <FormCard
        title="Invite someone"
        decision={mayInvite.allowed ? await explainSeat(caller) : mayInvite}
        action={invite}
        params={withNewestRole(params, roles)}
        submit="Create link"
        fields={[
          { name: "email", label: "Email", type: "email" },
          {
            name: "roles",
            label: "Roles",
            type: "checks",
            choices: roleChoices(roles, whyNotGrantable),
          },
        ]}
      />
      <Listing
        name="invitations"
        list={await load(invitations.list)}
        query={query}
        empty="No invitation is waiting."
        columns={[
          { label: "Email", cell: ({ email }) => email },
          { label: "Roles", cell: (invitation) => <Badges of={invitation.roles.map(labelOf)} /> },
          { label: "Invited by", cell: ({ inviterName }) => inviterName },
          { label: "Expires", numeric: true, cell: ({ expiresAt }) => <Moment at={expiresAt} /> },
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
  );
});
