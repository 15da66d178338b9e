// Plain JavaScript, because next.config.js and next.config.mjs cannot import TypeScript on Node 20.
import { compiledActionFiles } from "./compiled-actions.mjs";

/** @import { NextConfig } from "next" */
/** @import { CheckOptions } from "./scan-project.mjs" */

/** @typedef {(phase: string, context: { defaultConfig: NextConfig }) => NextConfig | Promise<NextConfig>} ConfigFunction */

/**
 * Makes `next build` fail if a page, route handler or server action has no guard. It also switches on
 * `experimental.authInterrupts`, which a page needs to answer 403. Make it the outermost wrapper:
 *
 *     export default withGuardCheck(nextConfig, { unguarded: ["app/api/auth/[...nextauth]/route.ts"] });
 *
 * @param {NextConfig | ConfigFunction} [nextConfig]
 * @param {CheckOptions} [options]
 * @returns {ConfigFunction}
 */
export function withGuardCheck(nextConfig = {}, options = {}) {
  return async (phase, context) => {
    const config = await (typeof nextConfig === "function" ? nextConfig(phase, context) : nextConfig);
    const experimental = { ...config.experimental, authInterrupts: true };
    if (phase !== "phase-production-build") return { ...config, experimental };

    const checking = { pageExtensions: config.pageExtensions, ...options };
    await check(checking);
    /** @param {{ projectDir: string, distDir: string }} build */
    const runAfterProductionCompile = async (build) => {
      await check(checking, compiledActionFiles(build));
      await config.compiler?.runAfterProductionCompile?.(build);
    };
    return { ...config, experimental, compiler: { ...config.compiler, runAfterProductionCompile } };
  };
}

/**
 * @param {CheckOptions} options
 * @param {readonly string[]} [files]
 */
async function check(options, files) {
  // Loaded only now, so that a production server does not need TypeScript installed.
  const { scanProject } = await import("./scan-project.mjs");
  const { faults } = scanProject(options, files);
  if (faults.length > 0) throw new Error(report(faults));
}

/** @param {readonly string[]} faults */
function report(faults) {
  return [
    "The guard check failed:",
    ...faults.map((fault) => `  ${fault}`),
    "",
    "For something public, use the rule `anyone`. To leave a file unguarded on purpose, list it in next.config:",
    '  withGuardCheck(nextConfig, { unguarded: ["path/to/file.ts"] })',
    "",
  ].join("\n");
}
