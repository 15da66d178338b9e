import { userId } from "@/lib/demo/personas";
import { personPolicy } from "@/lib/features/people/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { opens } from "../trial";

export const fieldLevel: Pattern = {
  id: "field-level",
  title: "Field-level permissions: hide or lock columns",
  problem:
    "One staff record holds a phone number, a job and a salary, and each has different readers and writers. You don't want a separate form and endpoint for every role.",
  keywords: [
    "column-level security",
    "sensitive data",
    "read-only field",
    "mass assignment",
    "overposting",
    "PII",
    "ABAC",
    "salary",
    "email",
    "phone",
    "redact",
  ],
  rule: [says(personPolicy, "update"), says(personPolicy, "view")],
  allowed: opens(
    "finance",
    `people/${userId.member}`,
    "Farid can set Mei's salary, and only read the rest.",
    "Annual salary",
  ),
  refused: opens(
    "hr",
    `people/${userId.member}`,
    "Hana can edit Mei's job. The salary is never sent to her browser.",
    "Job title",
    "Annual salary",
  ),
  inYourApp:
    "`.on(…)` limits a rule to some fields. The scoped client leaves out what the caller may not read, and refuses a write to what they may not change.",
  steps: [
    step(
      "Limit rules to fields",
      "`.on(…)` makes a rule apply to those columns only. The scoped client leaves out a column that the caller may not view.",
      from(
        "lib/features/people/policy.ts",
        ["JOB", "personPolicy"],
        '.on("salaryCents")',
        '.on("phone"',
        '"never on oneself"',
      ),
    ),
    step(
      "Render one form for every role",
      "A field that wasn't sent isn't rendered, and one that the caller may not write is read-only.",
      from("app/o/[org]/people/[id]/page.tsx", ["FIELDS", "fieldsFor"], "name in person", "readOnly:"),
    ),
    step(
      "Guard the server action and the route handler",
      "There is one endpoint for all of the fields.",
      file("app/o/[org]/people/actions.ts"),
      file("app/api/orgs/[org]/people/[id]/route.ts"),
    ),
    step(
      "Write through the scoped client",
      "`db` checks each field in `data` against the policy.",
      from("lib/features/people/index.ts", ["people"], "db.membership.update("),
    ),
    step(
      "Refuse the whole write",
      "This is the kit's check. One forbidden field gives a 403 that names it, even if its value wouldn't change.",
      from("lib/authz-prisma/authorize.ts", ["assertAllowed"]),
    ),
  ],
  mistake: {
    text: "Passing the whole record to a client component that doesn't render the salary. The salary is still in the page's payload.",
    code: `const person = await prisma.person.findUniqueOrThrow({ where: { id } });
return <PersonForm person={person} showSalary={isFinance} />;`,
  },
  whenNot: "If the private fields always go together, it is simpler to give them a table and a policy of their own.",
  aspNet: "Nothing is built in. Write a view model for each audience, and use `[Bind]` against overposting.",
};
