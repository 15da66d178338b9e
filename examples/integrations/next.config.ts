import { withGuardCheck } from "./lib/authz-next/build-check/index.mjs";

export default withGuardCheck({}, { strict: true, unguarded: ["app/api/auth/**"], builders: ["safeAction"] });
