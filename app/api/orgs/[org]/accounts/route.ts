import { accounts } from "@/lib/features/accounts";
import { route } from "@/lib/guards";

export const GET = route(accounts.list);
export const POST = route(accounts.create);
