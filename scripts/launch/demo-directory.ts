import type { IncomingMessage } from "node:http";
import { unique } from "@/lib/base/lists";
import { newSecret } from "@/lib/base/secrets";
import type { Settings } from "@/lib/base/settings";
import { DIRECTORY_PEOPLE } from "@/lib/demo/directory";
import type { Listener } from "../directory";
import { newSigningKey, settingsFor } from "../directory/options";

const PATH = "/demo-directory";

export interface DemoDirectory {
  readonly serves: (request: IncomingMessage) => boolean;
  readonly handle: Listener;
}

/**
 * Gives the demo a company directory on its own port, unless the operator has named one. The app
 * learns of it from the usual settings, so call this before Next.js starts. Null outside the demo.
 */
export function demoDirectory({ demo, oidc, port, origin }: Settings, host: string): DemoDirectory | null {
  if (!demo || oidc !== undefined) return null;
  const client = { issuer: `http://${host}:${port}${PATH}`, clientSecret: newSecret() };
  Object.assign(process.env, settingsFor(client));

  const loopback = [host, "localhost", "127.0.0.1", "[::1]"].map((name) => new URL(`http://${name}:${port}`).origin);
  const appOrigins = origin ? [origin] : unique(loopback);
  const load = async (): Promise<Listener> => {
    const { createDirectory } = await import("../directory");
    return createDirectory({ ...client, appOrigins, keys: [await newSigningKey()], people: DIRECTORY_PEOPLE });
  };

  // Loaded on first use, since most runs of the demo never ask for it.
  let listener: Promise<Listener> | undefined;
  return {
    serves: ({ url }) => url?.startsWith(`${PATH}/`) ?? false,
    handle: async (request, response) => (await (listener ??= load()))(request, response),
  };
}
