import { ACCESS_SENTENCES } from "./access-sentences";
import type { Sentence } from "./clauses";
import { fieldInWords } from "./fields";
import { type Phrase, name, person, record, say } from "./phrase";
import type { LoggedEvent } from "./stored";

/** Changes that "created", "edited" and the like would describe badly. */
const CHANGE_SENTENCES: Readonly<Record<string, Sentence>> = {
  "order.create": ({ target }) => say`placed ${record("order", target)}`,
  "person.update": ({ target }) => say`edited the staff record of ${person(target)}`,
  "message.create": () => say`sent a message in a room`,
  "feedback.create": () => say`sent feedback`,
  "logo.update": () => say`replaced the logo`,
  "logo.delete": () => say`removed the logo`,
};

/** For any type of record, also one that is added later. */
const VERBS = new Map([
  ["create", "created"],
  ["update", "edited"],
  ["delete", "deleted"],
  ["restore", "restored"],
  ["approve", "approved"],
  ["reject", "rejected"],
]);

export const KIND_LABELS: Readonly<Record<string, string | undefined>> = {
  "sign-in": "Sign-in",
  "sign-in-failure": "Failed sign-in",
  refusal: "Refusal",
  access: "Access change",
  change: "Data change",
};

export interface Told {
  readonly sentence: Phrase;
  /** What else the row says, such as which rule refused. */
  readonly note?: string;
}

/**
 * An event in words. One that this version doesn't know is told by its stored action and detail.
 * `summary` is that of the route that a refusal names.
 */
export function tell(event: LoggedEvent, summary?: string): Told {
  const { kind, action, target, detail } = event;
  const actor = actorOf(event);
  if (kind === "sign-in-failure") {
    const account = target.includes("@") ? name(target) : "an unknown account";
    return { sentence: say`Someone failed to sign in as ${account}`, note: detail };
  }
  if (kind === "sign-in") {
    const verb = action === "step-up" ? "confirmed their identity" : "signed in";
    return { sentence: say`${actor} ${verb}${signInMethod(detail)}` };
  }
  if (kind === "refusal") {
    return { sentence: say`${actor} tried to ${attempt(action, summary)} and was refused`, note: whyRefused(detail) };
  }

  const sentences = kind === "access" ? ACCESS_SENTENCES : CHANGE_SENTENCES;
  const [, type = "", verb = ""] = /^(.+)\.([^.]+)$/.exec(action) ?? [];
  const usual = VERBS.has(verb) ? say`${VERBS.get(verb) ?? ""} ${record(type, target)}` : undefined;
  const did = (Object.hasOwn(sentences, action) ? sentences[action]?.(event) : undefined) ?? usual;
  if (did === undefined) return { sentence: say`${actor} performed the action ${name(action)}`, note: detail };

  const listsFields = kind === "change" && verb === "update" && detail !== "";
  return { sentence: say`${actor} ${did}`, note: listsFields ? `Fields saved: ${savedFields(detail)}.` : undefined };
}

function actorOf({ kind, action, actorId, actorName, asId, asName }: LoggedEvent): Phrase {
  if (actorId === null) return [kind === "refusal" ? "Someone who wasn't signed in" : "The site's operator"];
  const actor: Phrase = actorName === null ? person(actorId) : [{ kind: "actor", id: actorId, loggedName: actorName }];
  if (asId === null || action.startsWith("view-as.")) return actor;
  return say`${actor}, viewing as ${person(asId, asName ?? undefined)},`;
}

function signInMethod(detail: string): string {
  if (detail === "password") return " with a password";
  if (detail === "directory") return " through the company directory";
  if (detail === "directory, groups unknown") return " through the company directory, which didn't give their groups";
  return detail === "persona" ? " as a demo persona" : "";
}

/** What a refused route would have done, from the first clause of its summary. */
function attempt(action: string, routeSummary: string | undefined): Phrase {
  if (action === "member.enrol") return say`join through the company directory`;
  const summary = routeSummary?.split(/[.,] | that /)[0];
  if (summary === undefined || /^(Who|AuthZEN)\b/.test(summary)) return say`use ${name(action)}`;
  return [summary.replace(/^./, (letter) => letter.toLowerCase())];
}

const STATUSES = new Map([
  ["401", "Not signed in"],
  ["403", "Not allowed"],
  ["404", "Not found, or hidden from them"],
]);

function whyRefused(detail: string): string {
  const [, status = "", rule, more = ""] =
    /^(\d{3})(?: (?!Further refusals)(.+?))?( Further refusals .*)?$/.exec(detail) ?? [];
  const answer = STATUSES.get(status);
  return answer === undefined ? detail : `${answer}${rule ? `, by the rule “${rule}”` : ""}.${more}`;
}

function savedFields(detail: string): string {
  return detail.split(", ").map(fieldInWords).join(", ");
}
