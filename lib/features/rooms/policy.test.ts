import { describe, expect, test } from "vitest";
import { decider, holding, isRuledBy, lacking, member } from "@/test/callers";
import { messagePolicy, roomPolicy } from "./policy";

const room = (users, rest) => ({
  orgId: "acme",
  creatorId: "bob",
  key: null,
  participants: users.map((userId) => ({ userId })),
  ...rest,
});
const claiming = (type, value) => member({ claims: [{ type, value }] });

describe.each([
  ["view", roomPolicy, room],
  ["view", messagePolicy, (...args) => ({ room: room(...args) })],
  ["create", messagePolicy, (...args) => ({ authorId: "ann", room: room(...args) })],
])("to %s in a room", (action, policy, row) => {
  const decide = decider(policy);

  test(`a ${policy.type} is for participants, whatever anyone else holds`, () => {
    expect(decide(member(), action, row(["bob", "ann"]))).toBe(policy === roomPolicy ? "+participant" : "+in the room");
    expect(decide(lacking(), action, row(["bob"]))).toBe("-");
    expect(decide(lacking(), action, row([]))).toBe("-");
  });

  test(`a ${policy.type} is also for holders of the room's whole key`, () => {
    expect(decide(claiming("key", "blue"), action, row([], { key: "blue" }))).toBe(
      policy === roomPolicy ? "+key holder" : "+in the room",
    );
    expect(decide(claiming("key", "blu"), action, row([], { key: "blue" }))).toBe("-");
    expect(decide(claiming("team", "blue"), action, row([], { key: "blue" }))).toBe("-");
    expect(decide(claiming("key", "blue"), action, row([]))).toBe("-");
  });
});

const decide = decider(roomPolicy);

test("opening a room needs room:create, and is done in one's own name", () => {
  expect(decide(holding("room:create"), "create", room([], { creatorId: "ann" }))).toBe("+may open rooms");
  expect(decide(lacking("room:create"), "create", room([], { creatorId: "ann" }))).toBe("-");
  expect(decide(lacking(), "create", room([]))).toBe("-");
});

test("nobody sends a message in another's name", () => {
  expect(decider(messagePolicy)(lacking(), "create", { authorId: "bob", room: room(["ann", "bob"]) })).toBe("-");
});

test.each(["update", "delete"])("only its creator may %s a room, while they may enter it", (action) => {
  expect(decide(member(), action, room(["ann"], { creatorId: "ann" }))).toBe("+creator");
  expect(decide(lacking(), action, room(["ann"]))).toBe("-");
  expect(decide(claiming("key", "blue"), action, room([], { creatorId: "ann", key: "blue" }))).toBe("+creator");
  expect(decide(claiming("key", "blue"), action, room([], { key: "blue" }))).toBe("-");
  expect(decide(lacking(), action, room(["bob"], { creatorId: "ann" }))).toBe("-");
});

test("they are the policies of room and message", () => {
  expect([roomPolicy.type, messagePolicy.type]).toEqual(["room", "message"]);
  expect(isRuledBy(roomPolicy, "create", "POST rooms")).toBe(true);
  expect(isRuledBy(messagePolicy, "create", "POST rooms/[id]/messages")).toBe(true);
});
