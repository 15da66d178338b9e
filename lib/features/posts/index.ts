import { collection, pagesOf } from "@/lib/endpoints/collection";
import type { Feature } from "@/lib/endpoints/endpoint";
import { membersOrPublic } from "@/lib/endpoints/gate";
import { postPolicy } from "./policy";
import { newPost, postChanges, postItem } from "./schema";
import { createPost, deletePost, postRecords, updatePost } from "./service";

const endpoints = collection("posts", postPolicy, postItem);

export const posts = {
  list: endpoints.list(postRecords),
  read: endpoints.read(postRecords, membersOrPublic),
  create: endpoints.create(newPost, createPost),
  update: endpoints.update(postChanges, updatePost),
  delete: endpoints.delete(deletePost),
};

export const postsFeature: Feature = {
  api: Object.values(posts),
  pages: pagesOf("posts", posts),
  records: [postRecords],
};
