import { withGuardCheck } from "./lib/authz-next/build-check/index.mjs";

// `next build` fails if any other page, server action or route handler has no guard.
export default withGuardCheck(
  { agentRules: false },
  { strict: true, unguarded: ["app/api/auth/[...nextauth]/route.ts"] },
);
