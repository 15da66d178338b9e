import { expect, test, vi } from "vitest";
import { kindsOf, textsOf } from "@/components/form/fields";
import { pairOf } from "@/components/form/pairs";
import { allow, anyone, deny, routeLimitsFor, servedAt } from "@/lib/access";
import { appliesToField, speaksOf } from "@/lib/authz/rule";
import { posts } from "@/lib/features/posts";
import { roleOptions, rolesOnOffer } from "@/lib/features/roles/options";
import { page } from "@/lib/http";
import { readForm } from "@/lib/requests/form-input";
import { ann, withoutTenants } from "./authz/library";
import { callerOf, withDemo } from "./calls";

// Features that people wrote from an earlier manual still use these names.

vi.mock("next/headers", () => ({ headers: async () => new Headers() }));
vi.mock("@/lib/requests/checks", async (original) => ({ ...(await original()), getCaller: () => callerOf("member") }));

withDemo();

test.each([
  ["servedAt", servedAt, routeLimitsFor],
  ["speaksOf", speaksOf, appliesToField],
  ["rolesOnOffer", rolesOnOffer, roleOptions],
])("%s is the function that replaced it", (_, alias, current) => {
  expect(alias).toBeTypeOf("function");
  expect(alias).toBe(current);
});

test("deny rules in the policy option `standing` still apply, alone or with `extraRules`", () => {
  const denying = (denied) => (action) => (action === denied ? [deny(action, "closed", anyone)] : []);
  const allowedWith = (options) => {
    const actions = ["view", "update", "delete"];
    const policy = withoutTenants().policy("Book", options, () => [allow(actions, "open", anyone)]);
    return actions.filter((action) => policy.for(ann).canSome(action));
  };
  expect(allowedWith({ standing: denying("update") })).toEqual(["view", "delete"]);
  expect(allowedWith({ standing: denying("update"), extraRules: denying("delete") })).toEqual(["view"]);
});

test("a page's `ask` and `offer` give what `load` and `pickerOptions` give", async () => {
  const render = vi.fn(() => null);
  await page(posts.list, render)({ params: Promise.resolve({ org: "acme" }), searchParams: Promise.resolve({}) });
  const [{ ask, load, offer, pickerOptions }] = render.mock.calls[0];

  const [list, options] = [await ask(posts.list), await offer("people")];
  expect([list.items, options.choices]).not.toContainEqual([]);
  expect([list, options]).toEqual([await load(posts.list), await pickerOptions("people")]);
});

test("a form still takes a list as `lines`, and `pairs` written as type=value", async () => {
  const tags = { name: "tags", type: "lines", value: ["red", "green"] };
  const form = new FormData();
  form.set("tags", textsOf(tags)[0]);
  expect(await readForm(form, { kinds: kindsOf([tags]) })).toEqual({ tags: ["red", "green"] });
  expect(textsOf({ type: "pairs", value: ["key=a=b"] }).map(pairOf)).toEqual([["key", "a=b"]]);
});
