import type { ReactNode } from "react";
import { Link } from "@/components/link";
import { Moment } from "@/components/moment";
import { Badge } from "@/components/screen";
import type { Part } from "@/lib/audit/phrase";
import { KIND_LABELS } from "@/lib/audit/sentences";
import type { DescribedEvent } from "@/lib/features/audit/describe";
import { accountMark } from "@/lib/features/audit/people-names";
import type { PageContext } from "@/lib/requests/page-context";

interface Props extends Pick<PageContext, "linkTo"> {
  readonly event: DescribedEvent;
}

const TONES: Readonly<Record<string, "bad" | "warn" | undefined>> = {
  "sign-in-failure": "bad",
  refusal: "bad",
  access: "warn",
};

/** One event: its sentence, who and when, and what it changed. */
export function Event({ event, linkTo }: Props): ReactNode {
  const { sentence, note, effects, changes, kind, at, actorId, actorEmail, superuser } = event;
  return (
    <div className="space-y-1.5 wrap-anywhere">
      <p>
        <Words parts={sentence} linkTo={linkTo} />. {note && <span className="text-muted">{note}</span>}
      </p>
      {effects.map((effect, at) => (
        <p key={at} className="text-sm text-muted">
          <Words parts={effect} linkTo={linkTo} />.
        </p>
      ))}
      <p className="flex flex-wrap items-center gap-x-3 gap-y-1 text-xs text-muted">
        <Badge tone={TONES[kind]}>{KIND_LABELS[kind] ?? kind}</Badge>
        {superuser && <Badge tone="warn">Superuser</Badge>}
        <Moment at={at} />
        {/* Anyone can take any name, so every row also says which account acted. */}
        {actorId && <span translate="no">{actorEmail ?? `No address on record (${accountMark(actorId)})`}</span>}
      </p>
      <div className="flex flex-wrap gap-x-4 gap-y-1 text-xs *:open:basis-full">
        {changes.length > 0 && (
          <details>
            <summary className="w-fit py-1 font-medium text-accent">Before and after</summary>
            <Changes event={event} linkTo={linkTo} />
          </details>
        )}
        <details className="min-w-0">
          <summary className="w-fit py-1 text-muted">Technical details</summary>
          <Stored event={event} />
        </details>
      </div>
    </div>
  );
}

function Words({ parts, linkTo }: { parts: readonly Part[] } & Pick<Props, "linkTo">): ReactNode {
  return parts.map((part, at) => {
    if (typeof part === "string") return part;
    if (part.kind === "moment") return <Moment key={at} at={part.at} />;
    if (part.kind === "aside") {
      return (
        <span key={at} className="text-muted">
          {" "}
          (<bdi>{part.text}</bdi>)
        </span>
      );
    }
    const href = part.path && linkTo(part.path);
    return (
      <bdi key={at} className="font-semibold">
        {href ? (
          <Link className="link" href={href}>
            {part.text}
          </Link>
        ) : (
          part.text
        )}
      </bdi>
    );
  });
}

function Changes({ event: { changes }, linkTo }: Props): ReactNode {
  const side = (values: readonly (readonly Part[])[], Mark: "del" | "ins", unchanged: number): ReactNode => (
    <dd className="flex min-w-0 flex-wrap content-start items-baseline gap-1">
      <span className="w-full text-muted">{Mark === "del" ? "Before" : "After"}</span>
      {values.map((parts, at) => (
        <Mark key={at} className={`badge no-underline ${Mark === "del" ? "badge-bad" : "badge-good"}`}>
          <Words parts={parts} linkTo={linkTo} />
        </Mark>
      ))}
      {unchanged > 0 && <span className="py-0.5 text-muted">{unchanged} unchanged</span>}
      {values.length + unchanged === 0 && <span className="py-0.5">None</span>}
    </dd>
  );
  return (
    <dl className="mt-1 max-w-3xl divide-y divide-line rounded-lg border border-line">
      {changes.map(({ label, before, after, unchanged }) => (
        <div key={label} className="grid grid-cols-2 gap-x-4 gap-y-1 px-3 py-2 sm:grid-cols-[9rem_1fr_1fr]">
          <dt className="col-span-2 font-medium sm:col-span-1">{label}</dt>
          {side(before, "del", unchanged)}
          {side(after, "ins", unchanged)}
        </div>
      ))}
    </dl>
  );
}

/** The row as the API gives it. */
function Stored({
  event: { id, action, target, detail, actorId, asId, before, after },
}: Pick<Props, "event">): ReactNode {
  const stored = { id, action, target, detail, actorId, asId, before, after };
  const lines = Object.entries(stored).flatMap(([field, value]) => (value ? `${field}: ${JSON.stringify(value)}` : []));
  return <pre className="mt-1 rounded-lg bg-canvas p-3 whitespace-pre-wrap">{lines.join("\n")}</pre>;
}
