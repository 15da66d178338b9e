import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { answers, opens } from "../trial";

export const privateCaching: Pattern = {
  id: "private-caching",
  title: "Keep private pages out of caches",
  problem:
    "A CDN that stores one person's page serves it to the next person. The browser's Back button does the same on a shared computer.",
  keywords: ["caching", "Cache-Control", "no-store", "bfcache", "logout", "sign out", "router cache"],
  rule: [
    "Every guarded reply is `private, no-store`. A page that comes back from the browser's memory is loaded again.",
  ],
  allowed: opens("payroll", "reports/payroll", "Read the payroll as Priya, sign out, and press Back.", "Annual salary"),
  refused: answers(401, "nobody", "reports/payroll", "Once you are signed out, the report is gone."),
  inYourApp:
    "The guard marks a route's responses, and Next.js does the same for a guarded page, which is dynamic. That leaves the browser's own memory, which the sign-out button deals with.",
  steps: [
    step(
      "Mark every reply",
      "The route guard passes each response through this. A guarded page reads the request's headers, so Next.js marks it in the same way.",
      from("lib/authz-next/responses.ts", ["neverStored"]),
    ),
    step(
      "Sign out with a full page load",
      "A plain form posts to this route handler, and its redirect discards everything that the router had cached.",
      file("app/session/sign-out/route.ts"),
    ),
    step(
      "Reload on Back",
      "Browsers and the Next.js router both restore pages from memory, even with `no-store`. This component hides such a page and loads it again.",
      from("components/shell/forget-on-back.tsx", ["ForgetOnBack"]),
    ),
  ],
  mistake: {
    text: "Signing out with a client-side navigation. The last person's pages stay in the router's cache.",
    code: `await signOut({ redirect: false });
router.push("/");`,
  },
  whenNot: "Replies that are the same for everyone, such as the app's scripts and fonts, should be cached.",
  aspNet: "Use `[ResponseCache(NoStore = true, Location = ResponseCacheLocation.None)]`.",
};
