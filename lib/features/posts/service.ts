import { recordChange } from "@/lib/audit/events";
import { type Caller, idOf } from "@/lib/auth/caller";
import { searchText } from "@/lib/base/search";
import { db } from "@/lib/db";
import { authorize } from "@/lib/endpoints/authorize";
import type { Call } from "@/lib/endpoints/endpoint";
import { records } from "@/lib/service/records";
import { NEXT_VERSION, write } from "@/lib/endpoints/write";
import { postPolicy } from "./policy";
import type { NewPost, PostChanges, PostItem } from "./schema";

export const postRecords = records({
  policy: postPolicy,
  load: (query) => db().post.findMany({ ...query, include: { author: { select: { name: true } } } }),
  count: (query) => db().post.count(query),
  label: (post) => post.title,
  show: ({ title, body, status, authorId, author, createdAt, version }) => ({
    title,
    body,
    status,
    authorId,
    authorName: author.name,
    createdAt: createdAt.toISOString(),
    version,
  }),
});

export function createPost(caller: Caller, { input }: Call<NewPost>): Promise<PostItem> {
  return write(caller, async (caller) => {
    const data = { ...input, orgId: caller.orgId, authorId: idOf(caller), search: searchText(input.title, input.body) };
    authorize(caller, postPolicy, "create", data);
    const { id } = await db().post.create({ data });
    await recordChange(caller, "post.create", id);
    return postRecords.written(caller, id);
  });
}

// #region update-post
export function updatePost(caller: Caller, { id, version, input }: Call<PostChanges>): Promise<PostItem> {
  return write(caller, async (caller) => {
    const { title, body } = { ...(await postRecords.require(caller, "update", { id, version })), ...input };
    await db().post.update({ where: { id }, data: { ...input, search: searchText(title, body), ...NEXT_VERSION } });
    await recordChange(caller, "post.update", id, input);
    return postRecords.written(caller, id);
  });
}
// #endregion

export function deletePost(caller: Caller, { id, version }: Call): Promise<void> {
  return write(caller, async (caller) => {
    await postRecords.require(caller, "delete", { id, version });
    await db().post.delete({ where: { id } });
    await recordChange(caller, "post.delete", id);
  });
}
