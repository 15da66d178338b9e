import { postPolicy } from "@/lib/features/posts/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const publicBySetting: Pattern = {
  id: "public-by-setting",
  title: "Make content public with a setting",
  problem:
    "Some organizations publish their posts to the world, and others don't. The same route is then public or private, depending on a row in the database.",
  keywords: [
    "anonymous access",
    "guest",
    "signed out",
    "visibility",
    "ABAC",
    "visible",
    "without logging in",
    "everyone",
    "world",
  ],
  rule: [says(postPolicy, "view", "public post", "names are for members")],
  allowed: opens(
    "nobody",
    "/o/globex/posts",
    "Globex has public posts on, so anyone can read them. Its draft stays hidden.",
    "Ten years of Globex",
    "Wholesale prices",
  ),
  refused: answers(401, "nobody", "posts", "Acme has them off, so a visitor is sent to sign in."),
  inYourApp: "The route admits anyone, and the policy reads the setting from the related record.",
  steps: [
    step(
      "Make the setting a fact",
      "A signed-out visitor is a caller too, and carries the settings of the organization in the address.",
      from("lib/access/facts.ts", ["postsArePublic"]),
    ),
    step(
      "Add one allow rule",
      "It opens published posts and nothing else. A field rule keeps the authors' names for members.",
      from("lib/features/posts/policy.ts", ["postPolicy"], '"public post"', '"names are for members"'),
    ),
    step(
      "Let visitors through the guard",
      "Reading a post takes `membersOrPublic` as its entry rule. The list lets in anyone who could view some post.",
      from("lib/resources/entry-rules.ts", ["membersOrPublic"]),
      from("lib/features/posts/index.ts", ["posts"], "read:", "list:"),
    ),
    step(
      "Keep one route handler",
      "Members and visitors use the same address. The methods that write stay closed to visitors.",
      file("app/api/orgs/[org]/posts/[id]/route.ts", "posts.read"),
    ),
  ],
  mistake: {
    text: "Skipping authorization when the setting is on. That publishes the drafts too.",
    code: `if (!org.publicPosts) await requireMember(org);
return prisma.post.findMany({ where: { orgId: org.id } });`,
  },
  whenNot: "For a busy public site, publish to a separate route that never reads a cookie and can be cached.",
  aspNet:
    "Put `[AllowAnonymous]` on the action, and call `IAuthorizationService.AuthorizeAsync` with a handler that reads the setting.",
};
