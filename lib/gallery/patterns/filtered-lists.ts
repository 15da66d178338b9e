import { orderPolicy } from "@/lib/features/orders/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { opens } from "../trial";

export const filteredLists: Pattern = {
  id: "filtered-lists",
  title: "Filter lists to what the user may see",
  problem:
    "A list has to hold exactly the records that the person could open one by one. The same goes for its searches, totals and exports.",
  keywords: ["row-level security", "pagination", "Prisma where", "query filter", "data filtering", "CSV"],
  rule: [
    says(orderPolicy, "view"),
    "The same rule is compiled to a Prisma filter, so the database does the filtering.",
  ],
  allowed: opens("manager", "orders", "Mara's list has everyone's orders.", "Folding saw"),
  refused: opens("member", "orders", "Mei's list has only her own.", "Steel flask", "Folding saw"),
  inYourApp: "Write the query as usual. For a list of what the caller may edit, use the policy's own filter.",
  steps: [
    step(
      "Write the rule once",
      "Rules are data, so the kit can check one order with them or turn them into a `where`.",
      from("lib/features/orders/policy.ts", ["orderPolicy"], 'allow("view"'),
    ),
    step(
      "Load the list in the page",
      "The page has no filter of its own. Search and paging run after the policy's filter, so every page is full.",
      from("app/o/[org]/orders/page.tsx", ["default"], "load(orders.list)"),
    ),
    step(
      "Guard the route handler",
      "It returns the same list as JSON.",
      file("app/api/orgs/[org]/orders/route.ts", "orders.list"),
    ),
    step(
      "Total through the scoped client",
      "`count`, `aggregate` and `groupBy` take in only the rows that the caller may view.",
      from("lib/features/reports/compute.ts", ["sales"], ".order.groupBy("),
    ),
  ],
  mistake: {
    text: "Fetching a page and then filtering it. Pages come out short, and the count reveals how much is hidden.",
    code: `const orders = await prisma.order.findMany({ take: 25 });
const total = await prisma.order.count();
return { total, items: orders.filter((order) => can(user, "view", order)) };`,
  },
  whenNot: "If the rule needs something that isn't in the database, store that in a column first.",
  aspNet:
    "Nothing is built in. A handler checks one object, so you write the rule a second time as an `IQueryable` filter.",
};
