import { z } from "zod";
import { processWide } from "@/lib/base/process-wide";
import { isSecure } from "@/lib/base/settings";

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
  const signal = AbortSignal.timeout(PROVIDER_TIMEOUT_MS);
  const response = await fetch(address, { headers, signal, redirect: "error", cache: "no-store" });
  if (!response.ok) throw new Error(`${what} answered ${response.status}.`);
  return response.json();
}
