const controlsOf = (form) =>
  form
    .querySelectorAll("input[name], select[name], textarea[name]")
    .filter((control) => !control.hasAttribute("disabled") && !/^(\$|_base$)/.test(control.getAttribute("name")));

const isBox = (control) => control.getAttribute("type") === "checkbox";
const boxValue = (box) => box.getAttribute("value") ?? "on";

/** What a browser would post for an untouched form, as lists by name. */
export function valuesOf(form) {
  const values = {};
  for (const control of controlsOf(form)) (values[control.getAttribute("name")] ??= []).push(...posted(control));
  return values;
}

function posted(control) {
  if (isBox(control)) return control.hasAttribute("checked") ? [boxValue(control)] : [];
  if (control.tagName === "TEXTAREA") return [control.text];
  const source = control.querySelector("option[selected]") ?? control.querySelector("option") ?? control;
  return [source.getAttribute("value") ?? ""];
}

/** Each menu's options, and each group's boxes that can be ticked. */
export function choicesOf(form) {
  const choices = new Map();
  for (const control of controlsOf(form).filter((one) => isBox(one) || one.tagName === "SELECT")) {
    const field = control.getAttribute("name");
    const values = isBox(control)
      ? [...(choices.get(field)?.values ?? []), boxValue(control)]
      : control.querySelectorAll("option:not([disabled])").map((option) => option.getAttribute("value"));
    choices.set(field, { field, values, boxes: isBox(control) });
  }
  return [...choices.values()];
}
