import { scopeOf } from "@/lib/access/route-limits";
import { recordAccessChange } from "@/lib/audit/events";
import { type Caller, idOf } from "@/lib/auth/caller";
import { TOKEN_PREFIX } from "@/lib/auth/credential";
import { unique, without, words } from "@/lib/base/lists";
import { invalid } from "@/lib/base/problem";
import { searchText } from "@/lib/base/search";
import { digest, newSecret } from "@/lib/base/secrets";
import { db } from "@/lib/db";
import { authorize } from "@/lib/endpoints/authorize";
import type { Call, Catalog } from "@/lib/endpoints/endpoint";
import { records } from "@/lib/service/records";
import { changeAccess, write } from "@/lib/endpoints/write";
import { tokenPolicy } from "./policy";
import type { NewToken, TokenItem } from "./schema";

export const tokenRecords = records({
  policy: tokenPolicy,
  load: (query) =>
    db().token.findMany({ ...query, include: { holder: { select: { user: { select: { name: true } } } } } }),
  count: (query) => db().token.count(query),
  label: (token) => token.name,
  show: ({ name, scopes, holderId, holder, expiresAt, lastUsedAt }) => ({
    name,
    scopes: words(scopes),
    holderId,
    holderName: holder.user.name,
    expiresAt: expiresAt.toISOString(),
    lastUsedAt: lastUsedAt?.toISOString() ?? null,
  }),
});

/** The scopes that some route asks for. */
export function knownScopes({ api }: Catalog): string[] {
  return unique(api.flatMap(({ route, writes }) => scopeOf(route, writes) ?? []));
}

export function createToken(caller: Caller, { input, catalog }: Call<NewToken>): Promise<TokenItem> {
  return write(caller, async (caller) => {
    const { name, scopes, expiresAt } = input;
    const data = {
      orgId: caller.orgId,
      holderId: idOf(caller),
      name,
      scopes: scopes.join(" "),
      expiresAt,
      search: searchText(name),
    };
    authorize(caller, tokenPolicy, "create", data);
    const [unknown] = without(scopes, knownScopes(catalog));
    if (unknown !== undefined) throw invalid("scopes", `"${unknown}" is not a scope. Write one such as products:read.`);

    const token = TOKEN_PREFIX + newSecret();
    const { id } = await db().token.create({ data: { ...data, hash: digest(token) } });
    await recordAccessChange(caller, { action: "token.create", target: id, label: name, after: { scopes, expiresAt } });
    return { ...(await tokenRecords.written(caller, id)), token };
  });
}

export function revokeToken(caller: Caller, { id, version }: Call): Promise<void> {
  return changeAccess(caller, async (caller) => {
    const { name, scopes, holder, holderId } = await tokenRecords.require(caller, "delete", { id, version });
    await db().token.delete({ where: { id } });
    await recordAccessChange(caller, {
      action: "token.delete",
      target: id,
      label: name,
      before: { scopes: words(scopes), holder: holder.user.name, holderId },
    });
  });
}
