import { pickerChoices } from "@/lib/features/choices";
import { route } from "@/lib/http";

export const GET = route(pickerChoices);
