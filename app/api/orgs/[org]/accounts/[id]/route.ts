import { accounts } from "@/lib/features/accounts";
import { route } from "@/lib/guards";

export const GET = route(accounts.read);
export const PATCH = route(accounts.update);
export const DELETE = route(accounts.delete);
