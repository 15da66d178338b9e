import { accountId } from "@/lib/demo/trade";
import { roomId } from "@/lib/demo/writing";
import { accountPolicy, statementPolicy } from "@/lib/features/accounts/policy";
import { messagePolicy } from "@/lib/features/rooms/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const relatedRecords: Pattern = {
  id: "related-records",
  title: "Inherit access from a parent record",
  problem:
    "A message is for whoever may enter its room, and a statement is for whoever may see its account. If you copy the parent's rules, the copy goes out of date when they change.",
  keywords: ["child", "follow the parent", "nested resource", "relation", "comments", "include", "delegate", "ReBAC"],
  rule: [says(messagePolicy, "view"), says(statementPolicy, "view"), says(accountPolicy, "view")],
  allowed: opens(
    "junior",
    `rooms/${roomId.warehouse}`,
    "Jonah may enter this room, so he can read its messages.",
    "The morning delivery",
  ),
  refused: answers(
    404,
    "member",
    `accounts/${accountId.travel}/statements`,
    "Mei may not see this account, so she can't see its statements.",
  ),
  inYourApp: "The child's policy refers to the parent's, and repeats none of its rules.",
  steps: [
    step(
      "Refer to the parent's policy",
      "`allows` applies the parent's whole policy, with its denies and its tenant.",
      from("lib/features/rooms/policy.ts", ["messagePolicy"], ".allows("),
      from("lib/features/accounts/policy.ts", ["statementPolicy"], ".allows("),
    ),
    step(
      "Or refer to the children's",
      "`someAllows` holds if any related record is allowed. Here you may see a user if you may see something that they wrote.",
      from("lib/features/users/policy.ts", ["userPolicy"], ".someAllows("),
    ),
    step(
      "Guard the server action and the route handler",
      "Neither repeats anything about rooms.",
      from("app/o/[org]/rooms/actions.ts", ["postMessage"]),
      file("app/api/orgs/[org]/rooms/[id]/messages/route.ts"),
    ),
    step(
      "Write through the scoped client",
      "`db` checks the new message against the room that it points at. The author that `include` names is filtered by the user policy.",
      from("lib/features/rooms/resource.ts", ["message"], "include:"),
      from("lib/features/rooms/index.ts", ["messages"], "db.message.create("),
    ),
  ],
  mistake: {
    text: "Copying the parent's allow rules into the child's policy. That leaves out the parent's denies, and any rule that it gains later.",
    code: `allow(
  "view",
  "in the room",
  message.room.matches((room) => room.participants.some((one) => one.userId.is(me.id))),
);`,
  },
  whenNot: "A policy can't refer to itself. For records that nest to any depth, use [a hierarchy](folder-inheritance).",
  aspNet:
    "The child's handler loads the parent and calls `AuthorizeAsync` on it. Lists need a filter that you write by hand.",
};
