import { type Caller, allow, any, anyone, authz, inBrowser, isMember, isSuperuser, postsArePublic } from "@/lib/access";
import type { Condition } from "@/lib/authz";
import { type PolicyRule, canSome } from "@/lib/authz-next/entry-rule";

// The kit's main entry point loads Next.js, and scripts load the features too.
export { canSome };

/** The rule for using an endpoint at all. `db` then decides which records the caller can reach. */
export type EntryRule = PolicyRule<Caller>;

/** An entry rule of its own, for a page or a section that is not about one kind of record. */
export function requires(name: string, condition: Condition<Caller>): EntryRule {
  const rule = canSome(
    authz.model("route").policy({ actions: ["use"], rules: () => [allow("use", name, condition)] }),
    "use",
  );
  return { ...rule, explain: (caller) => ({ ...rule.explain(caller), rule: name }) };
}

/** Being public is a rule like any other, and has to be written down with its reason. */
export function isPublic(why: string): EntryRule {
  return requires(`public: ${why}`, anyone);
}

export const signedIn: EntryRule = requires("signed in", inBrowser);
export const members: EntryRule = requires("member", any(isMember, isSuperuser));
export const membersOrPublic: EntryRule = requires(
  "member, or public posts",
  any(isMember, isSuperuser, postsArePublic),
);
