import type { Caller } from "@/lib/auth/caller";
import { type Call, type Endpoint, type Feature, endpoint } from "@/lib/endpoints/endpoint";
import { type Gate, maySome, members } from "@/lib/endpoints/gate";
import { type ListQuery, type Page, listQuery, pageOf } from "@/lib/endpoints/paging";
import { listAccess } from "./access-list";
import type { Item, ItemKind } from "./item";
import {
  type AccessList,
  type NewShare,
  type ShareChanges,
  type ShareItem,
  accessList,
  newShare,
  shareChanges,
  shareItem,
} from "./schema";
import { SHARE_POLICIES, createShare, deleteShare, listShares, readShare, updateShare } from "./service";

export type ShareEndpoints = Readonly<{
  list: Endpoint<ListQuery, Page<ShareItem>>;
  read: Endpoint<unknown, ShareItem>;
  create: Endpoint<NewShare, ShareItem>;
  update: Endpoint<ShareChanges, ShareItem>;
  delete: Endpoint<unknown, void>;
  access: Endpoint<unknown, AccessList>;
}>;

/** Folders and documents are shared in the same way, each below its own address. */
function sharesOf(kind: ItemKind): ShareEndpoints {
  const path = `${kind}s/[id]/shares`;
  const toShares = (action: "view" | "create" | "update" | "delete"): Pick<Gate, "entry" | "about"> => ({
    entry: members,
    about: maySome(SHARE_POLICIES[kind], action),
  });
  const onItem =
    <Input, Output>(service: (caller: Caller, item: Item, call: Call<Input>) => Promise<Output>) =>
    (caller: Caller, call: Call<Input>): Promise<Output> =>
      service(caller, { kind, id: call.id }, call);

  return {
    list: endpoint(`GET ${path}`, {
      summary: `List a ${kind}'s own shares`,
      ...toShares("view"),
      input: listQuery,
      output: pageOf(shareItem),
      run: onItem(listShares),
    }),
    read: endpoint(`GET ${path}/[shareId]`, {
      summary: `Read one share of a ${kind}`,
      ...toShares("view"),
      output: shareItem,
      run: onItem(readShare),
    }),
    create: endpoint(`POST ${path}`, {
      summary: `Share a ${kind} with a person, a team or every member`,
      ...toShares("create"),
      input: newShare,
      output: shareItem,
      status: 201,
      run: onItem(createShare),
    }),
    update: endpoint(`PATCH ${path}/[shareId]`, {
      summary: `Change the level or the expiry of a ${kind}'s share`,
      ...toShares("update"),
      input: shareChanges,
      output: shareItem,
      run: onItem(updateShare),
    }),
    delete: endpoint(`DELETE ${path}/[shareId]`, {
      summary: `Revoke a ${kind}'s share`,
      ...toShares("delete"),
      run: onItem(deleteShare),
    }),
    access: endpoint(`GET ${kind}s/[id]/access`, {
      summary: `List who has access to a ${kind}, and where that comes from`,
      ...toShares("view"),
      repeats: `GET ${path}`,
      output: accessList,
      run: onItem(listAccess),
    }),
  };
}

export const shares = { folder: sharesOf("folder"), document: sharesOf("document") };

export const sharesFeature: Feature = {
  api: [...Object.values(shares.folder), ...Object.values(shares.document)],
  pages: { "folders/[id]/shares": shares.folder.list, "documents/[id]/shares": shares.document.list },
};
