import { client, replay, succeeds } from ".";

export const PASSWORD = "walnut ferry dusk eleven";

/** Outside the demo: a client that has just signed up as <name>@example.test. */
export async function signUp(url, name, email = `${name}@example.test`) {
  const api = client(url);
  await succeeds(replay(api, "signUp", { values: { name, email, password: PASSWORD } }));
  return api;
}

/** A client that is signed in, or null if the password is refused. */
export async function signsIn(url, email, password) {
  const api = client(url);
  const { headers } = await api.signIn({ email, password });
  const isRefused = headers.get("location")?.includes("error=CredentialsSignin");
  await succeeds(api.get("/account"), isRefused ? 307 : 200);
  return isRefused ? null : api;
}

/** Ines, the owner of a new organization at `acme`. */
export async function founder(url, organization = "Acme") {
  const ines = await signUp(url, "ines");
  await succeeds(replay(ines, "createOrganization", { values: { name: organization, slug: "acme" } }));
  return ines;
}
