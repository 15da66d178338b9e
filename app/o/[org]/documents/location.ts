import type { FieldSpec } from "@/components/form/fields";
import { IDENTIFIER } from "@/lib/base/input";
import type { Crumb } from "@/lib/features/folders/location";
import type { PageContext } from "@/lib/requests/page-context";

export function breadcrumbs(
  { linkTo }: PageContext,
  crumbs: readonly Crumb[],
): { href: string | undefined; label: string }[] {
  return [
    { href: linkTo("documents"), label: "Documents" },
    ...crumbs.map(({ id, name }) => ({ href: linkTo(`folders/${id}`), label: name })),
  ];
}

/** The picker for the folder that something is in. `folderId` is the folder that is being moved, if one is. */
export async function locationField(
  { pickerOptions }: PageContext,
  { name, value, folderId }: { name: string; value: string | null | undefined; folderId?: string },
): Promise<FieldSpec> {
  // For a new item it comes from the address.
  const current = value && IDENTIFIER.test(value) ? value : null;
  return {
    name,
    label: "In folder",
    type: "select",
    optional: true,
    value: current,
    hint: "Whoever has access to that folder has the same access to this. None is the top level.",
    ...(await pickerOptions("destinations", { current, about: folderId })),
  };
}
