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

/** A password manager saves a password under the address that it finds in the same form. */
export function usernameField(email: string | null): FieldSpec {
  return { name: "email", label: "Email", type: "email", value: email, readOnly: true, autoComplete: "username" };
}
