import { collection } from "@/lib/endpoints/collection";
import { type Feature, endpoint } from "@/lib/endpoints/endpoint";
import { isPublic, signedIn } from "@/lib/endpoints/gate";
import { registration } from "../users/schema";
import { acceptInvitation, readInvitation, registerAndAccept } from "./accept";
import { invitationPolicy } from "./policy";
import { invitationItem, newInvitation } from "./schema";
import { invitationRecords, invite, withdrawInvitation } from "./service";

const endpoints = collection("invitations", invitationPolicy, invitationItem, { section: true });

export const invitations = {
  list: endpoints.list(invitationRecords),
  read: endpoints.read(invitationRecords),
  create: endpoints.create(newInvitation, invite),
  delete: endpoints.delete(withdrawInvitation),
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
