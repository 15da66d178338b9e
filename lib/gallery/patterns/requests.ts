import { productId } from "@/lib/demo/trade";
import { postId } from "@/lib/demo/writing";
import { postPolicy } from "@/lib/features/posts/policy";
import { productPolicy } from "@/lib/features/products/policy";
import { routeRulePolicy } from "@/lib/features/route-rules/policy";
import { assets } from "@/lib/features/settings";
import { settingsPolicy } from "@/lib/features/settings/policy";
import { type Pattern, answers, opens } from "../pattern";
import { entering, says } from "../sentences";

export const REQUESTS: readonly Pattern[] = [
  {
    id: "per-verb",
    title: "A rule for each method",
    problem:
      "One address is read by many, changed by some and deleted by few. A rule on the path alone cannot tell them apart.",
    rule: ["view", "update", "delete"].map((action) => says(productPolicy, action)),
    excerpts: ["product-route", "collection"],
    mistake: "Guarding GET, and adding DELETE to the same file a month later.",
    whenNot: "When one method does several things. Give each a route of its own, as approving an order has.",
    aspNet: "`[HttpGet]` and `[HttpDelete]` actions, each with its own `[Authorize]`.",
    allowed: opens("viewer", `products/${productId.tent}`, "Victor passes the rule of GET.", "Trail tent"),
    refused: answers(403, "viewer", `products/${productId.tent}/edit`, "The edit page has the rule of PATCH."),
  },
  {
    id: "route-rules",
    title: "Stored route rules",
    problem:
      "An organization wants to close one route to some roles today, without a release. Such a rule must never open anything, or lock out whoever could undo it.",
    rule: [says(productPolicy, "delete", "catalogue admin", "route rule"), says(routeRulePolicy, "create")],
    excerpts: ["route-rule"],
    mistake:
      "Matching the request's URL as text. A trailing slash, an escaped letter or the server action all get around it.",
    whenNot: "As the main model. Routes are a detail of the app, and permissions outlive them.",
    aspNet: "A handler that reads `HttpContext.GetEndpoint()` and looks its route pattern up in a table.",
    allowed: opens(
      "globexMember",
      "/o/globex/feedback/new",
      "Globex keeps this route for the member role.",
      "Your feedback",
    ),
    refused: answers(403, "consultant", "/o/globex/feedback/new", "Carla is a viewer there.", "A route rule keeps"),
  },
  {
    id: "denials",
    title: "401, 403 or 404",
    problem: "A refusal should tell people what they are missing. It must not tell them that something hidden exists.",
    rule: [
      "Without valid credentials, 401. If you may not know of it, 404. If you may know of it but not do this, 403 with the rule.",
      says(postPolicy, "update"),
    ],
    excerpts: ["require-access", "run-guarded", "problem-response", "page"],
    mistake: "Answering 403 for a hidden record and 404 for a missing one, which lets anyone list the ids that exist.",
    whenNot:
      "Where existence is no secret and people should ask for access, as with shared documents, 403 serves better.",
    aspNet:
      "`Challenge()`, `Forbid()` and `NotFound()`, with `ProblemDetails` from an `IAuthorizationMiddlewareResultHandler`.",
    allowed: opens("editor", `posts/${postId.editorDraft}`, "Elena reads her draft.", "Spring catalogue"),
    refused: answers(404, "member", `posts/${postId.editorDraft}`, "For Mei it is a 404, not a 403."),
  },
  {
    id: "private-caching",
    title: "Nothing left in a cache",
    problem:
      "A CDN that stores one person's page serves it to the next. The browser's Back button does the same on a shared computer.",
    rule: [
      "Every guarded reply is `private, no-store`. A page that comes back from the browser's memory is loaded again.",
    ],
    excerpts: ["no-store", "forget-on-back"],
    mistake: "Signing out with a client-side navigation, which leaves the last person's pages in the router's cache.",
    whenNot: "For replies that are the same for everyone, such as the app's scripts and fonts.",
    aspNet: "`[ResponseCache(NoStore = true, Location = ResponseCacheLocation.None)]`.",
    allowed: opens("payroll", "reports/payroll", "Read payroll, sign out, and press Back.", "Annual salary"),
    refused: answers(401, "nobody", "reports/payroll", "Signed out, nothing of it is left."),
  },
  {
    id: "forgery",
    title: "Forged requests",
    problem:
      "A browser sends your cookie with a request that another site told it to make. Next.js checks the origin of server actions, but not of route handlers.",
    rule: ["A write that relies on the cookie must come from this origin."],
    excerpts: ["forgery"],
    mistake: "Relying on `SameSite=Lax` alone. A sibling subdomain, or another port, counts as the same site.",
    whenNot: "For a request that carries a token. No browser adds one by itself.",
    aspNet: "Antiforgery tokens, with `[AutoValidateAntiforgeryToken]`.",
    allowed: opens("member", "posts", "This button is a write from this origin.", "Stocktake results"),
    refused: {
      ...answers(403, "member", "posts", "The same button, with its origin withheld.", "came from another site"),
      forged: true,
    },
  },
  {
    id: "tenant-branding",
    title: "Guarded assets",
    problem:
      "Each organization has a stylesheet and a logo, which look like files. Anything under public/ is served to everyone, and would show who your customers are.",
    rule: [entering(assets.theme), says(settingsPolicy, "update")],
    excerpts: ["branding", "handler"],
    mistake: "Leaving every path with a file extension out of the proxy, or taking SVG, which can carry scripts.",
    whenNot: "For large files. Authorize, then redirect to a short-lived signed address in an object store.",
    aspNet: "An authorized action that returns `File(…)`, with the files kept outside `wwwroot`.",
    allowed: opens("viewer", "assets/theme.css", "A member gets the stylesheet.", "--brand"),
    refused: answers(404, "globexOwner", "assets/theme.css", "Greta gets nothing.", "There is nothing here"),
  },
];
