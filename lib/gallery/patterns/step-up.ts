import { stepUpPolicy } from "@/lib/access/step-up";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { opens } from "../trial";

export const stepUp: Pattern = {
  id: "step-up",
  title: "Ask for the password again before sensitive actions",
  problem:
    "A session lasts two weeks, and anyone with a stolen cookie or an unlocked laptop can use it. Before a change of access or a new token, ask the person to prove again who they are.",
  keywords: ["step-up authentication", "reauthentication", "sudo mode", "recent login", "confirm", "max_age"],
  rule: [says(stepUpPolicy, "make")],
  allowed: opens(
    "hooliOwner",
    "/o/hooli/step-up",
    "Hugo has just signed in, so he isn't asked for ten minutes.",
    "You are confirmed until",
  ),
  refused: {
    ...opens(
      "hooliOwner",
      "/o/hooli/admin/tokens",
      "Hugo signed in long ago. Make a token, and he is asked for his password, which is keyward-demo.",
      "API tokens",
    ),
    stale: true,
  },
  inYourApp:
    "Note the time of each sign-in, and deny the sensitive action when it is too long ago. With an OIDC provider, send `max_age` and use the `auth_time` that comes back, or the provider may sign the user in again without asking.",
  steps: [
    step(
      "Write it as a separate policy",
      "If it were a rule of each record's policy, it would hide the form. It applies only to browser sessions, in organizations that turn it on.",
      file("lib/access/step-up.ts"),
    ),
    step(
      "Check it whenever access changes",
      "A resource's `decidesAccess.actions` says which writes give or take access, and the write path asks for step-up before it commits one. It is checked last, so nobody confirms only to be refused for another reason. A change that is only `logged`, such as asking for a role or giving up your own, skips it.",
      from("lib/features/tokens/index.ts", ["token"], "actions: {"),
      from("lib/writes/write.ts", ["run"], 'effect !== "logged"', "authorize(caller, stepUpPolicy"),
    ),
    step(
      "Confirm, and send the form again",
      "The prompt appears inside the refused form, so what was typed is kept.",
      from("components/form/confirm-identity.tsx", ["ConfirmIdentity"], "requestSubmit()"),
    ),
    step(
      "Treat confirming as signing in",
      "Wrong passwords are throttled in the same way. The session is replaced, so a cookie that was stolen earlier stops working.",
      from("lib/features/step-up/confirm.ts", ["confirmWithPassword"]),
    ),
    step(
      "With single sign-on, check the answer",
      "Send `max_age`, but trust only the `auth_time` that comes back in the ID token.",
      from("lib/authentication/sign-in.ts", ["RECENT_SIGN_IN", "beginDirectorySignIn"]),
      from("lib/authentication/oidc/sign-in.ts", ["authTimeIn"]),
    ),
  ],
  mistake: {
    text: "Asking only in the page, while the action and the API still accept the old session. Another is sending `max_age` without checking `auth_time`, as the browser can remove the parameter.",
    code: `// The action behind this form never asks.
return signedInRecently(session) ? <TokenForm /> : <ConfirmPassword />;`,
  },
  whenNot: "Don't use it for everyday changes. People who are asked all day will type their password into any box.",
  aspNet: "Write a requirement on the `auth_time` claim, and challenge with `OpenIdConnectChallengeProperties.MaxAge`.",
};
