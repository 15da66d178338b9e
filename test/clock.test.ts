import { afterEach, expect, test } from "vitest";
import { clock } from "@/lib/base/clock";
import { documentId } from "@/lib/demo/documents";
import { userId } from "@/lib/demo/personas";
import { api, withDemo } from "./calls";

withDemo();

const realTime = clock.read;
afterEach(() => void (clock.read = realTime));

test("a request reads the clock once, however many people and expiries it asks about", async () => {
  const { id } = await api("member2", "POST access-requests", "", { role: "admin", minutes: 5, reason: "Cover" });
  const minutes = documentId.minutes;
  const question = { subject: { type: "user" }, action: { name: "view" }, resource: { type: "document", id: minutes } };
  for (const request of [
    ["POST access-requests/[id]/approve", id],
    ["POST documents/[id]/shares", minutes, { userId: userId.hr, level: "viewer", expiresAt: "2099-01-01" }],
    ["POST documents/[id]/links", minutes, { expiresAt: "2099-01-01" }],
    ["POST invitations", "", { email: "new@acme.test", roles: ["viewer"] }],
    ["PATCH members/[id]", userId.member, { roles: ["editor"] }],
    ["POST tokens", "", { name: "Sync", scopes: ["posts:read"] }],
    ["GET documents", ""],
    ["GET plan", ""],
    ["GET access/who-can", "", { type: "document", recordId: minutes }],
    ["POST access/v1/search/subject", "", question],
    ["POST access/what-if/members/[id]", userId.member2, { roles: ["hr"] }],
  ]) {
    let readings = 0;
    clock.read = () => (readings++, realTime());
    await api("owner", ...request);
    expect(readings, request[0]).toBe(1);
  }
});
