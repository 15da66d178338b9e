import { Globe, type LucideIcon, User, Workflow } from "lucide-react";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/action-button";
import type { FieldSpec } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Link } from "@/components/link";
import { Badge } from "@/components/screen";
import type { Offering } from "@/lib/features/choices/schema";
import { shares } from "@/lib/features/shares";
import type { ItemKind } from "@/lib/features/shares/item";
import { LEVELS, rankOf } from "@/lib/features/shares/levels";
import type { AccessList } from "@/lib/features/shares/schema";
import type { PageContext } from "@/lib/http/page";
import {
  changeDocumentShare,
  changeFolderShare,
  revokeDocumentShare,
  revokeFolderShare,
  shareDocument,
  shareFolder,
} from "./actions";

const ACTIONS = {
  folder: { create: shareFolder, update: changeFolderShare, delete: revokeFolderShare },
  document: { create: shareDocument, update: changeDocumentShare, delete: revokeDocumentShare },
};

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

type Entry = AccessList["items"][number];

/** Who has access to the page's folder or document, and the forms that change it. A 403 unless the caller manages it. */
export async function sharePanel(kind: ItemKind, context: PageContext): Promise<ReactNode> {
  const { caller, params, ask, offer, may } = context;
  const { items } = await ask(shares[kind].access, {});
  const direct = items.filter(({ inherited }) => !inherited);
  // Someone who made a whole branch owns every folder in it. The nearest says enough.
  const owners = items.filter(({ shareId }) => shareId === null);
  const shown = items.filter(
    (entry) => entry.shareId !== null || owners.find((one) => one.userId === entry.userId) === entry,
  );
  const taken = [caller.id, ...direct.map(({ userId, teamId }) => userId ?? teamId)];
  const notYetShared = (offering: Offering): Offering => ({
    ...offering,
    choices: offering.choices.filter(({ value }) => !taken.includes(value)),
  });
  const addition = (summary: string, submit: string, field: FieldSpec): ReactNode =>
    field.choices?.length !== 0 && (
      <details name="audience" className="py-2.5">
        <summary className="text-sm font-medium">{summary}</summary>
        <div className="mt-3">
          <Form action={ACTIONS[kind].create} params={params} submit={submit} fields={[field, LEVEL_FIELD]} />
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
            <AccessRow key={entry.shareId ?? at} kind={kind} entry={entry} context={context} />
          ))}
        </ul>
        <p className="text-sm text-muted">
          The highest level applies. Anyone with <code>document:manage:any</code> is a manager too.
        </p>
      </section>
      {may(shares[kind].create) && (
        <section aria-label="Give access">
          <h3>Give access</h3>
          <div className="divide-y divide-line">
            {addition("To a person", "Share with this person", {
              ...pick,
              name: "userId",
              label: "Person",
              ...notYetShared(await offer("people")),
            })}
            {addition("To a team", "Share with this team", {
              ...pick,
              name: "teamId",
              label: "Team",
              hint: "The teams below it get the same access.",
              ...notYetShared(await offer("teams")),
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

function AccessRow({ kind, entry, context }: { kind: ItemKind; entry: Entry; context: PageContext }): ReactNode {
  const { caller, may, linkTo } = context;
  const { name, level, userId, teamId, shareId, version, inherited, folder } = entry;
  const Icon: LucideIcon = userId ? User : teamId ? Workflow : Globe;
  const place = folder ? (
    <Link className="link" href={linkTo(`folders/${folder.id}`)}>
      {folder.name}
    </Link>
  ) : inherited ? (
    "a folder above"
  ) : (
    `this ${kind}`
  );
  const params = { ...context.params, shareId: shareId ?? "" };
  // One's own share can only be lowered.
  const otherLevels = LEVELS.filter((other) =>
    userId === caller.id ? rankOf(other) < rankOf(level) : other !== level,
  );
  const [mayChange, mayRevoke] = [may(shares[kind].update), may(shares[kind].delete)];

  return (
    <li className="flex items-start gap-3 py-2.5 text-sm">
      <Icon aria-hidden className="mt-0.5 size-4 shrink-0 text-muted" />
      <div className="min-w-0 flex-1">
        <p className="font-medium">
          {name}
          {userId === caller.id && " (you)"}
        </p>
        <p className="text-muted">
          {shareId === null ? "Owns" : inherited ? "Inherited from" : "Shared on"} {place}
        </p>
        {shareId !== null && !inherited && (mayChange || mayRevoke) && (
          <details className="mt-1">
            <summary className="text-accent">Change</summary>
            <div className="mt-2 flex flex-wrap gap-2">
              {(mayChange ? otherLevels : []).map((other) => (
                <ActionButton
                  key={other}
                  action={ACTIONS[kind].update}
                  params={params}
                  version={version}
                  sets={{ level: other }}
                  label={`Make ${other}`}
                />
              ))}
              {mayRevoke && (
                <ActionButton
                  action={ACTIONS[kind].delete}
                  params={params}
                  version={version}
                  label="Revoke"
                  confirm={`Stop sharing this ${kind} with ${name}? If this share is what gives you access, you lose it too.`}
                />
              )}
            </div>
          </details>
        )}
      </div>
      <Badge>{level}</Badge>
    </li>
  );
}
