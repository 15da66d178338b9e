import { all, allow, described, me, notByTemporaryRole, policy, routeLimitsFor } from "@/lib/access";
import { documentLevelPolicy, onDocumentOnlyTemporarily } from "@/lib/access/levels";
import { routeLimits } from "@/lib/access/route-limits";

const served = routeLimitsFor("documents/[id]/links", { delete: "DELETE documents/[id]/links/[linkId]" });

export const linkPolicy = policy(
  "ShareLink",
  {
    type: "link",
    actions: ["view", "create", "delete"],
    omit: ["hash"],
    // Whoever makes a link can read through it, so whatever keeps them from reading the document stops them here too.
    extraRules: (action) => [
      ...served(action),
      ...(action === "create" ? routeLimits("GET documents/[id]", action, false) : []),
    ],
  },
  (link) => {
    const manager = link.document.allows(documentLevelPolicy, "manage");
    return [
      allow(["view", "delete"], "manager", manager),
      allow("create", "manager", all(manager, link.makerId.is(me.id))),
      notByTemporaryRole(
        "create",
        described(
          "you manage its document only through a temporary role",
          link.document.matches((document) => onDocumentOnlyTemporarily(document, "manager")),
        ),
      ),
    ];
  },
);
