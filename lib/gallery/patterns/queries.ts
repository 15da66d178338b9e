import { accountId } from "@/lib/demo/trade";
import { roomId } from "@/lib/demo/writing";
import { accountPolicy, statementPolicy } from "@/lib/features/accounts/policy";
import { orderPolicy } from "@/lib/features/orders/policy";
import { messagePolicy } from "@/lib/features/rooms/policy";
import { type Pattern, answers, opens } from "../pattern";
import { says } from "../sentences";

export const QUERIES: readonly Pattern[] = [
  {
    id: "scoped-client",
    title: "Scoped client",
    problem:
      "Sooner or later, someone writes a query and leaves out the check. A Prisma client that is scoped to the caller applies the policy to every query, so that one is safe too.",
    rule: [
      says(orderPolicy, "view"),
      "The scoped client adds that rule to every read of orders, and checks every write.",
    ],
    excerpts: ["scoped", "filtered-report", "before-and-after"],
    mistake:
      "Adding the filter to the top of a query only, so that an `include`, a `_count` or a sort still gives rows away.",
    whenNot:
      "For code that must see everything, such as signing in. Keep that to a few files, and have the linter name them.",
    aspNet: "EF Core global query filters cover reads. Writes need a `SaveChanges` interceptor of your own.",
    allowed: opens("manager", "orders", "Mara's query gives everyone's orders.", "Folding saw"),
    refused: opens("member", "orders", "The same query gives Mei only her own.", "Steel flask", "Folding saw"),
  },
  {
    id: "related-records",
    title: "Related records",
    problem:
      "A message is for whoever may enter its room, and a statement for whoever may see its account. A copy of the parent's rules goes out of date when they change.",
    rule: [says(messagePolicy, "view"), says(statementPolicy, "view"), says(accountPolicy, "view")],
    excerpts: ["message-policy", "statement-policy", "user-policy"],
    mistake: "Copying the parent's allows into the child's policy, which leaves out the parent's denies.",
    whenNot: "For records that nest to any depth, such as folders. Use a hierarchy, as in folder inheritance.",
    aspNet:
      "The child's handler loads the parent and calls `AuthorizeAsync` on it. Lists need a filter written by hand.",
    allowed: opens(
      "junior",
      `rooms/${roomId.warehouse}`,
      "Jonah may enter this room, so he reads its messages.",
      "The morning delivery",
    ),
    refused: answers(
      404,
      "member",
      `accounts/${accountId.travel}/statements`,
      "Mei may not see this account, nor its statements.",
    ),
  },
];
