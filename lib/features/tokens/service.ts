import { TZDate } from "@date-fns/tz";
import { scopeOf } from "@/lib/access/route-limits";
import { recordAccessChange } from "@/lib/audit/events";
import { type Caller, idOf } from "@/lib/auth/caller";
import { TOKEN_PREFIX } from "@/lib/auth/credential";
import { daysFromNow } from "@/lib/base/days";
import { expiryFrom } from "@/lib/base/expiry";
import { unique, without, words } from "@/lib/base/lists";
import { invalid } from "@/lib/base/problem";
import { searchText } from "@/lib/base/search";
import { digest, newSecret } from "@/lib/base/secrets";
import type { Call, Catalog } from "@/lib/endpoints/endpoint";
import { changeAccess, revokeAccess } from "@/lib/endpoints/write";
import { records } from "../records";
import { scoped } from "../scoped";
import { NAME, nameOf } from "../users/name";
import { tokenPolicy } from "./policy";
import { type NewToken, type TokenItem, USUAL_TOKEN_DAYS } from "./schema";

const include = { holder: { select: { user: NAME } } };

export const tokenRecords = records(tokenPolicy, {
  include,
  label: (token) => token.name,
  show: ({ name, scopes, holderId, holder, expiresAt, lastUsedAt }) => ({
    name,
    scopes: words(scopes),
    holderId,
    holderName: nameOf(holder?.user),
    expiresAt: expiresAt.toISOString(),
    lastUsedAt: lastUsedAt?.toISOString() ?? null,
  }),
});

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

export function createToken(caller: Caller, { input, catalog }: Call<NewToken>): Promise<TokenItem> {
  return changeAccess(caller, async (caller) => {
    const { name, scopes } = input;
    const expiresAt = expiryOf(input, caller.now);
    const [unknown] = without(scopes, knownScopes(catalog));
    if (unknown !== undefined) throw invalid("scopes", `"${unknown}" is not a scope. Write one such as products:read.`);

    const token = TOKEN_PREFIX + newSecret();
    const data = { name, expiresAt, scopes: scopes.join(" "), hash: digest(token), search: searchText(name) };
    const row = await scoped(caller).token.create({
      data: { ...data, orgId: caller.orgId, holderId: idOf(caller) },
      include,
    });
    await recordAccessChange(caller, {
      action: "token.create",
      target: row.id,
      label: name,
      after: { scopes, expiresAt },
    });
    return { ...(await tokenRecords.written(caller, row)), token };
  });
}

export function revokeToken(caller: Caller, { id, version }: Call): Promise<void> {
  return revokeAccess(caller, async (caller) => {
    const { name, scopes, holder, holderId } = await tokenRecords.require(caller, "delete", { id, version });
    await scoped(caller).token.delete({ where: { id } });
    await recordAccessChange(caller, {
      action: "token.delete",
      target: id,
      label: name,
      before: { scopes: words(scopes), holder: nameOf(holder?.user), holderId },
    });
  });
}
