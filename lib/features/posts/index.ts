import { type Feature, NAME, byLabel, hasWord, membersOrPublic, pagesOf, resource } from "@/lib/resources";
import { postPolicy } from "./policy";
import { newPost, postChanges, postItem } from "./schema";

const post = resource(postPolicy, {
  path: "posts",
  item: postItem,
  include: { author: NAME },
  show: ({ author }) => ({ authorName: author?.name }),
  label: ({ title }) => title,
  draft: (caller) => ({ authorId: caller.id }),
  search: ["title", "body"],
  decidesAccess: false,
});

export const posts = {
  list: post.list({
    searchAlso: (word) => [
      { author: hasWord(word) },
      ...byLabel(word, { draft: { status: "draft" }, published: { status: "published" } }),
    ],
  }),
  read: post.read({ entry: membersOrPublic }),
  create: post.create(newPost, ({ db, caller, input }) =>
    db.post.create({ data: { ...input, orgId: caller.orgId, authorId: caller.id } }),
  ),
  update: post.update(postChanges, ({ db, id, input }) => db.post.update({ where: { id }, data: input })),
  delete: post.delete(({ db, id }) => db.post.delete({ where: { id } })),
};

export const postRecords = post.records;

export const postsFeature: Feature = {
  api: Object.values(posts),
  pages: pagesOf("posts", posts),
  records: [postRecords],
};
