import { expect, test } from "vitest";
import { z } from "zod";
import {
  cents,
  day,
  email,
  id,
  keyText,
  line,
  nullableLine,
  paragraphs,
  parse,
  pastedLine,
  setOf,
  timeZone,
  wholeNumber,
} from "./input";

function refusal(schema, input) {
  try {
    parse(schema, input);
  } catch (problem) {
    return problem;
  }
  throw new Error("The input was accepted.");
}

test.each([
  ["an email loses its case and spaces", email, "  Ann@Example.TEST ", "ann@example.test"],
  ...[
    "<ann@x.test>",
    "ann@x.test\u200b",
    "\ufeffAnn Lee <Ann@x.test>,",
    '"Lee, Ann" <ann@x.test>',
    "mailto:ann@x.test",
    "mailto:ann@x.test?subject=Hi",
    "«ann@x.test»",
    "`ann@x.test`",
    "ann@x.test <ann@x.test>",
    "“ann@x.test”",
    "ann@x.test.",
    "ａｎｎ＠x.test",
  ].map((pasted) => [`${JSON.stringify(pasted)} is cleaned`, email, pasted, "ann@x.test"]),
  ["an apostrophe and a plus stay in an email", email, "o'neil+k@x.test", "o'neil+k@x.test"],
  ["a key loses invisible characters", keyText(5), "\u200bau\u00addit ", "audit"],
  ["a claim loses them at its ends only", pastedLine(20), "\u200e👩‍👧 ❤️\u200b", "👩‍👧 ❤️"],
  ["an email's accents are composed", email, "Jose\u0301@example.test", "jos\u00e9@example.test"],
  ["any script and emoji are kept whole", line(40), "李 مرحبا 👩‍👩‍👧 <b>", "李 مرحبا 👩‍👩‍👧 <b>"],
  ["surrounding spaces do not count towards a limit", line(3), " abc ", "abc"],
  ["a blank optional line is null", nullableLine(5), "  ", null],
  ["paragraphs keep their line breaks", paragraphs(20), "one\n\ntwo", "one\n\ntwo"],
  ["a day is read as people write it", day, "25 March 2026", "2026-03-25"],
  ["a set drops repeats", setOf(id, 5), ["a", "b", "a"], ["a", "b"]],
  ["the largest amount is accepted", cents(), 2_000_000_000, 2_000_000_000],
])("%s", (_, schema, input, expected) => {
  expect(parse(schema, input)).toEqual(expected);
});

test.each([
  [line(5), undefined, "Required."],
  [line(5), "   ", "Required."],
  [line(5), "\u200b \u2060", "invisible"],
  [paragraphs(5), "\u200b\n\u3164", "invisible"],
  [line(5), 5, "Must be text."],
  [line(5), "abcdef", "at most 5"],
  [line(5), "a\r\nb", "one line"],
  [line(5), "a\0b", "NUL"],
  [paragraphs(5), "a\ud83d", "broken Unicode"],
  ...["ann", "<ann@x.test", "ann@x.test, bob@x.test", "ann@x..test", "ann@x,test", "a@x.test <b@x.test>"].map(
    (typed) => [email, typed, "name@example.com"],
  ),
  ...["ann@x.test。", "ann@x.test’", "ann@x.test!", "ann@x.test/", "«ann@x.test", "bob@x.test <ann@x.test>"].map(
    (typed) => [email, typed, "name@example.com"],
  ),
  [timeZone, "Mars/Olympus", "time zone"],
  [id, "../etc", "not an id"],
  [id, { not: "" }, "Must be text."],
  [wholeNumber(1, 9), 0, "from 1 to 9"],
  [wholeNumber(1, 9), 1.5, "whole number"],
  [wholeNumber(1, 9), 1e300, "from 1 to 9"],
  [cents(), -1, "from $0.00"],
  [cents(), 2 ** 31, "to $20,000,000.00"],
  [day, "3/4/2026", "two dates"],
  [setOf(id, 1), ["a", "b"], "at most 1"],
  [setOf(id, 1, 1), [], "at least one"],
  [z.enum(["draft", "published"]), "gone", "draft, published"],
])("bad input %# is a 400 with one message on its field", (schema, value, message) => {
  expect(refusal(z.object({ value: schema }), { value })).toMatchObject({
    status: 400,
    details: { fields: ["value"], errors: [{ field: "value", message: expect.stringContaining(message) }] },
  });
});

test("an unknown field is refused by name", () => {
  expect(refusal(z.strictObject({ title: line(5) }), { title: "a", orgId: "globex" }).details.fields).toEqual([
    "orgId",
  ]);
});

test("a flood of errors gives a short answer", () => {
  const input = Object.fromEntries(Array.from({ length: 500 }, (_, at) => [`${at}${"x".repeat(1000)}`, 1]));
  expect(refusal(z.strictObject({}), input).message.length).toBeLessThan(4000);
});
