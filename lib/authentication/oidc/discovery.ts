import { z } from "zod";
import { processWide } from "@/lib/base/process-wide";
import { isSecure } from "@/lib/base/settings";
import { getWithRetries } from "./retry";

export const PROVIDER_TIMEOUT_MS = 5000;

const secureAddress = z.string().refine(isSecure, "must be an https:// address");
const metadata = z.object({
  issuer: z.string(),
  jwks_uri: secureAddress,
  userinfo_endpoint: secureAddress.optional().catch(undefined),
});

type Metadata = z.infer<typeof metadata>;

const discovered = processWide("discovery", () => new Map<string, Promise<Metadata>>());

/** The provider's discovery document. It is read once, unless that fails. */
export function discover(issuer: string): Promise<Metadata> {
  const found =
    discovered.get(issuer) ??
    fetchMetadata(issuer).catch((error: unknown) => {
      discovered.delete(issuer);
      throw error;
    });
  discovered.set(issuer, found);
  return found;
}

async function fetchMetadata(issuer: string): Promise<Metadata> {
  return metadata.parse(
    await askProvider("Discovery", `${issuer.replace(/\/$/, "")}/.well-known/openid-configuration`),
  );
}

/** Reads JSON from one of the provider's endpoints, and follows no redirect. */
export async function askProvider(what: string, address: string, headers: HeadersInit = {}): Promise<unknown> {
  const response = await getWithRetries(what, address, headers, performance.now() + PROVIDER_TIMEOUT_MS);
  if (!response.ok) throw new Error(`${what} answered ${response.status}.`);
  return response.json();
}
