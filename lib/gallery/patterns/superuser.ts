import { productId } from "@/lib/demo/trade";
import { roomId } from "@/lib/demo/writing";
import { productPolicy } from "@/lib/features/products/policy";
import { type Pattern, step } from "../pattern";
import { from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const superuser: Pattern = {
  id: "superuser",
  title: "A super admin who can't bypass deny rules",
  problem:
    "Whoever runs the platform must be able to help in any organization. That shouldn't let them approve their own order, or act without a trace.",
  keywords: ["superuser", "root", "platform admin", "operator", "multi-tenant"],
  rule: [
    says(productPolicy, "update", "superuser", "archived"),
    "The superuser passes every allow rule, in every organization, unless a permission is denied to them personally. Deny rules still apply, and the audit log marks what they do.",
  ],
  allowed: opens(
    "root",
    `rooms/${roomId.leadership}`,
    "Robin belongs to no organization, and can read this private room.",
    "second warehouse",
  ),
  refused: answers(
    403,
    "root",
    `products/${productId.lantern}/edit`,
    "A deny rule stops Robin from editing an archived product.",
    "An archived product",
  ),
  inYourApp:
    "The option `superuser` adds one allow rule to every policy. A superuser can change any field that no deny rule covers, so give a policy only the actions that it needs.",
  steps: [
    step(
      "Say who the superuser is",
      "It is a fact about the caller, read from the database on each request.",
      from("lib/access/facts.ts", ["isSuperuser", "isUnrestrictedSuperuser"]),
    ),
    step(
      "Set it once for all policies",
      "The `superuser` option adds one allow rule to every action. A query still reaches only the organization in the address.",
      from("lib/access/policy.ts", ["authz"], "superuser:"),
    ),
    step(
      "Write what nobody may do as a deny",
      "This policy doesn't mention the superuser, and its denies apply to them too.",
      from("lib/features/products/policy.ts", ["productPolicy"], 'deny("update"'),
    ),
    step(
      "Mark it in the audit log",
      "Each row says whether its actor was the superuser.",
      from("lib/audit/events.ts", ["record"], "superuser:"),
    ),
  ],
  mistake: {
    text: "Starting every check with an early return. That skips the deny rules and the tenant check too.",
    code: `function can(user, action, record) {
  if (user.isRoot) return true;
  return checkRules(user, action, record);
}`,
  },
  whenNot: "If you promise customers that you can't read their data, have them invite you instead.",
  aspNet:
    "Write an `IAuthorizationHandler` that succeeds every pending requirement. Another handler's `Fail()` still wins.",
};
