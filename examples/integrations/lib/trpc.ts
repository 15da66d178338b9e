import { TRPCError, type TRPC_ERROR_CODE_KEY, initTRPC } from "@trpc/server";
import { Problem } from "./authz-next";
import type { getContext } from "./guards";
import type { Caller } from "./policies";

export interface Context {
  caller: Caller | null;
  db: Awaited<ReturnType<typeof getContext>>["db"];
}

const CODES: Record<number, TRPC_ERROR_CODE_KEY> = {
  400: "BAD_REQUEST",
  401: "UNAUTHORIZED",
  403: "FORBIDDEN",
  404: "NOT_FOUND",
  409: "CONFLICT",
};

const t = initTRPC.context<Context>().create({
  // By default, tRPC sends every error's message, and in development its stack too.
  isDev: false,
  errorFormatter: ({ shape, error }) => ({
    ...shape,
    message: error.cause instanceof Problem ? error.cause.message : error.code,
  }),
});

export const router = t.router;

export const procedure = t.procedure.use(async ({ ctx, next }) => {
  const result = await next();
  const cause = result.ok ? undefined : result.error.cause;
  if (!(cause instanceof Problem)) return result;
  const status = cause.status === 403 && !ctx.caller ? 401 : cause.status;
  throw new TRPCError({ code: CODES[status] ?? "INTERNAL_SERVER_ERROR", cause });
});
