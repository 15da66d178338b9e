import { DIRECTORY_PEOPLE } from "@/lib/demo/directory";
import { client } from "./client";
import { expect, test as base } from ".";

/** Tests that use the provider that their server is set up for. */
export const test = base.extend({
  /** The provider, with its people as the demo has them. */
  directory: async ({ server: { directory } }, use) => {
    for (const subject of Object.keys(directory.people)) delete directory.people[subject];
    Object.assign(directory.people, structuredClone(DIRECTORY_PEOPLE));
    await use(Object.assign(directory, { asked: [] }));
    directory.intercept = undefined;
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
