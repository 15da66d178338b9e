import type { EditorView } from "@codemirror/view";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { PARTS, type Part } from "@/lib/playground/example";
import type { Opened } from "@/lib/playground/link";
import type { Fault } from "@/lib/playground/report";
import { createEditor, goToLine, markError } from "./code-mirror";

const TABS = { policy: "Policy", callers: "Callers", records: "Records", schema: "Schema" };

const HINTS = {
  policy: "TypeScript, as it goes into your app. Types aren’t checked here.",
  callers: "Each caller as getCaller would return them. Null is a signed-out visitor.",
  records: "Each record needs the columns and related records that the rules read.",
  schema: "The Prisma models that the policy can use. They can’t be edited here.",
};

type Tab = keyof typeof TABS;

interface Props {
  /** The editors keep the text from here on. */
  readonly start: Opened;
  readonly fault: Fault | undefined;
  readonly onChange: (part: Part, text: string) => void;
}

export function Editors({ start, fault, onChange }: Props): ReactNode {
  const [tab, setTab] = useState<Tab>("policy");
  const frame = useRef<HTMLElement>(null);
  const views = useRef(new Map<Part, EditorView>());
  const changed = useEffectEvent(onChange);

  useEffect(() => {
    const own = views.current;
    for (const part of PARTS) {
      const parent = frame.current?.querySelector(`[data-part=${part}]`);
      if (parent)
        own.set(
          part,
          createEditor(parent, TABS[part], start.code[part], (text) => changed(part, text)),
        );
    }
    return () => own.forEach((view) => view.destroy());
  }, [start]);

  useEffect(() => {
    for (const [part, view] of views.current) {
      markError(view, fault?.at?.part === part ? fault.at.line : undefined, fault?.message ?? "");
    }
  }, [fault]);

  function show({ part, line }: NonNullable<Fault["at"]>): void {
    flushSync(() => setTab(part));
    const view = views.current.get(part);
    if (view) goToLine(view, line);
  }

  const at = fault?.at;
  return (
    <section ref={frame} aria-label="Code" className="card p-0">
      <div className="flex gap-1 border-b border-line p-2">
        {(Object.keys(TABS) as Tab[]).map((one) => (
          <button
            key={one}
            type="button"
            aria-pressed={one === tab}
            onClick={() => setTab(one)}
            className="rounded-lg px-2.5 py-1.5 text-sm font-medium text-muted hover:text-ink aria-pressed:bg-tint aria-pressed:text-ink"
          >
            {TABS[one]}
          </button>
        ))}
      </div>
      <p className="border-b border-line px-4 py-2 text-xs text-muted">{HINTS[tab]}</p>
      {/* An iPhone zooms in on any field whose text is smaller than 16 px. */}
      {PARTS.map((part) => (
        <div
          key={part}
          data-part={part}
          hidden={part !== tab}
          className="text-[13px] *:max-h-[45dvh] lg:*:max-h-[70dvh] pointer-coarse:text-base"
        />
      ))}
      <pre hidden={tab !== "schema"} tabIndex={0} className="overflow-x-auto p-4 text-[13px] leading-relaxed">
        {start.example.models}
      </pre>
      <div role="status" aria-label="Error">
        {fault && (
          <p className="notice notice-bad m-2">
            {at && (
              <button type="button" className="mr-1 font-semibold underline" onClick={() => show(at)}>
                {TABS[at.part]}, line {at.line}:
              </button>
            )}
            {fault.message}
          </p>
        )}
      </div>
    </section>
  );
}
