import { TZDate } from "@date-fns/tz";
import { scopeOf } from "@/lib/access/route-limits";
import { scopeLabel } from "@/lib/access/scope-label";
import { TOKEN_PREFIX } from "@/lib/authentication/credential";
import { daysFromNow, isFuture } from "@/lib/base/days";
import { expiryFrom } from "@/lib/base/expiry";
import { unique, without, words } from "@/lib/base/lists";
import { invalid } from "@/lib/base/problem";
import { digest, newSecret } from "@/lib/base/secrets";
import { type Catalog, type Feature, NAME, nameOf, resource } from "@/lib/resources";
import { tokenPolicy } from "./policy";
import { type NewToken, USUAL_TOKEN_DAYS, newToken, tokenItem } from "./schema";

const HOLDER = { holder: { select: { user: NAME, active: true } } };

const token = resource(tokenPolicy, {
  path: "tokens",
  item: tokenItem,
  include: HOLDER,
  show: ({ scopes, holder, expiresAt }, { now }) => ({
    scopes: words(scopes),
    holderName: nameOf(holder?.user),
    status: !isFuture(expiresAt, now)
      ? ("expired" as const)
      : holder?.active === false
        ? ("suspended" as const)
        : ("active" as const),
  }),
  label: ({ name }) => name,
  search: ["name"],
  related: HOLDER,
  decidesAccess: {
    actions: { create: "gives", delete: "takes" },
    fields: ({ scopes, expiresAt, holder, holderId }, action) => ({
      scopes: words(scopes),
      ...(action === "create" ? { expiresAt } : { holder: holder.user.name, holderId }),
    }),
    label: ({ name }) => name,
    affects: "record",
  },
});

export const tokens = {
  list: token.list({
    searchComputed: () => ({
      textsOf: (items) =>
        items.map(({ holderName, status, scopes }) => [holderName, status, ...scopes, ...scopes.map(scopeLabel)]),
    }),
  }),
  read: token.read(),
  create: token.create(newToken, async ({ db, caller, input, catalog }) => {
    const { name, scopes } = input;
    const expiresAt = expiryOf(input, caller.now);
    const [unknown] = without(scopes, knownScopes(catalog));
    if (unknown !== undefined) throw invalid("scopes", `"${unknown}" is not a scope. Write one such as products:read.`);
    const secret = TOKEN_PREFIX + newSecret();
    const data = {
      name,
      expiresAt,
      scopes: scopes.join(" "),
      hash: digest(secret),
      orgId: caller.orgId,
      holderId: caller.id,
    };
    return { ...(await db.token.create({ data })), shownOnce: { token: secret } };
  }),
  delete: token.delete(({ db, id }) => db.token.delete({ where: { id } })),
};

export const tokensFeature: Feature = { api: Object.values(tokens), pages: { "admin/tokens": tokens.list } };

/** The scopes that at least one route requires. */
export function knownScopes({ api }: Catalog): string[] {
  return unique(api.flatMap(({ route, writes }) => scopeOf(route, writes) ?? []));
}

/** A token's expiry, which can be no later than the end of this day next year. */
function expiryOf({ expiresAt, timeZone = "UTC" }: NewToken, now: Date): Date {
  const expiry = expiryFrom(expiresAt ?? daysFromNow(USUAL_TOKEN_DAYS, now), timeZone, now);
  const today = new TZDate(now, timeZone);
  const latest = new TZDate(today.getFullYear() + 1, today.getMonth(), today.getDate() + 1, timeZone);
  if (expiry >= latest) throw invalid("expiresAt", "Must be within a year.");
  return expiry;
}
