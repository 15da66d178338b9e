import { productId } from "@/lib/demo/trade";
import { orderPolicy } from "@/lib/features/orders/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const computedRequirement: Pattern = {
  id: "computed-requirement",
  title: "Check a user attribute, such as a minimum age (ABAC)",
  problem:
    "Being 18 isn't stored anywhere: it follows from a birth date and today's date. The birth date may also be missing, and then the answer is neither yes nor no.",
  keywords: [
    "computed",
    "attribute-based access control",
    "custom requirement",
    "fail closed",
    "missing data",
    "age",
    "adult",
    "minor",
    "verified",
  ],
  rule: [says(orderPolicy, "create")],
  allowed: opens(
    "member",
    `orders/new?productId=${productId.knife}`,
    "Mei is 28, so she may order a knife.",
    "Place order",
  ),
  refused: answers(403, "junior", `orders/new?productId=${productId.knife}`, "Jonah is 17.", "an age of 18"),
  inYourApp: "A fact works the age out for each request. It says “not known” for a missing birth date, which refuses.",
  steps: [
    step(
      "Write it as a fact",
      "The age is worked out when the caller is loaded. The fact returns `undefined` if it isn't known.",
      from("lib/access/facts.ts", ["isAdult"]),
    ),
    step(
      "Use it in a deny rule",
      "Missing data fails closed. The deny matches for an unknown age, even though the fact is inside `not`.",
      from("lib/features/orders/policy.ts", ["orderPolicy"], "const restricted", '"age limit"'),
    ),
    step(
      "Guard the page",
      "It asks the policy about the order that would be placed, so the person is told before they fill in the form.",
      from("app/o/[org]/orders/new/page.tsx", ["default"], "explainOrdering(caller", "refused(decision)"),
    ),
    step(
      "Guard the server action and the route handler",
      "Both use `orders.create`, whose handler is below.",
      from("app/o/[org]/orders/actions.ts", ["placeOrder"]),
      file("app/api/orgs/[org]/orders/route.ts"),
    ),
    step(
      "Write through the scoped client",
      "There is no age check here. `db` applies the rule to the new order before it stores it.",
      from("lib/features/orders/index.ts", ["orders"], "db.order.create("),
    ),
  ],
  mistake: {
    text: "Refusing only when the age is below 18. That comparison is false for an unknown age, so the person gets through.",
    code: `// \`undefined < 18\` is false.
if (user.age < 18) throw new Error("Too young");`,
  },
  whenNot: "If the answer needs a slow call to another service, store the result and check the stored value.",
  aspNet: "Write an `IAuthorizationRequirement` and its handler, as in the documentation's minimum-age example.",
};
