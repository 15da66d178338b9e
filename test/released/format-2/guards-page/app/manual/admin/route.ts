// docs/guards.md: "Entry rules"
import { fact } from "@/lib/authz";
import { route } from "@/lib/guards";
import type { Caller as User } from "@/lib/policies";

const isAdmin = fact<User>("you are an admin", (user) => user.role === "admin");

export const GET = route(isAdmin, ({ caller }) => ({ id: caller.id }));
