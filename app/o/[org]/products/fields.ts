import type { FieldSpec } from "@/components/form/fields";
import type { PickerOptions } from "@/lib/features/choices/schema";
import type { ProductItem } from "@/lib/features/products/schema";

/** With `readOnly`, the age limit is fixed as well as the category. */
export function productFields(
  categories: PickerOptions & Pick<FieldSpec, "optional" | "readOnly">,
  product?: ProductItem,
): FieldSpec[] {
  return [
    { name: "name", label: "Name", value: product?.name },
    {
      name: "priceCents",
      label: "Price",
      type: "amount",
      value: product?.priceCents,
      hint: "In dollars, such as 1,249.50.",
    },
    {
      name: "categoryId",
      label: "Category",
      type: "select",
      optional: true,
      ...categories,
      value: product?.categoryId,
    },
    {
      name: "ageRestricted",
      label: "Only for people aged 18 or over",
      type: "checkbox",
      value: product?.ageRestricted,
      readOnly: categories.readOnly,
    },
  ];
}
