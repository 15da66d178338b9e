import { expect, test } from "vitest";
import { SetupError, readSettings } from "./settings";

const REQUIRED = {
  KEYWARD_OIDC_ISSUER: "https://id.example.test/",
  KEYWARD_OIDC_CLIENT_ID: "back-office",
  KEYWARD_OIDC_CLIENT_SECRET: "hunter2",
  KEYWARD_OIDC_ORGANIZATIONS: "acme, globex",
};

test("there is no company sign-in until it is set up, and then no JWT until an audience is", () => {
  expect(readSettings({ KEYWARD_OIDC_ISSUER: " " }).oidc).toBeUndefined();
  expect(readSettings(REQUIRED).oidc).toMatchObject({
    issuer: "https://id.example.test/",
    organizations: ["acme", "globex"],
    scope: "openid profile email",
    groupsClaim: ["groups"],
    directoryUrl: undefined,
    jwtAudience: undefined,
  });
});

test("access tokens list groups where ID tokens do, unless told otherwise", () => {
  const nested = { ...REQUIRED, KEYWARD_OIDC_GROUPS_CLAIM: "realm_access.roles" };
  expect(readSettings(nested).oidc.jwtGroupsClaim).toEqual(["realm_access", "roles"]);
  expect(readSettings({ ...nested, KEYWARD_JWT_GROUPS_CLAIM: "roles" }).oidc.jwtGroupsClaim).toEqual(["roles"]);
});

test.each([
  ...Object.keys(REQUIRED).map((name) => [name, ""]),
  ["KEYWARD_OIDC_ISSUER", "http://id.example.test"],
  ["KEYWARD_OIDC_ISSUER", "id.example.test"],
  ["KEYWARD_OIDC_ORGANIZATIONS", "acme, *"],
  ["KEYWARD_OIDC_SCOPE", "profile email"],
  ["KEYWARD_OIDC_GROUPS_CLAIM", "a..b"],
  ["KEYWARD_OIDC_DIRECTORY_URL", "http://graph.example.test/groups"],
  ["KEYWARD_JWT_GROUPS_CLAIM", "[groups]"],
  ["KEYWARD_JWT_AUDIENCE", "back-office"],
])('%s="%s" gets one sentence that names the setting', (name, value) => {
  const read = () => readSettings({ ...REQUIRED, [name]: value });
  expect(read).toThrow(SetupError);
  expect(read).toThrow(new RegExp(`^${name} must [^\\n]+\\.$`));
});
