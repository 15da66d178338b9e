"use server";

import { posts } from "@/lib/features/posts";
import { action } from "@/lib/guards";

export const createPost = action(posts.create, ({ id }) => ({ goTo: `posts/${id}` }));
export const updatePost = action(posts.update, ({ id }) => ({ goTo: `posts/${id}` }));
export const deletePost = action(posts.delete, () => ({ goTo: "posts" }));
