import { expect, test } from "vitest";
import { invalidFields, unauthenticated } from ".";

test("a signed-out caller gets a 401 that says what to do", () => {
  expect(unauthenticated()).toMatchObject({ status: 401, message: expect.stringMatching(/^Sign in/) });
});

test("a 400 gives every error, and each field once", () => {
  const errors = [
    { field: "title", message: "Too short." },
    { field: "title", message: "Taken." },
    { field: "", message: "Try again." },
  ];
  expect(invalidFields(errors)).toMatchObject({
    status: 400,
    message: "title: Too short. title: Taken. Try again.",
    details: { errors, fields: ["title"] },
  });
});
