import type { Schema } from "@/lib/authz";

export const PARTS = ["policy", "callers", "records"] as const;

export type Part = (typeof PARTS)[number];

/** What a visitor can edit. Each part is TypeScript. */
export type Code = Readonly<Record<Part, string>>;

/** The most characters that the three parts may have together. */
export const MAX_CODE_LENGTH = 20_000;

/** The most cells that a table may have. */
export const MAX_CELLS = 500;

/** A recipe's policy, as it opens in the playground. */
export interface Example {
  readonly id: string;
  readonly title: string;
  /** The policy's file in the reader's app, and the name that it exports the policy by. */
  readonly file: string;
  readonly name: string;
  /** The lines of the Prisma schema that the policy needs, and what the kit's generator makes of them. */
  readonly models: string;
  readonly schema: Schema;
  readonly code: Code;
}

export function isTooLong(code: Code): boolean {
  return PARTS.reduce((sum, part) => sum + code[part].length, 0) > MAX_CODE_LENGTH;
}

export function isSameCode(left: Code, right: Code): boolean {
  return PARTS.every((part) => left[part] === right[part]);
}

export function testFileOf({ file }: Example): string {
  return file.replace(/\.ts$/, ".test.ts");
}

/** The test that expects this table. It lies beside the policy. */
export function testFor({ file, name }: Example, { callers, records }: Code, table: string): string {
  const expected = table.replace(/\\|`|\$(?=\{)/g, "\\$&").replace(/^/gm, "    ");
  const module = file.replace(/^lib\/|\.ts$/g, "");
  const imports = ['import { accessTable } from "./authz/testing";', `import { ${name} } from "./${module}";`];
  return `import { test } from "node:test";
${(module < "authz" ? imports.reverse() : imports).join("\n")}

${callers.trim()}

${records.trim()}

test("who may do what under ${name}", () => {
  accessTable(${name}, { callers, records }).assertEquals(\`
${expected}
  \`);
});
`;
}
