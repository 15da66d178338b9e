import { posts } from "@/lib/features/posts";
import { route } from "@/lib/http";

export const GET = route(posts.list);
export const POST = route(posts.create);
