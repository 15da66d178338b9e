import { posts } from "@/lib/features/posts";
import { route } from "@/lib/guards";

export const GET = route(posts.list);
export const POST = route(posts.create);
