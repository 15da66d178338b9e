import { postId } from "@/lib/demo/writing";
import { postPolicy } from "@/lib/features/posts/policy";
import { type Pattern, step } from "../pattern";
import { from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const denials: Pattern = {
  id: "denials",
  title: "When to return 401, 403 or 404",
  problem: "A refusal should tell people what they are missing. It must not tell them that a hidden record exists.",
  keywords: [
    "status code",
    "unauthorized",
    "forbidden",
    "not found",
    "access denied",
    "error page",
    "problem details",
    "enumeration",
    "IDOR",
  ],
  rule: [
    "Without valid credentials, you get a 401. If you may not know that the record exists, you get a 404. If you may know but may not do this, you get a 403 that names the rule.",
    says(postPolicy, "update"),
  ],
  allowed: opens("editor", `posts/${postId.editorDraft}`, "Elena can read her own draft.", "Spring catalogue"),
  refused: answers(
    404,
    "member",
    `posts/${postId.editorDraft}`,
    "Mei may not know that it exists, so she gets a 404 and not a 403.",
  ),
  inYourApp: "The guard and the scoped client choose the status, so a handler needs no code for it.",
  steps: [
    step(
      "Tell outsiders nothing",
      "A signed-out caller gets a 401, and someone from another organization gets a 404, whether or not the thing exists.",
      from("lib/resources/may-use.ts", ["hideFromOutsiders"]),
    ),
    step(
      "Load the record through the policy",
      "The kit first looks among the rows that the caller may view, which gives the 404. Only then does it ask about the action, which gives the 403.",
      from("lib/authz-prisma/authorize.ts", ["load", "requireRow"]),
    ),
    step(
      "Catch every refusal in one place",
      "Code throws a `Problem`, and all three kinds of guard are built on this function.",
      from("lib/authz-next/run-guarded.ts", ["runGuarded"], "checks.toProblem("),
    ),
    step(
      "Answer in a page",
      "The kit's page guard redirects a 401 to sign-in. It renders a 403 or a 404 with this function, and with that real status.",
      from("lib/requests/view/refusal.tsx", ["renderProblem"], "<NotFoundNotice", "<ProblemView"),
    ),
    step(
      "Answer in a server action",
      "`refused` returns the refusal to the form, because Next.js hides a thrown error's message in production.",
      from("lib/guards.ts", ["action"], "refused:"),
      from("lib/authz-next/action.ts", ["toRefusal"]),
    ),
    step(
      "Answer in a route handler",
      "The body is `application/problem+json`, with the same words as the page.",
      from("lib/authz-next/responses.ts", ["problemResponse"]),
    ),
  ],
  mistake: {
    text: "Answering 403 for a hidden record and 404 for a missing one. Anyone can then find out which ids exist.",
    code: `const post = await prisma.post.findUnique({ where: { id } });
if (!post) notFound();
if (!canView(user, post)) forbidden();`,
  },
  whenNot: "If a record's existence is no secret and people should ask for access to it, a 403 serves them better.",
  aspNet:
    "Use `Challenge()`, `Forbid()` and `NotFound()`, with `ProblemDetails` from an `IAuthorizationMiddlewareResultHandler`.",
};
