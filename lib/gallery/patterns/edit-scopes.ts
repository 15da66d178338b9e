import { productId } from "@/lib/demo/trade";
import { productPolicy } from "@/lib/features/products/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const editScopes: Pattern = {
  id: "edit-scopes",
  title: "Edit your own records, your category's, or all",
  problem:
    "Some people edit only what they made, some edit what is in their category, and some edit everything. An edit can also change the very column that gave them the right to make it.",
  keywords: ["scoped permissions", "department", "archived", "before and after", "ABAC"],
  rule: [says(productPolicy, "update"), says(productPolicy, "restore")],
  allowed: opens(
    "editor",
    `products/${productId.tent}/edit`,
    "This tent is in Camping, which is Elena's category.",
    "Save",
  ),
  refused: answers(
    403,
    "editor",
    `products/${productId.saw}/edit`,
    "This saw is in Tools, which isn't.",
    "its category isn't one of your categories",
  ),
  inYourApp: "Each scope is one allow rule, and the scoped client checks the record both before and after the edit.",
  steps: [
    step(
      "Write one rule for each scope",
      "Any one of them is enough. The deny for archived products is `beforeOnly()`, so it checks the stored row and not the result. Otherwise archiving a product would itself be refused.",
      from(
        "lib/features/products/policy.ts",
        ["productPolicy"],
        '"creator"',
        '"category editor"',
        '"catalogue editor"',
      ),
    ),
    step(
      "Guard the page",
      "`require` throws unless one of the rules allows this product.",
      from("app/o/[org]/products/[id]/edit/page.tsx", ["default"], "productRecords.require("),
    ),
    step(
      "Guard the server action and the route handler",
      "Both use `products.update`, whose handler is below.",
      from("app/o/[org]/products/actions.ts", ["updateProduct"]),
      file("app/api/orgs/[org]/products/[id]/route.ts", "products.update"),
    ),
    step(
      "Check before and after the change",
      "The scoped client applies the rules to the stored product and again to the result. If either is refused, nothing is saved.",
      from("lib/features/products/index.ts", ["products"], "db.product.update("),
    ),
  ],
  mistake: {
    text: "Checking only the record as it was. An editor can then move it into a category that isn't theirs.",
    code: `if (!user.categoryIds.includes(product.categoryId)) throw new Error("Forbidden");
// \`input.categoryId\` is never checked.
await prisma.product.update({ where: { id }, data: input });`,
  },
  whenNot: "If the scopes nest to any depth, as folders do, use [a hierarchy](folder-inheritance).",
  aspNet:
    "Write several `AuthorizationHandler<EditRequirement, Product>` classes, and authorize both before and after you apply the changes.",
};
