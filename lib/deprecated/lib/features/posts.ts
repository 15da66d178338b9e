import { postRecords as current, posts } from "@/lib/features/posts";
import type { Endpoint } from "@/lib/resources/endpoint";
import { dbFor } from "@/lib/writes/db";
import type { Service } from "../endpoints/endpoint";
import { withWritten } from "./records";

function serviceOf<Input, Output>(endpoint: Endpoint<Input, Output>): Service<Input, Output> {
  return (caller, call) => endpoint.handle({ ...call, caller, db: dbFor(caller) });
}

/** @deprecated Use `postRecords` from `@/lib/features/posts`. */
export const postRecords = withWritten(current);
/** @deprecated Use `posts.create.handle`. */
export const createPost = serviceOf(posts.create);
/** @deprecated Use `posts.update.handle`. */
export const updatePost = serviceOf(posts.update);
/** @deprecated Use `posts.delete.handle`. */
export const deletePost = serviceOf(posts.delete);
