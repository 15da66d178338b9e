// Plain JavaScript, because next.config.js and next.config.mjs cannot import TypeScript on Node 20.
import { reportOnBuild, reportOnSources } from "./report.mjs";
import { withSettings } from "./settings.mjs";

/** @import { NextConfig } from "next" */
/** @import { Build } from "./compiled-actions.mjs" */
/** @import { CheckOptions } from "./scan-project.mjs" */

/** @typedef {(phase: string, context: { defaultConfig: NextConfig }) => NextConfig | Promise<NextConfig>} ConfigFunction */

/**
 * Makes `next build` fail if a page, route handler or server action has no guard. It also switches on
 * `experimental.authInterrupts`, which a page needs to answer 403.
 *
 *     export default withGuardCheck(nextConfig, { strict: true, unguarded: ["app/api/auth/[...nextauth]/route.ts"] });
 *
 * The result is a function, which checks before the build starts. Other wrappers, such as `withMDX`, copy its properties
 * instead of calling it, so it has the whole config as properties too. The check then runs after compiling.
 *
 * @param {NextConfig | ConfigFunction} [nextConfig]
 * @param {CheckOptions} [options]
 * @returns {ConfigFunction & NextConfig}
 */
export function withGuardCheck(nextConfig = {}, options = {}) {
  /** @type {(phase: string, context: { defaultConfig: NextConfig }) => Promise<NextConfig>} */
  const configFor = async (phase, context) => {
    const config = await (typeof nextConfig === "function" ? nextConfig(phase, context) : nextConfig);
    if (phase !== "phase-production-build") return withSettings(config, options.root);
    const checking = { pageExtensions: config.pageExtensions, ...options };
    await checkSources(checking);
    return withHooks(withSettings(config, options.root), (build) => checkBuild(checking, build));
  };

  if (typeof nextConfig === "function" || nextConfig instanceof Promise) {
    const get = () => {
      throw new Error(
        "Another wrapper has copied the result of withGuardCheck. Make withGuardCheck the outermost one.",
      );
    };
    return Object.defineProperty(configFor, "compiler", { get, enumerable: true });
  }
  const checking = { pageExtensions: nextConfig.pageExtensions, ...options };
  return Object.assign(
    configFor,
    withHooks(withSettings(nextConfig, options.root), (build) =>
      checkSources(checking).then(() => checkBuild(checking, build)),
    ),
  );
}

/**
 * @param {NextConfig} config
 * @param {(build: Build) => Promise<void>} check
 * @returns {NextConfig}
 */
function withHooks(config, check) {
  let hasRun = false;
  /** @param {Build} build */
  const runAfterProductionCompile = async (build) => {
    hasRun = true;
    await check(build);
    await config.compiler?.runAfterProductionCompile?.(build);
  };
  const hooked = { ...config, compiler: { ...config.compiler, runAfterProductionCompile } };
  // With a deployment id and no such function, Next.js gives every build the same id.
  if (!config.generateBuildId && (config.deploymentId ?? process.env.NEXT_DEPLOYMENT_ID)) return hooked;

  // Next.js calls this at the start of a build. It shows up a wrapper that has replaced `compiler`, and the check with it.
  const generateBuildId = () => {
    process.once("exit", (code) => {
      if (hasRun || code !== 0) return;
      console.error(
        "The guard check did not run, because another wrapper replaced `compiler`. Make withGuardCheck the outermost one.",
      );
      process.exitCode = 1;
    });
    return config.generateBuildId?.() ?? null;
  };
  return { ...hooked, generateBuildId };
}

// These load their modules only when they run, so that a production server does not need TypeScript installed.

/** @param {CheckOptions} options */
async function checkSources(options) {
  const { judgeSources } = await import("./scan-project.mjs");
  reportOnSources(judgeSources(options), options);
}

/**
 * @param {CheckOptions} options
 * @param {Build} build
 */
async function checkBuild(options, build) {
  const { scanBuild } = await import("./scan-build.mjs");
  reportOnBuild(scanBuild(options, build), options);
}
