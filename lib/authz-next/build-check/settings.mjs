import { existsSync } from "node:fs";
import path from "node:path";

/** @import { NextConfig } from "next" */

const PROXY_FILES = ["proxy", "middleware", "src/proxy", "src/middleware"].flatMap((name) => [
  `${name}.ts`,
  `${name}.js`,
]);

/**
 * Adds the settings that the guards need.
 *
 * @param {NextConfig} config
 * @param {string} [root]
 * @returns {NextConfig}
 */
export function withSettings(config, root = process.cwd()) {
  const experimental = { ...config.experimental, authInterrupts: true };
  if (!PROXY_FILES.some((file) => existsSync(path.join(root, file)))) return { ...config, experimental };
  // The route guard needs the limit, to tell a body that Next.js has cut short there.
  const { middlewareClientMaxBodySize: oldName } = /** @type {{ middlewareClientMaxBodySize?: string }} */ (
    experimental
  );
  const limit = String(experimental.proxyClientMaxBodySize ?? oldName ?? "10mb").toLowerCase();
  const power = ["kb", "mb", "gb", "tb", "pb"].indexOf(limit.slice(-2)) + 1;
  const bytes = Math.floor(parseFloat(limit) * 1024 ** power);
  return { ...config, experimental, env: { ...config.env, KEYWARD_PROXY_BODY_BYTES: String(bytes) } };
}
