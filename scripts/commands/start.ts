import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import type createNext from "next";
import { settings } from "@/lib/base/settings";
import { acceptRequest } from "../launch/accept-request";
import { ensureBuilt, prebuild } from "../launch/build";
import { demoDirectory } from "../launch/demo-directory";
import { freezeSettings } from "../launch/env-files";
import { listen } from "../launch/listen";
import { prepareData } from "../launch/prepare";
import { ROOT } from "../paths";

const DRAIN_MS = 1500;

/** Prepares everything, then serves from this one process until it is told to stop. */
export async function start(mode: "production" | "development"): Promise<void> {
  if (!process.env.KEYWARD_DEMO?.trim()) process.env.KEYWARD_DEMO = "1";
  const config = settings();
  Object.assign(process.env, { NODE_ENV: mode, KEYWARD_DATA_DIR: config.dataDir });
  if (config.origin) process.env.AUTH_URL = config.origin;
  process.chdir(ROOT);

  // Tried first, so that a taken port is not discovered after the build.
  (await listen(config)).close();
  await prepareData(config);
  await (mode === "production" ? ensureBuilt() : prebuild());

  const host = ["127.0.0.1", "0.0.0.0", "::"].includes(config.host) ? "localhost" : inUrl(config.host);
  const directory = demoDirectory(config, host);

  // After an action that redirects, Next.js fetches the next page from itself. It would guess https behind a proxy.
  const listening = config.host.replace(/^0\.0\.0\.0$/, "127.0.0.1").replace(/^::$/, "::1");
  process.env.__NEXT_PRIVATE_ORIGIN = `http://${inUrl(listening)}:${config.port}`;

  if (mode === "production") reduceMemoryUse();
  freezeSettings();
  const next = createRequire(import.meta.url)("next") as typeof createNext;
  const app = next({ dev: mode === "development", dir: ROOT, hostname: "localhost", port: config.port });
  await app.prepare();
  const handle = app.getRequestHandler();
  if (config.smtpUrl && !config.demo) {
    if (!config.origin) console.log("KEYWARD_URL is not set, so the links in emails will lead to localhost.");
    void (await import("@/lib/mail/sender")).keepSendingMail(config.smtpUrl);
  }
  const server = await listen(config, (request, response) => {
    if (acceptRequest(request, response, config))
      void (directory?.serves(request) ? directory.handle : handle)(request, response);
  });
  console.log(`Keyward${config.demo ? "'s demo" : ""} is ready at ${config.origin ?? `http://${host}:${config.port}`}`);

  await new Promise((stop) => process.on("SIGINT", stop).on("SIGTERM", stop));
  // Requests in flight may finish. Event streams never would, and their clients reconnect.
  await new Promise((done) => {
    server.close(done);
    setTimeout(done, DRAIN_MS);
  });
  if (mode === "development") await app.close();
}

/** An IPv6 address needs brackets in a URL. */
function inUrl(host: string): string {
  return host.includes(":") ? `[${host}]` : host;
}

function reduceMemoryUse(): void {
  // tsx turns these on, and Node would then read and keep a source map for every file of Next.js and the build.
  process.setSourceMapsEnabled(false);
  // On a large machine V8 lets garbage grow to three times the live heap before it collects.
  setFlagsFromString("--heap-growing-percent=25");
}
