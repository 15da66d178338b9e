import Provider, { type AccountClaims, type ClientMetadata, errors } from "oidc-provider";
import { newSecret } from "@/lib/base/secrets";
import { DIRECTORY_PROGRAMS, type DirectoryPerson } from "@/lib/demo/directory";
import { DEMO_PASSWORD } from "@/lib/demo/personas";
import { API_AUDIENCE, CLAIMS_KEY, CLIENT_ID, type DirectoryOptions } from "./options";
import { memoryStore } from "./store";

/** As in Microsoft Entra. */
const MOST_GROUPS_IN_A_TOKEN = 200;
const TEN_MINUTES = 600;

const programs: Readonly<Record<string, readonly string[]>> = DIRECTORY_PROGRAMS;

export function createProvider({ issuer, clientSecret, appOrigins, keys, people }: DirectoryOptions): Provider {
  const keyward: ClientMetadata = {
    client_id: CLIENT_ID,
    client_secret: clientSecret,
    require_auth_time: true,
    redirect_uris: appOrigins.map((origin) => `${origin}/api/auth/callback/directory`),
  };
  return new Provider(issuer, {
    adapter: memoryStore,
    jwks: { keys: [...keys] },
    clients: [keyward, ...Object.keys(programs).map(programClient)],
    // The session cookie has a path that nothing serves, so every sign-in asks again who is signing in.
    cookies: { keys: [newSecret()], long: { path: "/no-session" } },
    interactions: { url: (_context, { uid }) => `${issuer}/choose/${uid}` },

    claims: { profile: ["name", "groups"], email: ["email", "email_verified"] },
    conformIdTokenClaims: false,
    findAccount(_context, sub) {
      const person = Object.hasOwn(people, sub) ? people[sub] : undefined;
      return person && { accountId: sub, claims: () => claimsOf(sub, person, issuer) };
    },
    extraTokenClaims: (_context, { kind, clientId = "" }) =>
      kind === "ClientCredentials" ? { [CLAIMS_KEY]: { groups: programs[clientId] } } : undefined,

    features: {
      devInteractions: { enabled: false },
      rpInitiatedLogout: { enabled: false },
      clientCredentials: { enabled: true },
      resourceIndicators: {
        defaultResource: (_context, { clientId }) => (clientId === CLIENT_ID ? undefined : API_AUDIENCE),
        getResourceServerInfo(_context, resource) {
          if (resource !== API_AUDIENCE) throw new errors.InvalidTarget();
          return { scope: "", accessTokenFormat: "jwt" };
        },
      },
    },
    ttl: Object.fromEntries(
      ["AccessToken", "ClientCredentials", "Grant", "IdToken", "Interaction", "Session"].map((kind) => [
        kind,
        TEN_MINUTES,
      ]),
    ),
    clientBasedCORS: () => false,
    renderError(context, { error, error_description }) {
      context.type = "text";
      context.body = `The demo's directory refused this: ${error_description ?? error}.`;
    },
  });
}

function programClient(id: string): ClientMetadata {
  return { client_id: id, client_secret: DEMO_PASSWORD, grant_types: ["client_credentials"], response_types: [] };
}

function claimsOf(sub: string, { name, email, emailVerified, groups }: DirectoryPerson, issuer: string): AccountClaims {
  const overage = { _claim_names: { groups: "src1" }, _claim_sources: { src1: { endpoint: `${issuer}/never-asked` } } };
  return {
    sub,
    name,
    email,
    email_verified: emailVerified,
    ...(groups.length > MOST_GROUPS_IN_A_TOKEN ? overage : { groups }),
  };
}
