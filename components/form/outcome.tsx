import type { ReactNode } from "react";
import { CONFIRM_RULE } from "@/lib/base/conflicts";
import type { FormState } from "@/lib/requests/form-state";
import { CopyButton } from "../copy-button";
import { ConfirmIdentity } from "./confirm-identity";

interface Props {
  readonly state: FormState<unknown> | null;
  /** The fields that show their own errors. */
  readonly shown?: readonly string[];
}

/** How a form's last submission went. */
export function Outcome({ state, shown = [] }: Props): ReactNode {
  if (state === null) return null;
  if (state.warning !== undefined) {
    return (
      <p role="alert" className="notice notice-warn">
        {state.warning} Copy what you need before you leave this page.
      </p>
    );
  }
  if (state.status === 200) {
    return (
      state.notice && (
        <div role="status" className="notice notice-good space-y-2">
          <p>{state.notice}</p>
          {state.secret && (
            <p className="flex flex-wrap items-start gap-2">
              <code translate="no" className="min-w-52 flex-1 py-1 break-all">
                {state.secret}
              </code>
              <CopyButton text={state.secret} label="the secret" />
            </p>
          )}
        </div>
      )
    );
  }
  if (state.rule === "step-up") return <ConfirmIdentity message={state.message ?? ""} />;
  if (state.rule === CONFIRM_RULE) {
    return (
      <div className="notice notice-warn space-y-2">
        <p role="alert">{state.message} Nothing is saved yet.</p>
        <label className="flex items-center gap-2 font-medium">
          <input type="checkbox" name="_confirmed" /> Save it anyway
        </label>
      </div>
    );
  }
  const besideFields = state.errors?.every(({ field }) => shown.includes(field.split(".")[0] ?? ""));
  return (
    <div role="alert" className="notice notice-bad">
      {besideFields ? "Nothing was saved. See the marked fields." : state.message}
      {state.status === 412 &&
        (shown.length === 0 ? " The page now shows their version. Look at it, and try again." : <KeptYourText />)}
    </div>
  );
}

function KeptYourText(): ReactNode {
  return (
    <>
      {" "}
      What you changed is still here, and the rest is as they left it.{" "}
      <a href="?" target="_blank" className="underline">
        Open their version
      </a>{" "}
      to compare, or save again.
    </>
  );
}
