import { orderId } from "@/lib/demo/trade";
import { orderPolicy } from "@/lib/features/orders/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const roleOrOwner: Pattern = {
  id: "role-or-owner",
  title: "Let the owner or an admin see a record",
  problem:
    "An order is private to whoever placed it, but some people need to see every order. Both should use the same pages and the same API.",
  keywords: ["role or owner", "ownership", "manager", "private records", "IDOR", "order", "ticket", "invoice"],
  rule: [says(orderPolicy, "view")],
  allowed: opens(
    "finance",
    `orders/${orderId.memberPending}`,
    "Farid has order:view:any, so he sees Mei's order.",
    "Steel flask",
  ),
  refused: answers(404, "member2", `orders/${orderId.memberPending}`, "Noor didn't place it, so for her it is a 404."),
  inYourApp: "Two allow rules, and one query for everybody.",
  steps: [
    step(
      "Write two allow rules",
      "One compares the order with the caller, and the other asks for a permission. Either is enough.",
      from("lib/features/orders/policy.ts", ["orderPolicy"], 'allow("view"'),
    ),
    step(
      "Use one page for both",
      "The page doesn't ask who is looking. The list holds the caller's own orders, or everyone's.",
      from("app/o/[org]/orders/page.tsx", ["default"], "load(orders.list)"),
    ),
    step(
      "Use one route handler for both",
      "An order that the caller may not view is a 404, like one that doesn't exist.",
      file("app/api/orgs/[org]/orders/[id]/route.ts", "orders.read"),
    ),
  ],
  mistake: {
    text: "Building a second endpoint for admins. It then misses the next fix to the first.",
    code: `// app/api/admin/orders/route.ts, a copy of app/api/orders/route.ts that lacks its tenant filter
export async function GET() {
  await requireAdmin();
  return Response.json(await prisma.order.findMany());
}`,
  },
  whenNot: "If the people who oversee need something different, such as totals, give them a report.",
  aspNet: "Write two handlers for one requirement: one for the owner, and one for the role.",
};
