import { whyHidden } from "@/components/controls";
import type { FieldSpec } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { Status } from "@/components/status";
import { Why } from "@/components/why";
import { Can } from "@/lib/authz-next";
import type { PickerOptions } from "@/lib/features/choices/schema";
import { explainFields, people, personRecords } from "@/lib/features/people";
import type { PersonItem } from "@/lib/features/people/schema";
import { page } from "@/lib/guards";
import { updatePerson } from "../actions";

const DATE_HINT = "Such as 2026-03-25 or 25 March 2026.";

const FIELDS = [
  { name: "name", label: "Name" },
  { name: "phone", label: "Phone" },
  { name: "jobTitle", label: "Job title" },
  { name: "managerId", label: "Manager", type: "select" },
  { name: "birthDate", label: "Birth date", hint: DATE_HINT },
  { name: "contractEnd", label: "Contract end", hint: DATE_HINT },
  { name: "salaryCents", label: "Annual salary", type: "amount" },
] as const;

/** One form for every role. A field is absent if it was not sent, and read-only unless the policy says otherwise. */
function fieldsFor(person: PersonItem, managers: PickerOptions): FieldSpec[] {
  return FIELDS.filter(({ name }) => name in person).map((field) => ({
    ...field,
    optional: true,
    value: person[field.name],
    readOnly: !person.writable.includes(field.name),
    ...(field.name === "managerId" && managers),
  }));
}

export default page(people.read, async ({ caller, id, params, load, pickerOptions, linkTo }) => {
  const person = await load(people.read);
  const managers = await pickerOptions("people", { about: id, current: person.managerId });
  const byField = await explainFields(caller, id);
  return (
    <Screen
      narrow
      title={person.name ?? "Person"}
      lead={
        <>
          {person.jobTitle} {!person.active && <Status is="suspended" />}
        </>
      }
      back={{ href: linkTo("people"), label: "People" }}
    >
      <Card>
        <Form
          action={updatePerson}
          params={params}
          version={person.version}
          fields={fieldsFor(person, managers)}
          submit="Save"
        />
        <div className="flex flex-wrap gap-2 empty:hidden">
          {FIELDS.map(({ name, label }) =>
            name in person ? (
              <Can
                key={name}
                decision={byField("update", name)}
                fallback={whyHidden(`Editing ${label.toLowerCase()}`)}
              />
            ) : (
              <Can key={name} decision={byField("view", name)} fallback={whyHidden(label)} />
            ),
          )}
        </div>
      </Card>
      <Why
        decisions={{
          ...(await personRecords.explain(caller, id)),
          "view salary": byField("view", "salaryCents"),
          "update salary": byField("update", "salaryCents"),
        }}
      />
    </Screen>
  );
});
