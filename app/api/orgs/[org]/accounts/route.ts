import { accounts } from "@/lib/features/accounts";
import { route } from "@/lib/http";

export const GET = route(accounts.list);
export const POST = route(accounts.create);
