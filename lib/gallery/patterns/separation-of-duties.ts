import { orderId } from "@/lib/demo/trade";
import { orderPolicy } from "@/lib/features/orders/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { opens } from "../trial";

export const separationOfDuties: Pattern = {
  id: "separation-of-duties",
  title: "Stop people approving their own requests",
  problem:
    "Spending should take two people, however senior the first one is. Two approvers may also press the button at the same moment, and only one approval should count.",
  keywords: [
    "separation of duties",
    "segregation",
    "four eyes",
    "maker checker",
    "approval workflow",
    "race condition",
    "expense",
    "sign off",
    "two people",
  ],
  rule: [says(orderPolicy, "approve")],
  allowed: opens("manager", `orders/${orderId.memberPending}`, "Mara may approve Mei's order.", "approve allowed"),
  refused: opens(
    "manager",
    `orders/${orderId.managerPending}`,
    "Her own order has no Approve button.",
    "approve refused own order",
  ),
  inYourApp:
    "Approving is a named action with rules of its own. The check and the write are one step, so two approvals can't both count.",
  steps: [
    step(
      "Make approving an action of its own",
      "A deny stops the person who placed the order, whatever their role. Another stops a second approval, with a 409.",
      from(
        "lib/features/orders/policy.ts",
        ["orderPolicy"],
        '"approver"',
        'deny("approve", "own order"',
        'deny(["approve", "reject"], "already approved"',
      ),
    ),
    step(
      "Show the button by the same rule",
      "The page asks the policy for each action on this order.",
      from("app/o/[org]/orders/[id]/page.tsx", ["default"], "why.approve"),
    ),
    step(
      "Guard the server action and the route handler",
      "Approving has its own endpoint. An ordinary update doesn't accept `status`.",
      from("app/o/[org]/orders/actions.ts", ["approveOrder"]),
      file("app/api/orgs/[org]/orders/[id]/approve/route.ts"),
    ),
    step(
      "Name the action in the write",
      '`action: "approve"` applies the rules for approving in place of those for updating. The check and the change are in one transaction.',
      from("lib/features/orders/index.ts", ["orders"], 'action: "approve"'),
    ),
    step(
      "Make writes take turns",
      "Each write first locks its organization's row, so the second approver finds the order already approved.",
      from("lib/writes/write.ts", ["write", "lockFor"], "await lockFor(", "await lockOrganization("),
    ),
  ],
  mistake: {
    text: "Reading the status and writing it in separate steps. Two approvals at once both find the order pending.",
    code: `const order = await prisma.order.findUniqueOrThrow({ where: { id } });
if (order.status !== "pending") throw new Error("Already approved");
await prisma.order.update({ where: { id }, data: { status: "approved" } });`,
  },
  whenNot: "In an organization of one person, nothing could ever be approved.",
  aspNet: "Write a resource-based handler that calls `Fail()` for the requester, and add an EF Core concurrency token.",
};
