import { withGuardCheck } from "./lib/authz-next/build-check/index.mjs";

// `next build` fails if any other page, action or route handler has no guard.
export default withGuardCheck({}, { strict: true, unguarded: ["app/api/auth/[...nextauth]/route.ts"] });
