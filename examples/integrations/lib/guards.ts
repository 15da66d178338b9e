import { createSafeActionClient } from "next-safe-action";
import { getCaller } from "./auth";
import { Problem, createGuards, signedIn } from "./authz-next";
import { policies } from "./policies";
import { prisma } from "./prisma";

export const { page, route, getContext } = createGuards({ getCaller, prisma, policies });

export const safeAction = createSafeActionClient({
  handleServerError(error) {
    if (error instanceof Problem) return error.message;
    console.error(error);
    return "Something went wrong.";
  },
}).use(async ({ next }) => next({ ctx: await getContext(signedIn) }));
