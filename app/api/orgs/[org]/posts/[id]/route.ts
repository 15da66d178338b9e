import { posts } from "@/lib/features/posts";
import { route } from "@/lib/guards";

export const GET = route(posts.read);
export const PATCH = route(posts.update);
export const DELETE = route(posts.delete);
