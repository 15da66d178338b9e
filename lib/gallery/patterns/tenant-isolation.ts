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
    "membership",
    "invitation",
    "organization",
    "organisation",
    "apart",
    "see each other",
    "workspace",
    "company",
    "customer",
    "separate",
    "cross-tenant",
    "IDOR",
    "BOLA",
    "row-level security",
    "invite",
    "join",
    "team",
    "client",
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
  inYourApp:
    "The URL names the organization, `getCaller` finds the user's membership of it, and the `tenant` option confines every query to it. The patch to the example blog, below, adds the rest of a SaaS app: creating an organization, managing roles and inviting people.",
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
  inBlog: {
    intro:
      "This patch adds what a SaaS app needs, under `/orgs`. A user belongs to several organizations with a role in each, creates one and becomes its owner, and invites others. The public blog stays as it is. If all of your app belongs to tenants, `lib/orgs` is all that you need.",
    patch,
    checks: [
      "Sign in as `alice` and open “Organizations”. She owns Acme, and is a viewer at Globex, where she can't write.",
      "`/orgs/globex/posts/prices` is a 404 for her, because that post is Acme's.",
      "As `carol`, the blog's admin, `/orgs/acme` is a 404. Create an organization, invite a writer, and open the link as `bob`.",
    ],
    steps: [
      step(
        "Add organizations, memberships and invitations",
        "The role is on the membership, and not on the user. Put `orgId` on every model that a tenant owns. It is optional here only because the public blog's posts have none.",
        changeIn(patch, "prisma/schema.prisma"),
      ),
      step("Seed two organizations", "Alice is in both.", changeIn(patch, "prisma/seed.ts")),
      step(
        "Take the tenant from the URL",
        "`getCaller` looks up the membership on each request, so a changed role or a removal holds at once. Tell the build check about this second file of guards.",
        changeIn(patch, "lib/orgs/guards.ts"),
        changeIn(patch, "next.config.ts"),
      ),
      step(
        "Write the policies",
        "The `tenant` option confines posts and invitations to the caller's organization. Only owners give roles, and they hold the highest, so nobody can give more than they have.",
        changeIn(patch, "lib/orgs/policies.ts"),
        changeIn(patch, "lib/policies.ts"),
      ),
      step(
        "Create an organization, and become its owner",
        "The rule “founder” admits only the first membership, so nobody can add themselves to an organization that exists.",
        changeIn(patch, "app/orgs/actions.ts"),
        changeIn(patch, "app/orgs/page.tsx"),
        changeIn(patch, "app/layout.tsx"),
      ),
      step(
        "Read and write within one organization",
        "A server action has no URL, so each form sends `org` in a hidden field. A lookup by id alone is safe.",
        changeIn(patch, "app/orgs/[org]/page.tsx"),
        changeIn(patch, "app/orgs/[org]/posts/[id]/page.tsx"),
        changeIn(patch, "app/orgs/[org]/actions.ts"),
        changeIn(patch, "app/api/orgs/[org]/posts/[id]/route.ts"),
      ),
      step(
        "Manage members, and invite people",
        "The actions have no checks of their own, because `db` applies the policies.",
        changeIn(patch, "app/orgs/[org]/members/actions.ts"),
        changeIn(patch, "app/orgs/[org]/members/page.tsx"),
        changeIn(patch, "app/orgs/[org]/members/invite-form.tsx"),
      ),
      step(
        "Accept an invitation",
        "This is the only code that uses `asSystem`. The organization and the role come from the stored invitation, and never from the form.",
        changeIn(patch, "lib/orgs/invitations.ts"),
        changeIn(patch, "app/invitations/[secret]/page.tsx"),
        changeIn(patch, "app/invitations/[secret]/actions.ts"),
      ),
    ],
    afterwards:
      "Add `orgId` as optional, fill it in for the existing rows, and then make it required, with `npx prisma migrate dev` for each change. Run `npx prisma generate`, and index the column. A `@unique` column is unique across all tenants, so use `@@unique([orgId, …])` for everything except what people sign in with. Whoever has an invitation's link can use it. If your users have verified email addresses, store the invitee's and compare it when they accept.",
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
