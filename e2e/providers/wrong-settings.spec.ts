import { expect, succeeds } from "../support";
import { clientAs } from "../support/client";
import { ANN, test } from "./mock";
import { entra, okta } from "./vendors";

const ID_TOKENS = "KEYWARD_OIDC_SUBJECT_CLAIM";
const JWTS = "KEYWARD_JWT_SUBJECT_CLAIM";

for (const [vendor, wrong, advice] of [
  [entra, { [ID_TOKENS]: "" }, `${ID_TOKENS}=oid and ${JWTS}=oid`],
  [entra, { [ID_TOKENS]: "", [JWTS]: "oid" }, `${ID_TOKENS}=oid and ${JWTS}=oid`],
  [okta, { [JWTS]: "" }, `${ID_TOKENS}=sub and ${JWTS}=uid`],
]) {
  test(`on ${vendor.heading} with ${JSON.stringify(wrong)}, no person's JWT is accepted, and the log names both settings @any-database`, async ({
    provider,
    launch,
  }) => {
    const mock = await provider(vendor);
    const { url, output } = await launch({ ...mock.settings, ...wrong });
    const admin = await clientAs(url, "admin");
    const { id } = await succeeds((await mock.signIn(url, ANN)).get("me"));
    await succeeds(admin.patch(`members/${id}`, { active: false }));
    const members = await admin.all("members");

    expect(await (await mock.jwt(url, ANN)).status("products")).toBe(401);
    expect(await admin.all("members")).toEqual(members);
    await expect.poll(output).toContain(advice);
    expect(await (await mock.program(url, "sync", ANN.groups)).status("products")).toBe(200);
  });
}

test("on Okta, a token for another application is refused by its audience or by its client @any-database", async ({
  provider,
  launch,
}) => {
  const mock = await provider(okta);
  const { url, output } = await launch({ ...mock.settings, KEYWARD_JWT_CLIENTS: "desktop, sync" });
  const statusWith = async (claims) => (await mock.jwt(url, ANN, claims)).status("products");
  expect(await statusWith({})).toBe(200);
  expect(await (await mock.program(url, "sync", ANN.groups)).status("products")).toBe(200);
  for (const claims of [{ aud: "api://default" }, { cid: "wiki" }, { cid: undefined }])
    expect(await statusWith(claims)).toBe(401);
  await expect.poll(output).toContain("which is not in KEYWARD_JWT_CLIENTS");
});
