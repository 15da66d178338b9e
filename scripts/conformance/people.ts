import { type Fact, attribute, createAuthz, fact } from "@/lib/authz";
import type { DecisionPoint } from "@/lib/features/authzen/decision-point";

/** Neither scenario has tenants, so everything belongs to this one. */
export const TENANT = "interop";

/** A subject of either scenario. */
export interface Person {
  readonly id: string;
  readonly roles: readonly string[];
  readonly email?: string;
  readonly department?: string;
}

export const authz = createAuthz<Person, "tenant">({
  tenant: { column: "tenant", is: attribute("yours", () => TENANT) },
});

export const me = {
  id: attribute("you", (person: Person) => person.id),
  email: attribute("your email", (person: Person) => person.email),
  department: attribute("your department", (person: Person) => person.department),
};

export function role(name: string): Fact<Person> {
  return fact(`you hold the ${name} role`, ({ roles }) => roles.includes(name));
}

export function subjectsOf(people: readonly Person[]): DecisionPoint<Person>["subjects"] {
  return () => Promise.resolve(people.map((person) => ({ id: person.id, subject: person })));
}
