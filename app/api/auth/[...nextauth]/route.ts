import { serveAuth } from "@/lib/auth/next-auth-routes";
import { site } from "@/lib/features/site/gates";
import { handler } from "@/lib/http";

export const GET = handler(site.readAuth, ({ request, body }) => serveAuth(request, body));
export const POST = handler(site.postAuth, ({ request, body }) => serveAuth(request, body));
