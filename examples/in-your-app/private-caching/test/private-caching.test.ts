import assert from "node:assert/strict";
import { test } from "node:test";
import { GET } from "@/app/api/notes/route";
import { callWith } from "@/lib/authz-next/testing";
import { signedInAs } from "./session";

test("neither an answer nor a refusal may be stored", async () => {
  const [answer, refusal] = [await (await signedInAs("alice")).route(GET), await callWith({}).route(GET)];

  assert.deepEqual([answer.status, answer.headers.get("cache-control")], [200, "private, no-store"]);
  assert.deepEqual([refusal.status, refusal.headers.get("cache-control")], [401, "private, no-store"]);
});
