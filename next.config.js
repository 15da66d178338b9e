import { createRequire } from "node:module";
import { withGuardCheck } from "./lib/authz-next/build-check/index.mjs";
import { GUARD_CHECK } from "./lib/requests/guard-check.js";

// Turbopack reads nothing outside its root. The dependencies are above the app when it runs as a package.
const [root] = createRequire(import.meta.url)
  .resolve("next")
  .split(/[\\/]node_modules[\\/]/);

/** @type {import("next").NextConfig} */
const nextConfig = {
  poweredByHeader: false,
  agentRules: false,
  // Otherwise the proxy is told "localhost" for 127.0.0.1, and `next start -H 127.0.0.1` takes its rewrites for another site's.
  skipProxyUrlNormalize: true,
  turbopack: { root },
  // `tsc` runs in CI. Leaving it out here makes the first start much shorter.
  typescript: { ignoreBuildErrors: true },
  images: { unoptimized: true },
  serverExternalPackages: [
    "@libsql/client",
    "@prisma/adapter-libsql",
    "@prisma/adapter-pg",
    "@zxcvbn-ts/language-common",
    "@zxcvbn-ts/language-en",
    "libsql",
  ],
  // Each route is loaded when first asked for, so that a restarted server answers sooner.
  experimental: { preloadEntriesOnStart: false },
  headers: () => [
    {
      source: "/:path*",
      headers: [
        { key: "X-Content-Type-Options", value: "nosniff" },
        { key: "X-Frame-Options", value: "DENY" },
        { key: "Referrer-Policy", value: "same-origin" },
        { key: "Cross-Origin-Opener-Policy", value: "same-origin" },
        { key: "Cross-Origin-Resource-Policy", value: "same-origin" },
        { key: "Permissions-Policy", value: "camera=(), microphone=(), geolocation=()" },
        // Browsers heed this only over HTTPS.
        { key: "Strict-Transport-Security", value: "max-age=31536000" },
      ],
    },
  ],
};

export default withGuardCheck(nextConfig, GUARD_CHECK);
