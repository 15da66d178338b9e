import { productId } from "@/lib/demo/trade";
import { productPolicy } from "@/lib/features/products/policy";
import { type Pattern, step } from "../pattern";
import { changeIn, file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

const patch = "examples/recipes/tenant-isolation.patch";

export const tenantIsolation: Pattern = {
  id: "tenant-isolation",
  title: "Multi-tenant data isolation",
  problem:
    "Every organization's rows are in the same tables, and none may see another's. An id can arrive in a path, in a body or under the wrong parent, and each is a way to reach another tenant's data.",
  keywords: [
    "multitenant",
    "multitenancy",
    "tenancy",
    "SaaS",
    "organization",
    "organisation",
    "apart",
    "workspace",
    "company",
    "customer",
    "separate",
    "cross-tenant",
    "IDOR",
    "BOLA",
    "row-level security",
  ],
  rule: [
    says(productPolicy, "view"),
    "Every rule also requires the record to belong to the organization that you are in.",
  ],
  allowed: opens(
    "consultant",
    `/o/globex/products/${productId.beans}`,
    "Carla belongs to both organizations, and sees this product at Globex.",
    "Huila beans",
  ),
  refused: answers(404, "consultant", `products/${productId.beans}`, "The same id under Acme's address is a 404."),
  steps: [
    step(
      "Set the tenant once for all policies",
      "The kit adds this condition to every check and every query. A policy for a model without the column throws, unless it opts out.",
      from("lib/access/policy.ts", ["authz"], "tenant:"),
    ),
    step(
      "Load the caller within one tenant",
      "The organization comes from the address. Someone who isn't a member of it gets no id, roles or permissions there.",
      from("lib/callers/to-caller.ts", ["toCaller"], "return outsider"),
    ),
    step(
      "Guard the page",
      "It looks a product up by id alone. The scoped client adds the tenant, so another organization's product is a 404.",
      from("app/o/[org]/products/[id]/edit/page.tsx", ["default"], "productRecords.require("),
    ),
    step(
      "Guard the server action and the route handler",
      "They need no tenant code either.",
      from("app/o/[org]/products/actions.ts", ["createProduct"]),
      file("app/api/orgs/[org]/products/[id]/route.ts"),
    ),
    step(
      "Check an id in the body",
      "`orgId` comes from the caller, never from the input. A foreign key such as `categoryId` must point at a row that the caller may view.",
      from("lib/features/products/index.ts", ["products"], "orgId: caller.orgId"),
    ),
    step(
      "Look for a child under its parent",
      "With two ids in an address, put both in the query. `parent.where` adds the account's id to every lookup of a statement.",
      from("lib/features/accounts/index.ts", ["statement"], "accountRecords.require("),
    ),
  ],
  ownApp: {
    intro:
      "This patch gives each user, post and comment of the example blog a tenant. Each user belongs to one, and the blog stops being public.",
    patch,
    checks: [
      "Sign in as `alice`, who is at Acme. `/posts/launch` belongs to Globex, so it is a 404.",
      "Sign in as `dave`, the admin of Globex. He sees only “Launch day”, and `/admin` lists only him.",
    ],
    steps: [
      step(
        "Add the tenant column",
        'Put it on every model that a tenant owns. `Tenant` itself has no policy, so `db` can\'t read it until you write one with `{ tenant: "id" }`. A model that is only reached through its parent can use `{ tenant: false }` instead, as [a share](sharing) does.',
        changeIn(patch, "prisma/schema.prisma"),
      ),
      step("Seed two tenants", "The existing rows go to Acme.", changeIn(patch, "prisma/seed.ts")),
      step(
        "Read the caller's tenant",
        "It comes from the database, and never from anything that the browser sends.",
        changeIn(patch, "lib/guards.ts"),
      ),
      step(
        "Tell the kit about it",
        "The rules stay as they are. Admins are confined to their tenant too, and no write can move a row to another one.",
        changeIn(patch, "lib/policies.ts"),
      ),
      step(
        "Require sign-in on the pages",
        "A signed-out visitor has no tenant, and would see no posts. The queries stay as they are.",
        changeIn(patch, "app/page.tsx"),
        changeIn(patch, "app/posts/[id]/page.tsx"),
      ),
      step(
        "Set the tenant in the server actions",
        "`db` refuses a new row with any other tenant, and a comment on another tenant's post.",
        changeIn(patch, "app/posts/actions.ts"),
      ),
      step(
        "Guard the route handlers",
        "A lookup by id alone is now safe.",
        changeIn(patch, "app/api/posts/route.ts"),
        changeIn(patch, "app/api/posts/[id]/route.ts"),
      ),
    ],
    afterwards:
      "Add the column as optional, fill it in for the existing rows, and then make it required, with `npx prisma migrate dev` for each change. Run `npx prisma generate`, and index the column. If a person can belong to several tenants, have `getCaller` look up their membership of the one that they chose. At sign-up, take `tenantId` from an invitation, and never from the form. A `@unique` column is still unique across all tenants, so use `@@unique([tenantId, …])` for everything except what people sign in with.",
  },
  mistake: {
    text: "Checking that the caller belongs to the organization in the path, and then loading the record by its id alone.",
    code: `await requireMember(user, params.org);
// The id may belong to any organization.
const product = await prisma.product.findUnique({ where: { id: params.id } });`,
  },
  whenNot:
    "If a contract demands separate storage, give each tenant a database. In either case, PostgreSQL's row-level security is a good second check.",
  aspNet: "Add an EF Core global query filter: `HasQueryFilter(row => row.TenantId == tenant.Id)`.",
};
