import { people } from "@/lib/features/people";
import { route } from "@/lib/guards";

export const GET = route(people.read);
export const PATCH = route(people.update);
