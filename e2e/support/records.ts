import { clientAs } from "./client";
import { withToken } from "./tokens";
import { expect, succeeds } from ".";

const COLLECTIONS =
  "posts products categories orders people teams folders documents accounts rooms feedback roles members invitations access-requests route-rules tokens";

/** Every record at acme by its collection's path, as the superuser lists them. */
export async function everyRecord(root) {
  await succeeds(root.post("invitations", { email: "new@acme.test", roles: ["viewer"] }), 201);
  await succeeds(root.post("route-rules", { method: "POST", path: "categories", roles: ["owner"] }), 201);
  await withToken(await clientAs(root.base, "member"), ["posts:read"]);
  const found = {};
  for (const path of COLLECTIONS.split(" ")) {
    found[path] = await root.all(path);
    expect(found[path], path).not.toEqual([]);
  }
  for (const { id } of found.rooms) found[`rooms/${id}/messages`] = await root.all(`rooms/${id}/messages`);
  for (const { id } of found.accounts) found[`accounts/${id}/statements`] = await root.all(`accounts/${id}/statements`);
  for (const path of ["folders", "documents"]) {
    for (const { id } of found[path]) found[`${path}/${id}/shares`] = await root.all(`${path}/${id}/shares`);
  }
  return found;
}
