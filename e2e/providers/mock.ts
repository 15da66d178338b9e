import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { SignJWT } from "jose";
import { newSecret } from "@/lib/base/secrets";
import { newSigningKey } from "@/scripts/directory/options";
import { client, test as base } from "../support";
import { filledIn, fromDocs } from "../support/docs";
import { bearer } from "../support/tokens";

export const CLIENT_ID = "web-application";

/** A vendor's provider on loopback. `settings` are its recipe in the manual. It signs in whoever `next` is, without asking. */
async function startMock(vendor) {
  const http = createServer().listen(0, "127.0.0.1");
  await once(http, "listening");
  const origin = `http://127.0.0.1:${http.address().port}`;
  const recipe = filledIn(fromDocs("identity-providers.md", vendor.heading, "ini"), vendor.placeholders(origin));
  const settings = {
    ...Object.fromEntries([...recipe.matchAll(/^(\w+)=(.*)$/gm)].map(([, name, value]) => [name, value])),
    KEYWARD_OIDC_CLIENT_ID: CLIENT_ID,
    KEYWARD_OIDC_CLIENT_SECRET: newSecret(),
    KEYWARD_OIDC_ORGANIZATIONS: "acme",
  };
  const { KEYWARD_OIDC_ISSUER: issuer, KEYWARD_JWT_AUDIENCE: audience } = settings;
  const key = await newSigningKey();
  const sign = (claims) =>
    new SignJWT({ iss: issuer, aud: audience, ...claims })
      .setProtectedHeader({ alg: key.alg, kid: key.kid, typ: "JWT" })
      .setIssuedAt()
      .setExpirationTime("5m")
      .sign({ ...key });
  const grants = new Map();

  const routes = {
    "openid-configuration": () => ({
      issuer,
      ...Object.fromEntries(
        ["authorization", "token", "userinfo"].map((name) => [`${name}_endpoint`, `${origin}/${name}`]),
      ),
      jwks_uri: `${origin}/keys`,
    }),
    keys: () => ({ keys: [{ kty: key.kty, n: key.n, e: key.e, kid: key.kid }] }),
    authorization({ query }, response) {
      const code = newSecret();
      grants.set(code, { person: mock.next, nonce: query.get("nonce"), isAsked: query.has("max_age") });
      const answer = new URLSearchParams({ ...(mock.next.error ? mock.next : { code }), state: query.get("state") });
      response.writeHead(302, { location: `${query.get("redirect_uri")}?${answer}` });
    },
    async token({ request }) {
      const code = new URLSearchParams(await text(request)).get("code");
      const { person, nonce, isAsked } = grants.get(code);
      // A person with `signedInAgo`, in seconds or as null, has a provider that ignores `max_age`.
      const { signedInAgo = isAsked ? 0 : null } = person;
      const auth_time = signedInAgo === null ? undefined : Math.floor(Date.now() / 1000) - signedInAgo;
      const id_token = await sign({ ...vendor.idToken(person), aud: CLIENT_ID, nonce, auth_time });
      return { token_type: "Bearer", access_token: code, id_token };
    },
    userinfo: ({ person }) => vendor.userInfo(person),
    "microsoft.graph.group"({ request, query, person }, response) {
      if (request.headers.consistencylevel !== "eventual" || query.get("$count") !== "true")
        return void response.writeHead(400);
      const start = Number(query.get("$skiptoken"));
      const next =
        start + 100 < person.groups.length &&
        `${origin}${request.url.split("?")[0]}?$count=true&$skiptoken=${start + 100}`;
      return {
        value: person.groups.slice(start, start + 100).map((id) => ({ id })),
        "@odata.nextLink": next || undefined,
      };
    },
  };

  const mock = {
    issuer,
    audience,
    settings,
    next: undefined,
    /** Answers that replace a route's next ones, as `[status, body, headers]`. */
    faults: {},
    sign,
    /** A client with a person's access token, with any claim replaced. */
    jwt: async (url, person, claims) =>
      bearer(url, await sign({ ...vendor.accessToken(person, { issuer, audience }), ...claims })),
    program: async (url, id, groups) => bearer(url, await sign(vendor.programToken(id, groups))),
    /** Follows the reply that sends a browser to the provider, and returns where Keyward sends it afterwards. */
    async finish(api, leaving, person) {
      mock.next = person;
      const answer = await fetch(leaving.headers.get("refresh").split("url=")[1], { redirect: "manual" });
      const { pathname, search } = new URL(answer.headers.get("location"));
      return (await api.get(pathname + search)).headers.get("location").replace(api.base, "");
    },
    async signIn(url, person, api = client(url)) {
      return Object.assign(api, { landedAt: await mock.finish(api, await api.form("/session/directory", {}), person) });
    },
    stop: () => http.close().closeAllConnections(),
  };

  http.on("request", async (request, response) => {
    const { pathname, searchParams: query } = new URL(request.url, origin);
    const name = pathname.split("/").at(-1);
    response.setHeader("content-type", "application/json");
    const [status, fault, headers] = mock.faults[name]?.shift() ?? [];
    if (status) return response.writeHead(status, headers).end(JSON.stringify(fault));
    const person = grants.get(request.headers.authorization?.replace("Bearer ", ""))?.person;
    response.end(JSON.stringify(await routes[name]?.({ request, query, person }, response)));
  });
  return mock;
}

/** `await provider(entra)` starts that vendor's mock. */
export const test = base.extend({
  provider: async ({}, use) => {
    const mocks = [];
    await use(async (vendor) => mocks[mocks.push(await startMock(vendor)) - 1]);
    for (const mock of mocks) mock.stop();
  },
});

export const ANN = { id: "00u1ann", name: "Ann Lee", email: "ann@example.test", groups: ["acme-staff"] };
