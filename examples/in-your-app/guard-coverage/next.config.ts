import { withGuardCheck } from "./lib/authz-next/build-check/index.mjs";

// `next build` fails, and names the file and export, if any other page, action or route method has no guard.
export default withGuardCheck({}, { strict: true, unguarded: ["app/api/auth/[...nextauth]/route.ts"] });
