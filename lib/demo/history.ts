import type { AuditEntry } from "@/lib/audit/events";
import { ACCESS_REQUESTS, type DemoRequest, accessRequestId } from "./access-requests";
import { documentId, folderId } from "./documents";
import { entriesOf } from "./ids";
import { type DemoOrg, PERSONAS, type PersonaName, orgId, userId } from "./personas";
import { teamId } from "./teams";
import { productId } from "./trade";

// What the audit log holds when the demo starts. Each change ends in the state that the seed stores.

export interface PastEvent extends Omit<AuditEntry, "orgId"> {
  readonly org: DemoOrg;
  readonly by: PersonaName;
  readonly daysAgo: number;
}

type What = Omit<PastEvent, "org" | "by" | "daysAgo">;

const past = (daysAgo: number, by: PersonaName, what: What, org: DemoOrg = "acme"): PastEvent => ({
  ...what,
  org,
  by,
  daysAgo,
});

function access(action: string, target: string, detail: string, before?: object, after?: object): What {
  return { kind: "access", action, target, detail, before, after };
}

function memberUpdate(person: PersonaName, before: object, after: object): What {
  return access("member.update", userId[person], PERSONAS[person].name, before, after);
}

function folderShare(folder: keyof typeof folderId, terms: object): What {
  return access("share.create", folderId[folder], "Who may open a folder", undefined, terms);
}

function requestEvents(id: string, request: DemoRequest): PastEvent[] {
  const { org, by, role, minutes, reason, status, decidedBy, daysAgo } = request;
  const label = `${role} for ${PERSONAS[by].name}`;
  const asked = access("access-request.create", id, label, undefined, { role, minutes, reason, status: "pending" });
  const about = { requesterId: userId[by], role };
  const action = `access-request.${status === "approved" ? "approve" : "reject"}`;
  const decided = access(action, id, label, { ...about, status: "pending" }, { ...about, status });
  return [past(daysAgo, by, asked, org), ...(decidedBy ? [past(daysAgo, decidedBy, decided, org)] : [])];
}

export const HISTORY: readonly PastEvent[] = [
  past(
    27.2,
    "admin",
    access("team.update", teamId.engineering, "Engineering", { roles: [] }, { roles: ["developer"] }),
  ),
  past(25.9, "owner", memberUpdate("payroll", { roles: ["hr"] }, { roles: ["hr", "finance"] })),
  past(23.1, "hr", folderShare("handbook", { everyone: true, level: "viewer" })),
  past(
    22.8,
    "hr",
    access("folder.lock", folderId.signed, "Whether a folder is locked", { locked: false }, { locked: true }),
  ),
  past(20.3, "admin", memberUpdate("manager", { roles: [] }, { roles: ["manager"] })),
  past(18.1, "manager", folderShare("suppliers", { teamId: teamId.buying, level: "editor" })),
  past(16.9, "admin", memberUpdate("member2", { claims: [] }, { claims: [{ type: "department", value: "IT" }] })),
  past(
    28.2,
    "admin",
    access("team.update", teamId.backend, "Backend", { memberIds: [] }, { memberIds: [userId.engineer] }),
  ),
  past(
    12.1,
    "admin",
    memberUpdate("trainee", { grants: [], denies: [] }, { grants: ["audit:view"], denies: ["post:create"] }),
  ),
  past(7.2, "member", { kind: "change", action: "product.update", target: productId.lantern, detail: "archived" }),
  past(
    6.1,
    "member",
    access("share.create", documentId.prices, "Who may open a document", undefined, {
      userId: userId.editor,
      level: "editor",
    }),
  ),
  past(4.1, "junior", { kind: "refusal", action: "GET reports", target: "acme", detail: "403" }),
  past(2.9, "admin", memberUpdate("suspended", { active: true }, { active: false })),
  past(1.2, "manager", { kind: "change", action: "product.update", target: productId.tent, detail: "priceCents" }),
  past(1.1, "finance", { kind: "sign-in", action: "sign-in", target: userId.finance, detail: "password" }),
  past(
    14.2,
    "globexOwner",
    access("settings.update", orgId.globex, "Globex Coffee", { publicPosts: false }, { publicPosts: true }),
    "globex",
  ),
  past(8.1, "globexOwner", folderShare("recipes", { teamId: teamId.roastery, level: "editor" }), "globex"),
  past(11.3, "initechOwner", memberUpdate("freelancer", { roles: ["viewer"] }, { roles: ["member"] }), "initech"),
  ...entriesOf<keyof typeof ACCESS_REQUESTS, DemoRequest>(ACCESS_REQUESTS).flatMap(([key, request]) =>
    requestEvents(accessRequestId[key], request),
  ),
];
