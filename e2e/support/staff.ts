import { expect } from "@playwright/test";
import { userId } from "@/lib/demo/personas";
import { clientAs } from "./client";

/** Arranges access through the API, as acme's owner, and expects each step to succeed. */
export async function staffOffice(base) {
  const owner = await clientAs(base, "owner");
  const done = async (request) => {
    const { status, text, body } = await request;
    expect(status, text).toBeLessThan(300);
    return body;
  };
  const roleId = async (key) => (await owner.all("roles")).find((role) => role.key === key).id;
  return {
    roleId,
    member: (persona, changes) => done(owner.patch(`members/${userId[persona]}`, changes)),
    person: (persona, changes) => done(owner.patch(`people/${userId[persona]}`, changes)),
    role: async (key, changes) => done(owner.patch(`roles/${await roleId(key)}`, changes)),
    newRole: (key, permissions, includes) => done(owner.post("roles", { key, name: key, permissions, includes })),
    /** Has a persona ask for a role, and approves it. Returns the request. */
    async lend(persona, role, minutes = 60) {
      const { id } = await done(
        (await clientAs(base, persona)).post("access-requests", { role, minutes, reason: "Cover" }),
      );
      return done(owner.post(`access-requests/${id}/approve`));
    },
    team: (id, changes) => done(owner.patch(`teams/${id}`, changes)),
    newTeam: async (name, more) => (await done(owner.post("teams", { name, ...more }))).id,
    rule: (route, roles) =>
      done(owner.post("route-rules", { method: route.split(" ")[0], path: route.split(" ")[1], roles })),
    /** The newest audit events, optionally narrowed by a query string. */
    events: async (query = "") => (await done(owner.get(`audit?${query}`))).items,
  };
}
