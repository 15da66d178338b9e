import { expect, test } from "vitest";
import { z } from "zod";
import { fieldsOf, validateFields } from "./input";

const schema = z.object({
  tag: z.array(z.enum(["a", "b"])).default([]),
  size: z.array(z.coerce.number()).optional(),
  title: z.string().min(2, "Too short.").optional(),
  page: z.coerce.number().min(1, "Too low.").optional(),
});

const parse = (query) => validateFields(schema, fieldsOf(new URLSearchParams(query)));

test.each([
  ["", { tag: [] }],
  ["tag=a", { tag: ["a"] }],
  ["tag=a&tag=b", { tag: ["a", "b"] }],
  ["tag=a&size=1&title=Hi&page=2", { tag: ["a"], size: [1], title: "Hi", page: 2 }],
])("a form or query of %j gives %j", async (query, input) => {
  expect(await parse(query)).toEqual(input);
});

test.each([
  ["tag=c", [{ field: "tag.0" }]],
  ["title=x", [{ field: "title", message: "Too short." }]],
  ["tag=a&title=x", [{ field: "title", message: "Too short." }]],
  ["page=0", [{ field: "page", message: "Too low." }]],
  ["title=Hi&title=Ho", [{ field: "title" }]],
])("%j is refused for what is really wrong with it", async (query, errors) => {
  await expect(parse(query)).rejects.toMatchObject({ status: 400, details: { errors } });
});
