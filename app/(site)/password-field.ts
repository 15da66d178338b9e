import type { FieldSpec } from "@/components/form/fields";

export function newPasswordField(label: string): FieldSpec {
  return {
    name: "password",
    label,
    type: "password",
    autoComplete: "new-password",
    hint: "At least 10 characters. A few unrelated words work well.",
  };
}
