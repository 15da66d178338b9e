import { planPolicy } from "@/lib/features/plan/policy";
import { rolePolicy } from "@/lib/features/roles/policy";
import { seatPolicy } from "@/lib/writes/seats";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const entitlements: Pattern = {
  id: "entitlements",
  title: "Limit features and seats by subscription plan",
  problem:
    "What someone may do also depends on what their organization pays for. The limit has to apply to every role, and its refusal has to say that a permission won't help.",
  keywords: [
    "entitlements",
    "quota",
    "billing",
    "pricing tier",
    "paywall",
    "feature gating",
    "SaaS",
    "multi-tenant",
    "free plan",
    "trial",
    "premium",
    "pro",
    "upgrade",
    "paying",
    "maximum",
  ],
  rule: [
    says(rolePolicy, "create", "role manager", "plan"),
    says(seatPolicy, "take"),
    says(planPolicy, "update", "platform"),
  ],
  allowed: opens("hooliOwner", "/o/hooli/admin/roles/new", "Hooli's team plan includes custom roles.", "New role"),
  refused: answers(
    403,
    "initechOwner",
    "/o/initech/admin/roles/new",
    "Inês owns Initech, but its free plan doesn't include them.",
    "doesn't include custom roles",
  ),
  inYourApp:
    "A deny rule keeps a feature for paid plans, and a hook on every write keeps a quota. Send the organization's id with the form, as `org`.",
  steps: [
    step(
      "List what each plan includes",
      "The organization's plan is loaded with the caller. A stored value that names no plan counts as `free`.",
      file("lib/access/plans.ts"),
    ),
    step(
      "Make a missing feature a deny rule",
      "A deny applies to owners and the superuser too.",
      from("lib/access/plan-rules.ts", ["PLAN_RULE", "needsFeature"]),
    ),
    step(
      "Add it to the policy",
      "The page, the server action and the route handler all follow from the `needsFeature` rule.",
      from("lib/features/roles/policy.ts", ["rolePolicy"], 'needsFeature("create"'),
      file("app/api/orgs/[org]/roles/route.ts", "roles.create"),
    ),
    step(
      "Count a quota inside the write",
      "The write holds the organization's lock, so nobody else can take the last seat between the count and the commit.",
      from("lib/writes/seats.ts", ["quota", "seatPolicy", "requireSeat"]),
    ),
    step(
      "Keep customers from changing their plan",
      "Only the platform's superuser can.",
      from("lib/features/plan/policy.ts", ["planPolicy"]),
    ),
  ],
  mistake: {
    text: "Counting seats outside the transaction that takes one, so that two invitations both get the last seat. Another is checking only invitations, when a directory group or reinstating a member adds people too.",
    code: `if ((await prisma.membership.count({ where: { orgId } })) >= plan.seats) throw new Error("No seats left");
await prisma.invitation.create({ data });`,
  },
  whenNot: "To roll a feature out gradually, use a feature flag, which needn't fail closed.",
  aspNet:
    "Write a policy whose requirement reads the tenant's plan, or use `[FeatureGate]`. A quota needs a transaction of your own.",
};
