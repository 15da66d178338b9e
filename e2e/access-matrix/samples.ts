import sharp from "sharp";
import { digest, newSecret } from "@/lib/base/secrets";
import { DEMO_LINK } from "@/lib/demo/documents";
import { issueReset } from "@/lib/features/own-account/passwords";
import {
  PERSONAS,
  accessRequestId,
  accountId,
  documentId,
  feedbackId,
  folderId,
  orderId,
  postId,
  prisma,
  productId,
  roomId,
  succeeds,
  teamId,
  userId,
} from "../support";

/** The one record of each kind that the matrix asks about, by the path segment before its parameter. Most are Mei's. */
export async function sampleRecords(as) {
  const [root, member] = [await as("root"), await as("member")];
  const made = (api, path, body) => succeeds(api.post(path, body), 201);
  const first = async (path) => (await succeeds(root.get(path))).items[0].id;
  const invitation = await made(root, "invitations", { email: PERSONAS.globexMember.email, roles: ["viewer"] });
  const unknown = await made(root, "invitations", { email: "newcomer@acme.test", roles: ["viewer"] });
  // Like Mei's price list, her folder has Elena as an editor and Victor as a viewer.
  const [folder, document] = [`folders/${folderId.ideas}`, `documents/${documentId.prices}`];
  await made(member, `${folder}/shares`, { userId: userId.editor, level: "editor" });
  await made(member, `${folder}/shares`, { userId: userId.viewer, level: "viewer" });
  const verify = newSecret();
  await prisma().verification.create({
    data: { hash: digest(verify), userId: userId.member, email: PERSONAS.member.email, expiresAt: new Date("2999") },
  });
  return {
    verify,
    "access-requests": accessRequestId.invoices,
    teams: teamId.dispatch,
    folders: folderId.ideas,
    documents: documentId.prices,
    "folders/[id]/shares": await first(`${folder}/shares`),
    "documents/[id]/shares": await first(`${document}/shares`),
    links: await first(`${document}/links`),
    shared: DEMO_LINK,
    o: "acme",
    orgs: "acme",
    patterns: "owner-only",
    choices: "people",
    posts: postId.memberPost,
    products: productId.flask,
    categories: (await made(root, "categories", { name: "Garden" })).id,
    orders: orderId.memberPending,
    people: userId.member,
    accounts: accountId.purchasing,
    statements: await first(`accounts/${accountId.purchasing}/statements`),
    rooms: roomId.warehouse,
    messages: await first(`rooms/${roomId.warehouse}/messages`),
    feedback: feedbackId.ladders,
    members: userId.viewer,
    roles: (await made(root, "roles", { key: "greeter", name: "Greeter" })).id,
    invitations: invitation.id,
    invite: invitation.url.split("/").at(-1),
    newcomer: unknown.url.split("/").at(-1),
    reset: await issueReset(userId.viewer),
    sessions: (await prisma().session.findFirst({ where: { userId: userId.member }, orderBy: { createdAt: "desc" } }))
      .id,
    // It names every role that could pass anyway, so it changes no other row of the table.
    "route-rules": (await made(root, "route-rules", { method: "GET", path: "settings", roles: ["admin", "owner"] })).id,
    "group-mappings": await first("group-mappings"),
    tokens: (await made(member, "tokens", { name: "Mei's", scopes: ["posts:read"] })).id,
    audit: await first("audit"),
  };
}

const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: "#123" } })
  .png()
  .toBuffer();
const password = "walnut ferry dusk eleven";
const question = {
  subject: { type: "user", id: userId.member },
  action: { name: "view" },
  resource: { type: "post", id: postId.memberPost },
};

/** A valid body or query for each route that needs one, so that only access can refuse it. */
export const INPUTS = {
  "POST posts": { title: "Hello", body: "World" },
  "PATCH posts/[id]": { title: "Changed" },
  "POST products": { name: "Mug", priceCents: 900 },
  "PATCH products/[id]": { name: "Changed" },
  "POST categories": { name: "Kitchen" },
  "PATCH categories/[id]": { name: "Changed" },
  "POST orders": { productId: productId.saw, quantity: 1 },
  "PATCH orders/[id]": { quantity: 2 },
  "PATCH people/[id]": { phone: "555" },
  "POST accounts": { name: "Petty cash" },
  "PATCH accounts/[id]": { name: "Changed" },
  "POST accounts/[id]/statements": { date: "2026-01-05", description: "Stamps", amountCents: -300 },
  "POST rooms": { name: "Lunch" },
  "PATCH rooms/[id]": { name: "Changed" },
  "POST rooms/[id]/messages": { body: "Hello" },
  "POST teams": { name: "Night shift" },
  "PATCH teams/[id]": { name: "Changed" },
  "POST folders": { name: "Drafts" },
  "PATCH folders/[id]": { name: "Changed" },
  "POST folders/[id]/shares": { userId: userId.junior, level: "viewer" },
  "PATCH folders/[id]/shares/[shareId]": { level: "manager" },
  changeFolderShare: { expiresAt: "2099-01-01" },
  changeDocumentShare: { expiresAt: "2099-01-01" },
  "POST documents": { title: "Notes" },
  "PATCH documents/[id]": { title: "Changed" },
  "POST documents/[id]/shares": { userId: userId.junior, level: "viewer" },
  "PATCH documents/[id]/shares/[shareId]": { level: "manager" },
  "POST feedback": { body: "Hello" },
  "POST roles": { key: "porter", name: "Porter" },
  "PATCH roles/[id]": { name: "Changed" },
  "PATCH members/[id]": { roles: ["member"] },
  "POST invitations": { email: "another@acme.test", roles: ["viewer"] },
  "POST route-rules": { method: "GET", path: "posts", roles: ["member"] },
  createRouteRule: { route: "GET posts", roles: ["member"] },
  "PATCH route-rules/[id]": { roles: ["owner"] },
  "POST group-mappings": { group: "Porters", role: "viewer" },
  "POST access-requests": { role: "hr", minutes: 30, reason: "Cover" },
  "PATCH plan": { plan: "team" },
  "POST step-up": { password: "keyward-demo" },
  "PATCH settings": { brandColor: "#123456" },
  "PUT settings/logo": { image: png.toString("base64") },
  "POST tokens": { name: "Script", scopes: ["posts:read"] },
  "GET access/records": { type: "post" },
  "GET access/decision": { type: "post", action: "view", personId: userId.member },
  "GET access/who-can": { type: "post", recordId: postId.memberPost },
  "POST access/what-if/roles/[id]": { permissions: ["audit:view"] },
  "POST access/what-if/members/[id]": { roles: ["member"] },
  "POST access/v1/evaluation": question,
  "POST access/v1/evaluations": question,
  "POST access/v1/search/subject": question,
  "POST access/v1/search/resource": question,
  "POST access/v1/search/action": question,
  "POST /sign-in": { email: PERSONAS.viewer.email, password: "keyward-demo" },
  "POST /sign-up": { name: "Nia", email: "nia@example.test", password },
  "PATCH /account": { name: "Changed" },
  "PUT /account/password": { currentPassword: "keyward-demo", password },
  "POST /organizations": { name: "Vandelay", slug: "vandelay" },
  "POST /forgot-password": { email: PERSONAS.hr.email },
  "POST /reset/[secret]": { password },
  "POST /invite/[secret]/register": { name: "Nia", password },
};
