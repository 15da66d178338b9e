import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { HighlightStyle, bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const COLORS = HighlightStyle.define([
  { tag: tags.keyword, color: "light-dark(#a0111f, #ff9492)" },
  { tag: [tags.string, tags.regexp], color: "light-dark(#032563, #addcff)" },
  { tag: [tags.number, tags.bool, tags.null], color: "light-dark(#023b95, #91cbff)" },
  { tag: tags.comment, color: "light-dark(#4b535d, #bdc4cc)" },
  { tag: tags.typeName, color: "light-dark(#702c00, #ffb757)" },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], color: "light-dark(#622cbc, #dbb7ff)" },
]);

const LINE = "1px solid light-dark(#e2e4e9, #2e333d)";
const SURFACE = "light-dark(#fff, #181b21)";

const THEME = EditorView.theme({
  "&.cm-focused": { outline: "2px solid light-dark(#4338ca, #a5b4fc)", outlineOffset: "-2px" },
  ".cm-content": { caretColor: "currentColor", minHeight: "12rem" },
  ".cm-gutters": { background: "transparent", color: "light-dark(#565d6b, #a3abba)", borderRight: LINE },
  ".cm-tooltip": { background: SURFACE, border: LINE, maxWidth: "min(28rem, 80vw)" },
});

/** Tab isn't bound, so it leaves the editor as it leaves any field. */
export function createEditor(
  parent: Element,
  label: string,
  doc: string,
  onChange: (text: string) => void,
): EditorView {
  return new EditorView({
    parent,
    doc,
    extensions: [
      // The editor adds a style sheet, which the document's Content-Security-Policy admits only with its nonce.
      EditorView.cspNonce.of(document.querySelector<HTMLScriptElement>("script[nonce]")?.nonce ?? ""),
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.lineWrapping,
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && onChange(state.doc.toString())),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
      [javascript({ typescript: true }), syntaxHighlighting(COLORS), THEME],
      [lineNumbers(), lintGutter(), history(), indentOnInput(), bracketMatching(), closeBrackets()],
    ],
  });
}

function lineOf({ state: { doc } }: EditorView, number: number): { from: number; to: number } {
  const { from, to, text } = doc.line(Math.min(number, doc.lines));
  return { from: from + text.length - text.trimStart().length, to };
}

/** Underlines a line, or with no line clears the mark. */
export function markError(view: EditorView, line: number | undefined, message: string): void {
  const marks = line === undefined ? [] : [{ ...lineOf(view, line), severity: "error", message } as const];
  view.dispatch(setDiagnostics(view.state, marks));
}

export function goToLine(view: EditorView, line: number): void {
  view.dispatch({ selection: { anchor: lineOf(view, line).from }, scrollIntoView: true });
  view.focus();
}
