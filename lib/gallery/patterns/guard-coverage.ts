import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { answers, opens } from "../trial";

export const guardCoverage: Pattern = {
  id: "guard-coverage",
  title: "Fail the build on an unprotected route",
  problem:
    "A missing check is more likely than a wrong one. A reviewer will overlook it sooner or later, so let the build look for it.",
  keywords: [
    "guard coverage",
    "forgotten check",
    "unguarded server action",
    "static analysis",
    "lint",
    "CI",
    "forgot",
    "forget",
    "missed",
  ],
  rule: [
    "Every page, route method and server action must be made by a guard. Otherwise the build fails, and names the file and the export.",
  ],
  allowed: opens(
    "admin",
    "admin/access/matrix",
    "Every endpoint is in this table, because each has a rule.",
    "DELETE products/[id]",
  ),
  refused: answers(404, "root", "debug", "An address that no feature registers is closed even to the superuser."),
  inYourApp: "Wrap your Next.js config, and list what is unguarded on purpose.",
  steps: [
    step(
      "Export only what a guard returns",
      "This is the shape that the check looks for, in pages, actions and route handlers alike.",
      file("app/o/[org]/posts/actions.ts"),
      file("app/api/orgs/[org]/posts/[id]/route.ts"),
    ),
    step(
      "Say where the guards are",
      "The check parses each file, and accepts a guard only if it is imported from a file that its `guards` option lists. Keyward's are in `lib/guards.ts`, where each wraps the kit's guard of the same name.",
      from("lib/guards.ts", ["page", "route"], "guards.page(", "guards.route("),
    ),
    step(
      "Wrap the Next.js config",
      "`withGuardCheck` is part of the kit, and makes the check a part of `next build`.",
      from("next.config.js", ["default"]),
    ),
    step(
      "Check that it is the right guard",
      "Keyward adds one more test. Each page and route must use the endpoint that is registered for its address.",
      from("scripts/coverage/check.ts", ["checkCoverage"]),
    ),
  ],
  mistake: {
    text: "Searching each file for the guard's name. A file with one guarded export passes, whatever re-export or inline action it also has.",
    code: `const isGuarded = readFileSync(file, "utf8").includes("requireUser(");`,
  },
  whenNot:
    "Always use it, but don't take it for proof. It shows that there is a rule, and not that [the rule is right](access-matrix).",
  aspNet:
    "Write a test that walks `EndpointDataSource` and demands `IAuthorizeData` or `IAllowAnonymous` on each endpoint.",
};
