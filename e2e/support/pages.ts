import { parse } from "node-html-parser";

/** The main part of a page as the server sends it, for a test that needs no browser. A path is under /o/acme. */
export async function readPage(api, path) {
  const { status, text } = await api.get(path.startsWith("/") ? path : `/o/acme/${path}`);
  const main = parse(text).querySelector("main");
  const textOf = (node) => node.structuredText.replace(/\s+/g, " ");
  const rows = main.querySelectorAll("tbody tr, li").map(textOf);
  return { status, main, text: textOf(main), row: (part) => rows.find((row) => row.includes(part)) };
}
