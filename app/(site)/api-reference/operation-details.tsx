import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import type { oas31 } from "zod-openapi";
import { CopyButton } from "@/components/copy-button";
import { Badge } from "@/components/screen";
import { type Field, Fields, type Schema, Shape } from "./fields";

const TONES: Readonly<Record<string, "good" | "warn" | "bad">> = {
  post: "good",
  put: "warn",
  patch: "warn",
  delete: "bad",
};

interface Body {
  readonly content?: Readonly<Record<string, { readonly schema: Schema }>>;
}

/** The parts of an operation that the page shows, as `operationOf` writes them. */
export interface Operation extends Pick<oas31.OperationObject, "operationId" | "summary" | "tags"> {
  readonly description: string;
  readonly "x-token-scope": string | null;
  readonly parameters: readonly (Field & Pick<oas31.ParameterObject, "in">)[];
  readonly requestBody?: Body;
  readonly responses: Readonly<Record<string, Body>>;
}

interface Props {
  readonly method: string;
  readonly path: string;
  readonly operation: Operation;
  readonly curl: string;
}

/** One row that expands to show the rule, the input and the response. It works without JavaScript. */
export function OperationDetails({ method, path, operation, curl }: Props): ReactNode {
  const { operationId, summary, description, parameters, requestBody, responses, "x-token-scope": scope } = operation;
  const options = parameters.filter((parameter) => parameter.in !== "path");
  const body = requestBody?.content?.["application/json"]?.schema;
  const [success = "", ...errors] = Object.keys(responses);
  const reply = responses[success]?.content ?? {};

  return (
    <details id={operationId} className="group text-sm">
      <summary className="flex items-start gap-3 px-4 py-3 hover:bg-canvas">
        <span className="w-16 shrink-0">
          <Badge tone={TONES[method]}>{method.toUpperCase()}</Badge>
        </span>
        <span className="flex min-w-0 flex-1 flex-wrap justify-between gap-x-4">
          <code className="min-w-0 font-semibold">{path}</code> <span className="text-muted">{summary}</span>
        </span>
        <ChevronRight aria-hidden className="mt-0.5 size-4 shrink-0 text-muted group-open:rotate-90" />
      </summary>
      <div className="grid gap-x-8 gap-y-5 px-4 pt-1 pb-5 md:grid-cols-2">
        <div className="flex min-w-0 items-start gap-2 rounded-lg bg-canvas p-3 md:col-span-2">
          <code translate="no" className="min-w-0 flex-1 py-1 text-xs wrap-anywhere">
            {curl}
          </code>
          <CopyButton text={curl} label="the request" />
        </div>
        <div className="min-w-0 space-y-5">
          <Part title="Who may">
            {description.split("\n\n").map((sentence) => (
              <p key={sentence}>{sentence}</p>
            ))}
            <p className="text-muted">A token needs {scope === null ? "no scope" : <code>{scope}</code>}.</p>
          </Part>
          {options.length > 0 && (
            <Part title={method === "get" ? "Query" : "Headers"}>
              <Fields of={options} />
            </Part>
          )}
          {body && (
            <Part title="Body">
              <Shape of={body} />
            </Part>
          )}
        </div>
        <Part title={`Reply: ${success}`}>
          <p className="text-muted">{Object.keys(reply).join(" or ") || "No body"}</p>
          <Shape of={reply["application/json"]?.schema} />
          <p className="text-muted">Errors: {errors.join(", ")}</p>
        </Part>
      </div>
    </details>
  );
}

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="min-w-0 space-y-2">
      <h3>{title}</h3>
      {children}
    </div>
  );
}
