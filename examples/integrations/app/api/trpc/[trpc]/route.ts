import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { anyone } from "@/lib/authz-next";
import { route } from "@/lib/guards";
import { appRouter } from "@/lib/router";
import type { Context } from "@/lib/trpc";

function serve({ request, caller, db }: Context & { request: Request }): Promise<Response> {
  return fetchRequestHandler({
    endpoint: "/api/trpc",
    req: request,
    router: appRouter,
    createContext: () => ({ caller, db }),
    onError: ({ error }) => {
      if (error.code === "INTERNAL_SERVER_ERROR") console.error(error);
    },
  });
}

export const GET = route(anyone, serve);
export const POST = route(anyone, serve);
