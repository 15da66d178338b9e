import { daysFromNow } from "@/lib/base/days";
import { ownOrigin } from "@/lib/base/origin";
import { conflict } from "@/lib/base/problem";
import { digest, newSecret } from "@/lib/base/secrets";
import { escalation } from "@/lib/escalation";
import { type Feature, endpoint, isPublic, signedIn } from "@/lib/resources";
import { requireSeat } from "@/lib/writes/seats";
import { registration } from "../own-account/schema";
import { loadRoleLabels } from "../roles/labels";
import { acceptInvitation, readInvitation, registerAndAccept } from "./accept";
import { voidInvitations } from "./cleanup";
import { mailInvitation } from "./mail";
import { assertMayReplace, invitation, rolesToInviteWith } from "./resource";
import { INVITATION_DAYS, newInvitation } from "./schema";

export const invitations = {
  list: invitation.list({
    searchComputed: async ({ caller }) => {
      const labelOf = await loadRoleLabels(caller);
      return {
        textsOf: (items) =>
          items.map((one) => [one.inviterName, one.status, one.emailStatus, ...one.roles.map(labelOf)]),
      };
    },
  }),
  read: invitation.read(),
  create: invitation.create(newInvitation, async ({ db, caller, params, headers, input: { email, roles } }) => {
    await rolesToInviteWith(caller, roles, params);
    if (await db.membership.count({ where: { user: { email } } })) {
      throw conflict(`${email} is already a member. Change their access under Members.`);
    }
    // Only the superuser gets this far with their own address.
    if (email === caller.account?.email) throw escalation("Nobody invites themselves.");
    await assertMayReplace(caller, email);
    await requireSeat(caller, email);
    await voidInvitations(caller, email);

    const [secret, expiresAt] = [newSecret(), daysFromNow(INVITATION_DAYS, caller.now)];
    const created = await db.invitation.create({
      data: {
        orgId: caller.orgId,
        email,
        roles: roles.join(" "),
        hash: digest(secret),
        inviterId: caller.id,
        expiresAt,
      },
    });
    const emailed = await mailInvitation(caller, created, secret);
    return { ...created, shownOnce: { url: `${ownOrigin(headers)}/invite/${secret}`, emailed } };
  }),
  delete: invitation.delete(({ db, id }) => db.invitation.delete({ where: { id } })),
};

const holdsTheLink = isPublic("the link is the secret");

export const invitationLinks = {
  read: endpoint("GET /invite/[secret]", { summary: "See an invitation", entry: holdsTheLink, run: readInvitation }),
  accept: endpoint("POST /invite/[secret]", {
    summary: "Accept an invitation",
    entry: signedIn,
    run: acceptInvitation,
  }),
  register: endpoint("POST /invite/[secret]/register", {
    summary: "Make an account and accept an invitation",
    entry: holdsTheLink,
    input: registration.omit({ email: true }),
    run: registerAndAccept,
  }),
};

export const invitationsFeature: Feature = {
  api: Object.values(invitations),
  pages: { "admin/invitations": invitations.list, "/invite/[secret]": invitationLinks.read },
};
