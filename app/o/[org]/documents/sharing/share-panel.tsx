import type { ReactNode } from "react";
import type { FieldSpec } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import type { PickerOptions } from "@/lib/features/choices/schema";
import { folders } from "@/lib/features/folders";
import { shares } from "@/lib/features/shares";
import { type ItemKind, isPermanentManager } from "@/lib/features/shares/item";
import { mayTakeOverBelow } from "@/lib/features/shares/ownership";
import type { PageContext } from "@/lib/requests/page-context";
import { AccessBelow } from "./access-below";
import { AccessRow } from "./access-row";
import { ACTIONS, expiryFields } from "./forms";

const LEVEL_FIELD: FieldSpec = {
  name: "level",
  label: "Level",
  type: "select",
  choices: [
    { value: "viewer", label: "Viewer: reads" },
    { value: "editor", label: "Editor: also edits, and adds to a folder" },
    { value: "manager", label: "Manager: also shares, moves, locks and deletes" },
  ],
};

/** Who has access to the page's folder or document, and the forms that change it. A 403 unless the caller manages it. */
export async function sharePanel(kind: ItemKind, context: PageContext): Promise<ReactNode> {
  const { caller, id, params, load, pickerOptions, may } = context;
  const { items, below: inside = [], moreBelow = false } = await load(shares[kind].access, {});
  const entries = inside.filter(({ userId }) => userId !== caller.id);
  const mayTakeOver = entries.length > 0 && may(folders.update) && (await mayTakeOverBelow(caller, id));
  const below = { entries, isPartial: moreBelow, mayTakeOver };
  const mayGrant = await isPermanentManager(caller, { kind, id });
  const direct = items.filter(({ inherited }) => !inherited);
  // Someone who made a whole branch owns every folder in it. The nearest says enough.
  const owners = items.filter(({ shareId }) => shareId === null);
  const shown = items.filter(
    (entry) => entry.shareId !== null || owners.find((one) => one.userId === entry.userId) === entry,
  );
  const taken = [caller.id, ...direct.map(({ userId, teamId }) => userId ?? teamId)];
  const notYetShared = (offering: PickerOptions): PickerOptions => ({
    ...offering,
    choices: offering.choices.filter(({ value }) => !taken.includes(value)),
  });
  const addition = (summary: string, submit: string, field: FieldSpec): ReactNode =>
    field.choices?.length !== 0 && (
      <details name="audience" className="py-2.5">
        <summary className="text-sm font-medium">{summary}</summary>
        <div className="mt-3">
          <Form
            action={ACTIONS[kind].create}
            params={params}
            submit={submit}
            fields={[field, LEVEL_FIELD, ...expiryFields("Optional, and not for a manager. Such as 25 March 2027.")]}
          />
        </div>
      </details>
    );
  const pick = { type: "select", prompt: "Choose…" } as const;

  return (
    <>
      <section aria-label="Who has access" className="space-y-1">
        <h3>Who has access</h3>
        <ul className="divide-y divide-line">
          {shown.map((entry, at) => (
            <AccessRow
              key={entry.shareId ?? at}
              kind={kind}
              entry={entry}
              context={context}
              mayGrant={mayGrant}
              below={below}
            />
          ))}
        </ul>
        <p className="text-sm text-muted">
          The highest level applies. Anyone with the permission to manage every document is a manager too.
        </p>
      </section>
      <AccessBelow below={below} context={context} />
      {mayGrant && may(shares[kind].create) && (
        <section aria-label="Give access">
          <h3>Give access</h3>
          <div className="divide-y divide-line">
            {addition("To a person", "Share with this person", {
              ...pick,
              name: "userId",
              label: "Person",
              ...notYetShared(await pickerOptions("people")),
            })}
            {addition("To a team", "Share with this team", {
              ...pick,
              name: "teamId",
              label: "Team",
              hint: "The teams below it get the same access.",
              ...notYetShared(await pickerOptions("teams")),
            })}
            {!direct.some(({ everyone }) => everyone) &&
              addition("To every member", "Share with every member", {
                name: "everyone",
                label: "Every member",
                type: "checkbox",
                value: true,
                hidden: true,
              })}
          </div>
        </section>
      )}
    </>
  );
}
