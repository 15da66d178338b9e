import { productPolicy } from "@/lib/features/products/policy";
import { routeRulePolicy } from "@/lib/features/route-rules/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const routeRules: Pattern = {
  id: "route-rules",
  title: "Let admins restrict routes at run time",
  problem:
    "An organization wants to limit one route to certain roles today, without waiting for a release. Such a rule must never open anything, or lock out the person who could undo it.",
  keywords: ["dynamic authorization", "rules stored in the database", "URL", "endpoint", "RBAC"],
  rule: [says(productPolicy, "delete", "catalogue admin", "route rule"), says(routeRulePolicy, "create")],
  allowed: opens(
    "globexMember",
    "/o/globex/feedback/new",
    "Globex limits this route to the member role, which Gil holds.",
    "Your feedback",
  ),
  refused: answers(403, "consultant", "/o/globex/feedback/new", "Carla is only a viewer at Globex.", "POST feedback"),
  inYourApp:
    "Stored rules become one more condition in a guard's entry rule. Use the same name on each page and action that does the same thing.",
  steps: [
    step(
      "Turn a stored rule into a deny",
      "A deny can only narrow access. Owners are exempt on the administration routes, so they can always undo a rule. The superuser is exempt everywhere.",
      from(
        "lib/access/route-limits.ts",
        ["routeLimits"],
        "caller.routeRules.get(",
        '"route rule"',
        "administration &&",
      ),
    ),
    step(
      "Attach it to the endpoint",
      "The rule is looked up by the endpoint's name, such as `DELETE products/[id]`, and never by the request's URL.",
      from("lib/resources/endpoint.ts", ["endpoint"], "routeLimits(one"),
    ),
    step(
      "Share the endpoint",
      "The page, the server action and the route handler all name `feedback.create`, so one rule closes all three.",
      file("app/o/[org]/feedback/new/page.tsx", "page(feedback.create"),
      file("app/o/[org]/feedback/actions.ts"),
      file("app/api/orgs/[org]/feedback/route.ts", "feedback.create"),
    ),
    step(
      "Limit who writes the rules",
      "Removing one widens everyone's access, so it takes an admin as well as the permission.",
      from("lib/features/route-rules/policy.ts", ["routeRulePolicy"]),
    ),
  ],
  mistake: {
    text: "Matching the request's URL as text. A trailing slash, an escaped letter or the server action all get around it.",
    code: `const rule = rules.find(({ path }) => path === request.nextUrl.pathname);
if (rule && !rule.roles.includes(user.role)) return new Response(null, { status: 403 });`,
  },
  whenNot:
    "Don't make it your main model. Routes are a detail of the app, and [permissions](permissions) outlast them.",
  aspNet: "Write a handler that reads `HttpContext.GetEndpoint()` and looks its route pattern up in a table.",
};
