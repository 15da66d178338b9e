import { people } from "@/lib/features/people";
import { route } from "@/lib/http";

export const GET = route(people.read);
export const PATCH = route(people.update);
