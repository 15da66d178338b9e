import { type Caller, idOf } from "@/lib/auth/caller";
import { searchText } from "@/lib/base/search";
import type { Call } from "@/lib/endpoints/endpoint";
import { NEXT_VERSION, write } from "@/lib/endpoints/write";
import { records } from "../records";
import { scoped } from "../scoped";
import { NAME } from "../users/name";
import { postPolicy } from "./policy";
import type { NewPost, PostChanges, PostItem } from "./schema";

const include = { author: NAME };

export const postRecords = records(postPolicy, {
  include,
  draft: (caller) => ({ authorId: caller.id }),
  label: (post) => post.title,
  show: ({ title, body, status, authorId, author, createdAt, version }) => ({
    title,
    body,
    status,
    authorId,
    authorName: author?.name,
    createdAt: createdAt.toISOString(),
    version,
  }),
});

export function createPost(caller: Caller, { input }: Call<NewPost>): Promise<PostItem> {
  return write(caller, async (caller) => {
    const data = { ...input, orgId: caller.orgId, authorId: idOf(caller), search: searchText(input.title, input.body) };
    return postRecords.written(caller, await scoped(caller).post.create({ data, include }));
  });
}

export function updatePost(caller: Caller, { id, version, input }: Call<PostChanges>): Promise<PostItem> {
  return write(caller, async (caller) => {
    const { title, body } = { ...(await postRecords.require(caller, "update", { id, version })), ...input };
    const data = { ...input, search: searchText(title, body), ...NEXT_VERSION };
    return postRecords.written(caller, await scoped(caller).post.update({ where: { id }, data, include }));
  });
}

export function deletePost(caller: Caller, { id, version }: Call): Promise<void> {
  return write(caller, async (caller) => {
    await postRecords.require(caller, "delete", { id, version });
    await scoped(caller).post.delete({ where: { id } });
  });
}
