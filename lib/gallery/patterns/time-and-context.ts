import { stepUpPolicy } from "@/lib/access/step-up";
import { seatPolicy } from "@/lib/auth/seats";
import { accessRequestId } from "@/lib/demo/access-requests";
import { accessRequestPolicy } from "@/lib/features/access-requests/policy";
import { planPolicy } from "@/lib/features/plan/policy";
import { rolePolicy } from "@/lib/features/roles/policy";
import { type Pattern, answers, opens } from "../pattern";
import { says } from "../sentences";

export const TIME_AND_CONTEXT: readonly Pattern[] = [
  {
    id: "temporary-access",
    title: "Temporary access",
    problem:
      "Someone needs a role for an afternoon, and a role that is given for good is rarely taken back. With just-in-time access they ask, someone else approves, and the role ends by the clock.",
    rule: [
      says(accessRequestPolicy, "approve"),
      "A temporary role counts until its time is over, but never towards changing who has access.",
    ],
    excerpts: [
      "temporary-roles-query",
      "access-request-policy",
      "who-may-approve",
      "without-temporary-roles",
      "change-access",
      "helpful-roles",
      "share-terms",
      "clock",
    ],
    mistake:
      "Letting a temporary admin give roles, shares or links, which outlast the role. Or ending it with a scheduled job, so that it lasts for as long as the job is down.",
    whenNot: "If someone needs the role every week. Approvers then stop reading the requests.",
    aspNet:
      "Nothing built in. Add the role in an `IClaimsTransformation` that asks `TimeProvider`, or use Entra's Privileged Identity Management.",
    allowed: opens(
      "admin",
      `access-requests/${accessRequestId.invoices}`,
      "Mei asks for Finance for two hours, and Adam could give it.",
      "Approve",
    ),
    refused: answers(
      403,
      "supervisor",
      "reports",
      "Sam was a manager for a day last week. He can ask again from here.",
      "Request access",
    ),
  },
  {
    id: "entitlements",
    title: "Plans and quotas",
    problem:
      "What someone may do also depends on what their organization pays for. An entitlement is a deny that binds every role, and its refusal has to say that a permission won't help.",
    rule: [
      says(rolePolicy, "create", "role manager", "plan"),
      says(seatPolicy, "take"),
      says(planPolicy, "update", "platform"),
    ],
    excerpts: ["plans", "needs-feature", "custom-roles", "seat-policy", "plan-policy"],
    mistake:
      "Counting seats outside the transaction that takes one, so that two invitations get the last. Or checking invitations only, when a directory group and reinstating a member add people too.",
    whenNot: "To roll a feature out gradually. That is a feature flag, and it needn't fail closed.",
    aspNet:
      "A policy whose requirement reads the tenant's plan, or `[FeatureGate]`. A quota needs a transaction of your own.",
    allowed: opens("hooliOwner", "/o/hooli/admin/roles/new", "Hooli's team plan includes custom roles.", "New role"),
    refused: answers(
      403,
      "initechOwner",
      "/o/initech/admin/roles/new",
      "Inês owns Initech, but its free plan doesn't.",
      "This is not in your plan",
    ),
  },
  {
    id: "step-up",
    title: "Step-up authentication",
    problem:
      "A session lasts two weeks, and a stolen cookie or an unlocked laptop has it too. Before a change of access or a new token, ask the person to prove again who they are.",
    rule: [says(stepUpPolicy, "make")],
    excerpts: ["step-up-policy", "change-access", "confirm-with-password", "max-age", "auth-time", "confirm-identity"],
    mistake:
      "Asking only in the page, while the action and the API still accept the old session. Or sending `max_age` and not checking `auth_time`: the browser can remove the parameter.",
    whenNot: "For everyday changes. People who are asked all day type their password into any box.",
    aspNet: "A requirement on the `auth_time` claim, and a challenge with `OpenIdConnectChallengeProperties.MaxAge`.",
    allowed: opens(
      "hooliOwner",
      "/o/hooli/step-up",
      "Hugo has just signed in, so he has ten minutes.",
      "You are confirmed until",
    ),
    refused: {
      ...opens(
        "hooliOwner",
        "/o/hooli/admin/tokens",
        "Hugo signed in long ago. Make a token, and he is asked for his password, keyward-demo.",
        "API tokens",
      ),
      stale: true,
    },
  },
];
