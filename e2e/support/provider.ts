import { once } from "node:events";
import { createServer } from "node:http";
import { SignJWT } from "jose";
import { newSecret } from "@/lib/base/secrets";
import { API_AUDIENCE, CLAIMS_KEY, newSigningKey, settingsFor } from "@/scripts/directory/options";

/** The demo's provider on a site of its own, in this process, where a test can change its people and keys. */
export async function startDirectory() {
  const http = createServer().listen(0, "127.0.0.1");
  await once(http, "listening");
  const options = {
    issuer: `http://127.0.0.1:${http.address().port}`,
    clientSecret: newSecret(),
    keys: [await newSigningKey()],
    appOrigins: [],
    people: {},
  };
  // It is made when it is first asked, which in most tests it never is.
  let serve;
  const directory = {
    issuer: options.issuer,
    keys: options.keys,
    people: options.people,
    settings: settingsFor(options),
    /** The path of every request that it has had. */
    asked: [],
    /** Answers in the provider's place, when it returns anything. */
    intercept: undefined,
    admit(origin) {
      options.appOrigins.push(origin);
      serve = undefined;
    },
    /** Publishes a new key ahead of the old ones, and signs with it from now on. */
    async rotate() {
      options.keys.unshift(await newSigningKey());
      serve = undefined;
    },
    /** An access token for a subject in some groups, with any claim replaced. */
    jwt(sub, groups, claims = {}, key = options.keys[0]) {
      const exp = Math.floor(Date.now() / 1000) + 300;
      return new SignJWT({ iss: options.issuer, aud: API_AUDIENCE, exp, sub, [CLAIMS_KEY]: { groups }, ...claims })
        .setProtectedHeader({ alg: key.alg, kid: key.kid })
        .sign({ ...key });
    },
    stop: () => http.close().closeAllConnections(),
  };
  http.on("request", async (request, response) => {
    directory.asked.push(request.url);
    if (directory.intercept?.(request, response)) return;
    serve ??= import("@/scripts/directory").then(({ createDirectory }) => createDirectory(options));
    const answer = await serve;
    await answer(request, response);
  });
  return directory;
}
