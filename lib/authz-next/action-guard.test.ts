import { redirect } from "next/navigation";
import { beforeEach, expect, test, vi } from "vitest";
import { z } from "zod";
import { fail, formOf, guardsWith, isAdmin, redirectTo, submit } from "@/test/authz/requests";
import { missing, signedIn } from "../authz";

vi.mock("next/headers", () => import("@/test/authz/next-headers"));

// The form of the action guard that keeps an action's own arguments and result.

const { action } = guardsWith({ onError: () => undefined });
const refused = ({ status, message }) => ({ status, error: message });
const signature = { args: [z.instanceof(FormData), z.coerce.number()], refused };

const ran = vi.fn(({ db }, form, id) => ({ saved: [db.of, form.get("title"), id] }));
beforeEach(() => void ran.mockClear());

test("it passes on each checked argument, bound or not, and returns the function's own result", async () => {
  const bound = action(isAdmin, signature, ran).bind(null, formOf("title=Hi"));
  expect(await submit(bound, "ada", "7", "one too many")).toEqual({ saved: ["ada", "Hi", 7] });
  expect(ran.mock.calls[0]).toHaveLength(3);
});

test("a refusal becomes the action's own result, and the function doesn't run", async () => {
  expect(await submit(action(isAdmin, signature, ran), "bob", formOf(""), 7)).toEqual({
    status: 403,
    error: "You can't use this action because you aren't an admin.",
  });
  expect(ran).not.toHaveBeenCalled();
});

test.each([[{ not: "" }], [undefined], [["7"]]])("a bound id that was changed to %j is a 400", async (id) => {
  const remove = action(signedIn, { args: [z.string()], refused }, ran);
  expect(await submit(remove, "bob", id)).toEqual({ status: 400, error: expect.stringMatching(/^argument 1: /) });
  expect(ran).not.toHaveBeenCalled();
});

test("a signed-out caller goes to sign-in before anything is checked, or is refused if the action asks for that", async () => {
  await expect(submit(action(signedIn, signature, ran), "nobody")).rejects.toMatchObject(
    redirectTo("/api/auth/signin?callbackUrl=%2Fposts%2F7%3Ftab%3Dedit"),
  );
  expect(await submit(action(signedIn, { ...signature, signIn: false }, ran), "nobody")).toMatchObject({ status: 401 });
  expect(ran).not.toHaveBeenCalled();
});

test("what the function throws is a refusal too, without a server error's message", async () => {
  const throwing = (error) => submit(action(signedIn, { args: [], refused }, fail(error)), "bob");
  expect(await throwing(missing())).toMatchObject({ status: 404 });
  expect(await throwing(new Error("password=1"))).toEqual({ status: 500, error: "Something went wrong on our side." });
});

test("the function may redirect, and `refused` may throw", async () => {
  const leave = action(isAdmin, { args: [], refused: fail(new Error("Mine")) }, () => redirect("/posts"));
  await expect(submit(leave, "ada")).rejects.toMatchObject(redirectTo("/posts"));
  await expect(submit(leave, "bob")).rejects.toThrow("Mine");
});

test.each([[{ refused }], [{ args: [] }], [{ title: z.string() }]])("it can't be made with %o", (given) => {
  expect(() => action(signedIn, given, ran)).toThrow("must be a schema, or have both `args` and `refused`");
});
