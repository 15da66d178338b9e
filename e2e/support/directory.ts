import { once } from "node:events";
import { createServer } from "node:http";
import { SignJWT } from "jose";
import { newSecret } from "@/lib/base/secrets";
import { disconnect } from "@/lib/db";
import { DIRECTORY_PEOPLE } from "@/lib/demo/directory";
import { createDirectory } from "@/scripts/directory";
import { API_AUDIENCE, CLAIMS_KEY, newSigningKey, settingsFor } from "@/scripts/directory/options";
import { forgetSettings } from "@/scripts/scratch/environment";
import { client } from "./client";
import { testClock } from "./clock";
import { scratchData, startServer } from "./server";
import { expect, test as base } from ".";

/** The demo's provider on a site of its own, in this process, where a test can change its people and keys. */
async function startDirectory() {
  const http = createServer().listen(0, "127.0.0.1");
  await once(http, "listening");
  const options = {
    issuer: `http://127.0.0.1:${http.address().port}`,
    clientSecret: newSecret(),
    keys: [await newSigningKey()],
    appOrigins: [],
    people: {},
  };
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
      serve = createDirectory(options);
    },
    /** Publishes a new key ahead of the old ones, and signs with it from now on. */
    async rotate() {
      options.keys.unshift(await newSigningKey());
      serve = createDirectory(options);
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
  http.on("request", (request, response) => {
    directory.asked.push(request.url);
    if (!directory.intercept?.(request, response)) void serve(request, response);
  });
  return directory;
}

/** Tests whose server is set up, as an operator would, to use `directory`. */
export const test = base.extend({
  provider: [
    async ({}, use) => {
      const directory = await startDirectory();
      await use(directory);
      directory.stop();
    },
    { scope: "worker" },
  ],

  server: [
    async ({ provider }, use) => {
      const data = await scratchData();
      const clock = testClock(data.env);
      const server = await startServer({ ...data.env, ...provider.settings, ...clock.env });
      provider.admit(server.url);
      Object.assign(forgetSettings(process.env), data.env, { KEYWARD_DEMO: "1" });
      await use({ ...server, clock });
      await disconnect();
      await server.stop();
      await data.remove();
    },
    { scope: "worker", timeout: 300_000 },
  ],

  /** The provider, with its people as the demo has them. */
  directory: async ({ provider }, use) => {
    Object.assign(provider.people, structuredClone(DIRECTORY_PEOPLE));
    await use(Object.assign(provider, { asked: [], intercept: undefined }));
  },

  /** `await signIn("dana")` goes through the provider as a new browser would, and gives a client with its cookie. */
  signIn: ({ directory, baseURL }, use) =>
    use(async (subject, origin = baseURL) => {
      const [api, provider] = [client(origin), client(new URL(directory.issuer).origin)];
      let address = new URL((await api.form("/session/directory", {})).headers.get("refresh").split("url=")[1]);
      while (address.origin === provider.base) {
        const path = address.pathname + address.search;
        const reply = await (path.startsWith("/choose/") ? provider.form(path, { subject }) : provider.get(path));
        address = new URL(reply.headers.get("location"), address);
      }
      expect((await api.get(address.pathname + address.search)).headers.get("location")).toBe(`${origin}/`);
      return { api };
    }),
});

export async function chooseInDirectory(page, name) {
  await page.getByRole("button", { name: "Sign in with company directory" }).click();
  await page.getByRole("button", { name }).click();
}
