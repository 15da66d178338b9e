import { request } from "node:http";
import { PERSONAS, button, client, expect, go, heading, replay, succeeds, test } from "../support";

test("a page runs only scripts that carry its own fresh nonce @any-database", async ({ as, visit }) => {
  const member = await as("member");
  const nonces = new Set();
  const paths = ["/", "/patterns/claims", "/o/acme/posts", "/o/acme/admin/roles", "/o/acme/nothing", "/nothing"];
  for (const path of paths) {
    const { headers, text } = await member.get(path);
    const [, nonce] = /script-src 'nonce-([^']+)' 'strict-dynamic';/.exec(headers.get("content-security-policy"));
    nonces.add(nonce);
    expect(
      text.match(/<script[^>]*>/g).filter((tag) => !tag.includes(`nonce="${nonce}"`)),
      path,
    ).toEqual([]);
  }
  expect(nonces.size).toBe(paths.length);

  const page = await (await visit("member", "posts")).context().newPage();
  await go(page, "posts");
  const blocked = await page.evaluate(
    () =>
      new Promise((resolve) => {
        window.ran = () => resolve("it ran");
        document.addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
        document.body.insertAdjacentHTML("beforeend", '<img src="/icon.svg" onload="ran()">');
      }),
  );
  expect(blocked).toBe("script-src-attr");
});

test("every reply has the usual security headers @any-database", async ({ as }) => {
  const nobody = await as("nobody");
  for (const path of ["/", "/api/health", "posts"]) {
    const headers = Object.fromEntries((await nobody.get(path)).headers);
    expect(headers, path).toMatchObject({
      "x-content-type-options": "nosniff",
      "x-frame-options": "DENY",
      "referrer-policy": "same-origin",
      "strict-transport-security": expect.stringContaining("max-age"),
    });
    expect(headers).not.toHaveProperty("x-powered-by");
  }
});

test("behind an HTTPS reverse proxy, cookies are Secure and sign-in returns to the public address @any-database", async ({
  launch,
}) => {
  const { url } = await launch({
    KEYWARD_DEMO: "0",
    KEYWARD_URL: "https://office.example.test",
    KEYWARD_TRUST_PROXY: "1",
  });
  const forwarded = {
    "x-forwarded-host": "office.example.test",
    "x-forwarded-proto": "https",
    origin: "https://office.example.test",
  };
  const account = { email: "ines@example.test", password: "walnut ferry dusk eleven" };
  await succeeds(replay(client(url), "signUp", { values: { name: "Ines", ...account }, headers: forwarded }));

  const browser = client(url, forwarded);
  expect((await browser.get("/account?tab=1")).headers.get("location")).toBe(
    "https://office.example.test/sign-in?callbackUrl=%2Faccount%3Ftab%3D1",
  );
  const { headers } = await browser.signIn({ ...account, callbackUrl: "/account?tab=1" });
  expect(headers.get("location")).toBe("https://office.example.test/account?tab=1");
  expect(headers.getSetCookie()).toContainEqual(
    expect.stringMatching(/^__Secure-authjs.session-token=.*HttpOnly; Secure; SameSite=Lax/),
  );
  expect(await browser.status("/account")).toBe(200);
});

test("signing in on 127.0.0.1 stays on 127.0.0.1 @any-database", async ({ visit, baseURL }) => {
  const address = `${baseURL.replace("localhost", "127.0.0.1")}/o/acme/orders`;
  const page = await visit("nobody", address);
  await page.getByLabel("Email").fill(PERSONAS.member.email);
  await page.getByLabel("Password").fill("keyward-demo");
  await button(page.getByRole("main"), "Sign in").click();
  await expect(heading(page, "Orders")).toBeVisible();
  await expect(page).toHaveURL(address);
});

test("the demo does not answer to another site's name @any-database", async ({ baseURL }) => {
  const statusFor = (host) =>
    new Promise((resolve) =>
      request(baseURL, { headers: { host } }, (reply) => resolve(reply.resume().statusCode)).end(),
    );
  expect([await statusFor("rebound.test"), await statusFor("localhost")]).toEqual([421, 200]);
});
