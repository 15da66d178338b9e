import { orderPolicy } from "@/lib/features/orders/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { opens } from "../trial";

export const scopedClient: Pattern = {
  id: "scoped-client",
  title: "Enforce authorization in every Prisma query",
  problem:
    "Sooner or later, someone writes a query and leaves out the check. A Prisma client that is scoped to the caller applies the policies to every query, so that one is safe too.",
  keywords: ["scoped client", "ORM", "data access layer", "row-level security", "extension", "IDOR"],
  rule: [
    says(orderPolicy, "view"),
    "The scoped client adds that rule to every read of orders, and checks every write.",
  ],
  allowed: opens("manager", "orders", "For Mara, the query returns everyone's orders.", "Folding saw"),
  refused: opens("member", "orders", "For Mei, the same query returns only her own.", "Steel flask", "Folding saw"),
  inYourApp: "`createScope` gives a Prisma client for one caller. It needs no Next.js.",
  steps: [
    step(
      "Create the client from your policies",
      "`createScope` returns a function from a caller to their client, and `createGuards` takes the same options. Only `prisma` and `policies` are required. The hooks add Keyward's lock, audit log and search text.",
      from("lib/writes/db.ts", ["scopeOptions", "dbFor"], "    prisma,", "    policies,", "createScope(scopeOptions"),
    ),
    step(
      "Read as usual",
      "The policy filters the query, with every `include` and `_count` in it. A query that the client can't check, such as raw SQL, throws.",
      from("lib/features/reports/compute.ts", ["sales"], ".order.groupBy("),
    ),
    step(
      "Write as usual",
      "Each handler is given the client as `db`. A write that isn't allowed throws a 404, 403 or 409 and changes nothing. An update must be allowed both before and after.",
      from("lib/features/products/index.ts", ["products"], "db.product."),
    ),
    step(
      "Let the guards answer",
      "They turn what the client throws into a form's error or an HTTP response.",
      from("app/o/[org]/products/actions.ts", ["updateProduct"]),
      file("app/api/orgs/[org]/products/[id]/route.ts"),
    ),
  ],
  mistake: {
    text: "Adding the filter only to the top of a query. An `include`, a `_count` or a sort still gives rows away.",
    code: `// The products are filtered, but everyone's orders come with them.
await prisma.product.findMany({ where: visibleTo(user), include: { orders: true } });`,
  },
  whenNot:
    "Some code, such as signing in, must see everything. Keep that to a few files, and have the linter enforce the list.",
  aspNet: "EF Core's global query filters cover reads. For writes, you need a `SaveChanges` interceptor of your own.",
};
