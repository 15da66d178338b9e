import { all, allow, attribute, createAuthz, signedIn } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const me = attribute("you", (caller: Caller) => caller?.id);

export const taskPolicy = authz.policy("Task", { actions: ["view", "update"] }, (task) => [
  allow("view", "not private", all(signedIn, task.isPrivate.is(false))),
  allow(["view", "update"], "assignee", task.assigneeId.is(me)),
]);
