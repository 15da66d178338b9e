import { site } from "@/lib/features/site";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { entering } from "../sentences";
import { answers, opens } from "../trial";

export const personas: Pattern = {
  id: "personas",
  title: "Switch between test users in development",
  problem:
    "You check access rules by using the app as different people, and typing passwords makes that too slow to do often. A one-click switch solves it, but it signs in without a password, so it must not exist in production.",
  keywords: ["persona", "demo accounts", "dev login", "user switcher", "mock authentication"],
  rule: [entering(site.persona)],
  allowed: opens("admin", "admin/roles", "One click signs you in as Adam, an admin.", "Roles"),
  refused: answers(
    403,
    "viewer",
    "admin/roles",
    "The same page refuses Victor, a viewer.",
    "you don't have role:manage",
  ),
  inYourApp:
    "This needs only next-auth. Run `next dev -H 127.0.0.1`, so that others on your network can't use it, and give production an `AUTH_SECRET` of its own.",
  steps: [
    step(
      "Render the switcher",
      "This is a plain form, so switching loads a new page and nothing of the last person stays in memory.",
      from("components/shell/persona-buttons.tsx", ["PersonaForm"]),
    ),
    step(
      "Guard the route handler",
      "Its endpoint is open only in the demo. It signs in, and then returns to the page that you were on.",
      file("app/session/persona/route.ts"),
    ),
    step(
      "Register the provider only in the demo",
      "Outside the demo, next-auth doesn't have this provider at all. Even in the demo, it finds only accounts that are marked `demo`.",
      from("lib/authentication/providers.ts", ["persona", "providers"], "demo: true", "settings().demo"),
    ),
  ],
  mistake: {
    text: "Hiding the switcher in production while its provider stays registered. Anyone can still post to the provider's address.",
    code: `// The button is gone, but /api/auth/callback/persona still signs in as anyone.
const providers = [password, persona];
const switcher = process.env.NODE_ENV === "development" && <PersonaButtons />;`,
  },
  whenNot:
    "Never use it on real data. To see what a real member sees, use [read-only, audited impersonation](view-as).",
  aspNet: "Write a test `AuthenticationHandler`, and register it only when `IsDevelopment()` is true.",
};
