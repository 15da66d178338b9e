import { roleChoices, whyNotGrantable, withNewestRole } from "@/app/o/[org]/admin/role-choices";
import { ActionButton } from "@/components/form/action-button";
import { FormCard } from "@/components/form/form-card";
import { Listing } from "@/components/listing";
import { Moment } from "@/components/moment";
import { Badges, Screen } from "@/components/screen";
import { Status } from "@/components/status";
import { without } from "@/lib/base/lists";
import { invitations } from "@/lib/features/invitations";
import { INVITATION_DAYS, type InvitationItem } from "@/lib/features/invitations/schema";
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
  const seat = mayInvite.allowed ? await explainSeat(caller) : mayInvite;
  const list = await load(invitations.list);
  const grantable = roles.filter((role) => role.grantable).map(({ key }) => key);
  // An invitation that hasn't expired already holds its seat, unless the plan has shrunk since.
  const waiting = list.items.find(({ status }) => status !== "expired");
  const keepsSeat = seat.allowed || (mayInvite.allowed && (await explainSeat(caller, waiting?.email)).allowed);
  const maySendAgain = ({ roles: keys, status }: InvitationItem): boolean =>
    (status === "expired" ? seat.allowed : keepsSeat) && without(keys, grantable).length === 0;
  return (
    <Screen title="Invitations" lead={`A link works once, for one email address, for ${INVITATION_DAYS} days.`}>
      <FormCard
        title="Invite someone"
        decision={seat}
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
        list={list}
        // Sending one again replaces it. Its row stays in place, with the new link.
        keyOf={({ id, email }) => (list.items.find((one) => one.email === email)?.id === id ? email : id)}
        query={query}
        empty="No invitation is waiting."
        columns={[
          { label: "Email", cell: ({ email }) => email },
          { label: "Status", cell: ({ status }) => <Status is={status} /> },
          { label: "Roles", cell: (invitation) => <Badges of={invitation.roles.map(labelOf)} /> },
          { label: "Invited by", cell: ({ inviterName }) => inviterName },
          {
            label: "Its email",
            cell: ({ emailStatus }) =>
              emailStatus ? <Status is={emailStatus} /> : <span className="text-muted">None</span>,
          },
          { label: "Expires", numeric: true, cell: ({ expiresAt }) => <Moment at={expiresAt} dayOnly /> },
          {
            label: "",
            cell: (invitation) => (
              <div className="flex flex-wrap items-start justify-end gap-2">
                {maySendAgain(invitation) && (
                  <ActionButton
                    action={invite}
                    params={withNewestRole(params, roles)}
                    sets={{ email: invitation.email, roles: invitation.roles }}
                    label="Send again"
                  />
                )}
                {invitation.can.delete && (
                  <ActionButton
                    action={withdrawInvitation}
                    params={{ ...params, id: invitation.id }}
                    label="Withdraw"
                    confirm={`Withdraw the invitation to ${invitation.email}?`}
                  />
                )}
              </div>
            ),
          },
        ]}
      />
      {list.items.some(({ status }) => status === "lapsed") && (
        <p className="text-sm text-muted">
          An invitation has lapsed if its sender is suspended or could no longer give its roles.
        </p>
      )}
      {list.items.some(({ emailStatus }) => emailStatus === "refused") && (
        <p className="text-sm text-muted">
          The mail server won’t take an email that it has refused. Check the address, or press “Send again” and pass the
          link on yourself.
        </p>
      )}
    </Screen>
  );
});
