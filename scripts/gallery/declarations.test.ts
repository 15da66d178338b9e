import { expect, test } from "vitest";
import { file, from } from "@/lib/gallery/quote";
import { cutSource } from "./declarations";

const SOURCE = `"use server";

import Link, { type LinkProps } from "next/link";
import * as z from "zod";
import { allow, deny, role, title as heading } from "@/lib/access";
import type { Post, User } from "../db";

const LIMIT = 3;

/** The rules. */
export const { rules } = build((post: Post) => [
  allow("view", "reader", post.role),
  deny("view", "hidden", { role: LIMIT, heading })
    .because("It is hidden."),
]);

export default function Page() {
  return <Link role="link">{z.string()}</Link>;
}
`;

const cut = (names, ...highlight) => cutSource(from("lib/posts/page.tsx", names, ...highlight), SOURCE);

test("a declaration comes with its comment, the directive and only the imports that it uses", () => {
  const { code, imports, omitted } = cut(["rules"]);
  expect(code.split("\n").slice(0, 7)).toEqual([
    '"use server";',
    "",
    'import { allow, deny, title as heading } from "@/lib/access";',
    'import type { Post } from "../db";',
    "",
    "/** The rules. */",
    "export const { rules } = build((post: Post) => [",
  ]);
  expect(code).toMatch(/\]\);$/);
  expect(imports.map(({ module }) => module)).toEqual(["lib/access", "lib/db"]);
  expect(omitted).toEqual(["LIMIT"]);
});

test("the default export is found, with default and namespace imports", () => {
  expect(cut(["default"]).code).toContain('import Link from "next/link";\nimport * as z from "zod";\n\nexport default');
});

test("an import that is too long for a line is wrapped, and loses no name", () => {
  const names = Array.from({ length: 30 }, (_, at) => `name${at}`).join(", ");
  const { code } = cutSource(from("a.ts", ["all"]), `import { ${names} } from "./b";\nconst all = [${names}];`);
  const [imported] = code.split("\n\n");
  expect(imported.split("\n")).toHaveLength(5);
  expect(imported.replace(/\s+/g, " ")).toBe(`import { ${names}, } from "./b";`);
});

test("a whole file is quoted as it is", () => {
  expect(cutSource(file("page.tsx"), SOURCE).code).toBe(SOURCE.trimEnd());
});

test("a fragment highlights its line, or the whole of its rule", () => {
  const { lines } = cut(["LIMIT", "rules"], "const LIMIT", '"hidden"');
  expect(lines.filter(({ mark }) => mark).map(({ text }) => text.trim().slice(0, 8))).toEqual([
    "const LI",
    'deny("vi',
    ".because",
  ]);
});

test("a declaration or a fragment that is not there is an error", () => {
  expect(() => cut(["post"])).toThrow('lib/posts/page.tsx has no top-level declaration "post".');
  expect(() => cut(["LIMIT"], "allow(")).toThrow("has no `allow(` to highlight");
});
