import { type Fact, allow, any, attribute, createAuthz, deny, fact } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string; role: string } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const me = attribute("you", (caller: Caller) => caller?.id);
const role = (name: string): Fact<Caller> => fact(`you have the ${name} role`, (caller) => caller?.role === name);

export const feedbackPolicy = authz.policy("Feedback", { actions: ["view", "create"] }, (feedback) => [
  allow("create", "anyone signed in", feedback.authorId.is(me)),
  deny("create", "leadership", any(role("admin"), role("owner"))).because("Feedback comes from staff."),
  allow("view", "hr", role("hr")),
]);
