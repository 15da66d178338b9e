import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { answers, opens } from "../trial";

export const forgery: Pattern = {
  id: "forgery",
  title: "Protect route handlers from CSRF",
  problem:
    "A browser sends your cookie with a request that another site told it to make. Next.js checks the origin of server actions, but not of route handlers.",
  keywords: [
    "cross-site request forgery",
    "XSRF",
    "other websites",
    "form",
    "SameSite",
    "Origin header",
    "Sec-Fetch-Site",
  ],
  rule: ["A write that relies on the cookie must come from this origin."],
  allowed: opens("member", "posts", "This button posts a form from this origin.", "Stocktake results"),
  refused: {
    ...answers(
      403,
      "member",
      "posts",
      "This one posts the same form with its origin withheld, as another site could.",
      "came from another site",
    ),
    forged: true,
  },
  inYourApp: "The route guard checks where each write came from. Next.js does the same for server actions.",
  steps: [
    step(
      "Check where a write came from",
      "Browsers set `Origin` and `Sec-Fetch-Site`, and no page can choose their values. `GET` isn't checked, so it must never change anything.",
      file("lib/authz-next/cross-site.ts"),
    ),
    step(
      "Run the check in every guard",
      "It comes before the entry rule and before your code.",
      from("lib/authz-next/run-guarded.ts", ["runGuarded"], "const crossSite", "throw crossSite"),
    ),
    step(
      "Skip it for tokens",
      "No browser adds an API token by itself, so only cookies and signed-out requests need the check. When the guards' `requiredOrigin` option returns null, it is skipped.",
      from("lib/requests/checks.ts", ["requiredOrigin", "hasSentToken"], "? null :"),
    ),
    step(
      "Write the route handler as usual",
      "It needs no CSRF token.",
      file("app/api/orgs/[org]/posts/route.ts", "posts.create"),
    ),
  ],
  mistake: {
    text: "Relying on `SameSite=Lax` alone. A sibling subdomain, or another port, counts as the same site.",
    code: `// A page on blog.example.com can post to this on app.example.com, with the cookie.
export async function POST(request: Request) {
  const { user } = await auth();
  await transfer(user, await request.formData());
}`,
  },
  whenNot: "A request that carries a bearer token in place of a cookie doesn't need it.",
  aspNet: "Use antiforgery tokens, with `[AutoValidateAntiforgeryToken]`.",
};
