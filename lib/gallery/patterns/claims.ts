import { roomId } from "@/lib/demo/writing";
import { roomPolicy } from "@/lib/features/rooms/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const claims: Pattern = {
  id: "claims",
  title: "Claims-based access to a record",
  problem:
    "A group of people should reach a record without each being added to it. The record names a key, and anyone with a matching claim (a name and value on the member, such as `key=spring-launch`) gets in.",
  keywords: ["ABAC", "attribute-based access control", "user attributes", "tag", "department"],
  rule: [says(roomPolicy, "view")],
  allowed: opens(
    "consultant",
    `rooms/${roomId.launch}`,
    "Carla holds the claim key=spring-launch, which is this room's key.",
    "The photographs are back",
  ),
  refused: answers(404, "member", `rooms/${roomId.launch}`, "Mei has no such claim, so the room is a 404."),
  inYourApp: "A column of the record is compared with a list of the caller's.",
  steps: [
    step(
      "Describe the caller's attributes",
      '`me.claims("key")` is the list of the caller\'s values for that type of claim.',
      from("lib/access/facts.ts", ["me"], "claims:"),
    ),
    step(
      "Compare a column with them",
      "`in` matches whole values. It becomes part of the SQL query, so lists follow the same rule.",
      from("lib/features/rooms/policy.ts", ["roomPolicy"], "const keyHolder", '"key holder"'),
    ),
    step(
      "Guard the page",
      "`load` reads the room through the policy. Without the claim or a place in the room, it is a 404.",
      from("app/o/[org]/rooms/[id]/page.tsx", ["default"], "load(rooms.read)"),
    ),
    step(
      "Guard the server action and the route handler",
      "Posting a message follows [the room's policy](related-records) too.",
      from("app/o/[org]/rooms/actions.ts", ["postMessage"]),
      file("app/api/orgs/[org]/rooms/[id]/route.ts"),
    ),
  ],
  mistake: {
    text: "Joining the claims into one string and searching it.",
    code: `// The claim "spring-launch" also opens a room whose key is "spring".
const allowed = user.claims.join(",").includes(room.key);`,
  },
  whenNot: "If you will be asked exactly who is in, keep a list of participants, which answers that directly.",
  aspNet:
    "Use `RequireClaim` for a fixed value. For a record's value, call `User.HasClaim` in a resource-based handler.",
};
