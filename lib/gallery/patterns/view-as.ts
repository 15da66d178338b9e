import { userId } from "@/lib/demo/personas";
import { memberPolicy } from "@/lib/features/members/policy";
import { postPolicy } from "@/lib/features/posts/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { opens } from "../trial";

export const viewAs: Pattern = {
  id: "view-as",
  title: "Impersonation: view the app as another user",
  problem:
    "Support staff need to see what a member sees. Signing in as that member would also let them write, enter the member's other organizations, and act under the member's name.",
  keywords: ["impersonate", "log in as", "masquerade", "act as", "read-only", "customer support"],
  rule: [says(memberPolicy, "view-as"), says(postPolicy, "create", "writer", "read-only view")],
  allowed: opens(
    "admin",
    `admin/members/${userId.member}`,
    "Adam may view as Mei. Press “View as” on her page.",
    "view-as allowed",
  ),
  refused: opens(
    "admin",
    `admin/members/${userId.owner}`,
    "He may not view as the owner, who has more access than he does.",
    "view-as refused no escalation",
  ),
  inYourApp:
    "The caller is the viewed user, capped by the real one. To start, set the cookie `view-as` to a user's id, and delete it to stop. Give every policy the read-only rule, and [log](audit-log) `caller.viewer`.",
  steps: [
    step(
      "Make it an action in the policy",
      "You need `member:view-as`, and all the access that the member has.",
      from("lib/features/members/policy.ts", ["memberPolicy"], 'allow("view-as"', 'deny("view-as", "no escalation"'),
    ),
    step(
      "Guard the server action and the route handler",
      "Both use `members.viewAs`, whose handler asks the policy and then calls `startView`.",
      from("app/o/[org]/admin/members/actions.ts", ["viewAsMember"]),
      file("app/api/orgs/[org]/members/[id]/view-as/route.ts"),
    ),
    step(
      "Note it on the viewer's own session",
      "No session is made for the other person. The view ends after 30 minutes, and is audited under both names.",
      from("lib/callers/view-as.ts", ["startView"], "viewUserId:"),
    ),
    step(
      "Load both people on each request",
      "The caller has the member's access, is read-only, and keeps the real person as `viewer`. In other organizations you stay yourself.",
      from("lib/callers/view-as.ts", ["viewAs"], "readOnly: true"),
    ),
    step(
      "Cap the view, and deny every write",
      "`cappedBy` allows only what the real person may do as well, so the member's private records stay private.",
      from("lib/access/policy.ts", ["authz"], "cappedBy:"),
      from("lib/access/route-limits.ts", ["routeLimits"], '"read-only view"'),
    ),
  ],
  mistake: {
    text: "Swapping the user id in the session. After that, nothing knows who is really there.",
    code: `await prisma.session.update({ where: { id: session.id }, data: { userId: member.id } });`,
  },
  whenNot:
    "If the question is only why someone is refused, the access explorer under Administration answers it without impersonation.",
  aspNet: "Build a principal for the member, with the real person in `ClaimsIdentity.Actor`.",
};
