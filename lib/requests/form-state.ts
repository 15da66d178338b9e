import type { FieldError } from "@/lib/base/problem";
import type { Base } from "./form-input";

/** What follows a successful action. */
export interface Outcome<Data = never> {
  /** A path below the organization, or a whole address. Without one the form stays where it is. */
  readonly goTo?: string;
  readonly notice?: string;
  /** Shown once, with a button to copy it. */
  readonly secret?: string;
  /** What the secret belongs to, such as its record's id. It is hidden once another form has changed one of these. */
  readonly secretOf?: readonly string[];
  readonly data?: Data;
  /** The record was saved, but the caller can't open it. The page stays as it is, with what they typed. */
  readonly warning?: string;
}

export interface FormState<Data = never> extends Outcome<Data> {
  /** The status that the API would have given. */
  readonly status: number;
  readonly message?: string;
  readonly rule?: string;
  readonly errors?: readonly FieldError[];
  readonly typed?: Readonly<Record<string, readonly string[]>>;
  readonly base?: Base;
  readonly version?: number;
}

export type FormAction<Data = never> = (previous: FormState<Data> | null, form: FormData) => Promise<FormState<Data>>;
