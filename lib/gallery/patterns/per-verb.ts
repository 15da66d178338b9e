import { productId } from "@/lib/demo/trade";
import { productPolicy } from "@/lib/features/products/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const perVerb: Pattern = {
  id: "per-verb",
  title: "Different permissions for GET, PATCH and DELETE",
  problem:
    "One address is read by many people, changed by some and deleted by few. A rule on the path alone can't tell those requests apart.",
  keywords: ["HTTP method", "verb", "REST API", "route handler", "CRUD"],
  rule: [says(productPolicy, "view"), says(productPolicy, "update"), says(productPolicy, "delete")],
  allowed: opens("viewer", `products/${productId.tent}`, "Victor passes the rule for GET.", "Trail tent"),
  refused: answers(
    403,
    "viewer",
    `products/${productId.tent}/edit`,
    "The edit page has the rule for PATCH, which he doesn't pass.",
    "You can't update this product",
  ),
  inYourApp: "One policy has a rule for each action, and the route file has a guard for each method.",
  steps: [
    step(
      "Write rules for each action",
      "Viewing, updating and deleting ask for different permissions.",
      from(
        "lib/features/products/policy.ts",
        ["productPolicy"],
        'allow("view"',
        '"catalogue editor"',
        'allow("delete"',
      ),
    ),
    step(
      "Make an endpoint for each method",
      "`resource` ties `GET` to `view`, `POST` to `create`, `PATCH` to `update` and `DELETE` to `delete`. In each handler, `db` applies those rules to the record.",
      from("lib/features/products/index.ts", ["products"], "read:", "create:", "update:", "delete:"),
    ),
    step(
      "Guard the server actions",
      "Every action is a `POST`, so its method says nothing. Each names the endpoint whose rule it takes.",
      file("app/o/[org]/products/actions.ts"),
    ),
    step(
      "Guard each method of the route handler",
      "[The build fails](guard-coverage) if you export one without a guard.",
      file("app/api/orgs/[org]/products/[id]/route.ts"),
    ),
  ],
  mistake: {
    text: "Guarding `GET`, and adding `DELETE` to the same file a month later.",
    code: `export const GET = withPermission("product:view", readProduct);
export const DELETE = deleteProduct;`,
  },
  whenNot:
    "If one method does several things, give each a route of its own, as [approving an order](separation-of-duties) has.",
  aspNet: "Write `[HttpGet]` and `[HttpDelete]` actions, each with its own `[Authorize]`.",
};
