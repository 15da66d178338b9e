import { posts } from "@/lib/features/posts";
import { route } from "@/lib/guard";

export const GET = route(posts.list);
export const POST = route(posts.create);
