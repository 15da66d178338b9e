import { expect, test } from "vitest";
import { actionOn, list, opposite, shareVerbs, singular, verb, words } from "./grammar";

test.each([
  [words, ["lastAttemptAt"], "last attempt date"],
  [singular, ["rented children"], "rented child"],
  [singular, ["series entries"], "series entry"],
  [singular, ["boxes of notes"], "boxes of note"],
  [singular, ["matches list"], "matches list"],
  [verb, ["set-logo"], 'use "set-logo" on'],
  [actionOn, ["view", "post", "the title field"], "view the title field of this post"],
  [actionOn, ["move", "post", "the folder field"], "move this post (the folder field only)"],
  [list, [["a", "b", "c"], "and"], "a, b, and c"],
  [list, [["a or b", "c"], "and"], "a or b, and c"],
])("%#: %j gives its words", (write, args, expected) => {
  expect(write(...args)).toBe(expected);
});

test.each(["you are in", "you have been in", "you own it", "you can go", "it is on"])(
  "only a label that starts with %j is turned round",
  (start) => expect(opposite(`today ${start}`)).toBe(`it isn't true that today ${start}`),
);

test.each([
  [["you are an admin", "you are the owner"], ["you are an admin and the owner"]],
  [["you hold a key", "you hold the hr role"], ["you hold a key and the hr role"]],
  [
    ["today you have a:b", "today you have c:d"],
    ["today you have a:b", "today you have c:d"],
  ],
  [
    ["you have a:b today", "you have c:d today"],
    ["you have a:b today", "you have c:d today"],
  ],
])("a verb is shared only by short statements: %j", (statements, expected) => {
  expect(shareVerbs(statements, "and")).toEqual(expected);
});
