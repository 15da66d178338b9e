import { serveAuth } from "@/lib/authentication/next-auth-routes";
import { site } from "@/lib/features/site";
import { route } from "@/lib/guards";

export const GET = route(site.readAuth, ({ request, body }) => serveAuth(request, body));
export const POST = route(site.postAuth, ({ request, body }) => serveAuth(request, body));
