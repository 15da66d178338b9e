"use server";

import { people } from "@/lib/features/people";
import { action } from "@/lib/http";

export const updatePerson = action(people.update, () => ({ notice: "Saved." }));
