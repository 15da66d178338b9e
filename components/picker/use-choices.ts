import { useEffect, useState } from "react";
import { LIMITS } from "@/lib/base/limits";
import { without } from "@/lib/base/lists";
import { hasEveryWord, searchWords } from "@/lib/base/search";
import type { Choice, PickerOptions } from "@/lib/features/choices/schema";
import type { Page } from "@/lib/resources";

const TYPING_PAUSE_MS = 200;

interface Choices {
  /** Those that match the search. */
  readonly matching: readonly Choice[];
  /** Every choice met so far, so that a chosen one keeps its name. */
  readonly known: readonly Choice[];
  readonly status: "ready" | "searching" | "failed";
  /** Null at the end of the list. */
  readonly showMore: (() => void) | null;
}

interface Found extends Page<Choice> {
  /** The address that was read last. */
  readonly url: string;
  readonly search: string;
}

/** Searches a short list in the browser, and a long one on the server, a page at a time. */
export function useChoices({ choices, more }: PickerOptions, search: string, selected: readonly string[]): Choices {
  const [wanted, setWanted] = useState({ search: "", cursor: "" });
  const [found, setFound] = useState<Found | null>(null);
  const [failed, setFailed] = useState("");
  const [met, setMet] = useState<readonly Choice[]>([]);

  const cursor = wanted.search === search ? wanted.cursor : "";
  const query = new URLSearchParams({ q: search, cursor, limit: String(LIMITS.maxPageSize) });
  const url = more && (search || cursor) ? `${more.url}&${query.toString()}` : null;

  useEffect(() => {
    if (url === null) return;
    const outdated = new AbortController();
    const read = async (): Promise<void> => {
      const { items, next } = await readChoices(url, outdated.signal);
      setMet((earlier) => [...earlier, ...items]);
      setFound((earlier) => ({
        url,
        search,
        next,
        items: cursor && earlier?.search === search ? [...earlier.items, ...items] : items,
      }));
    };
    const timer = setTimeout(
      () => void read().catch(() => outdated.signal.aborted || setFailed(url)),
      cursor ? 0 : TYPING_PAUSE_MS,
    );
    return () => {
      clearTimeout(timer);
      outdated.abort();
    };
  }, [url, search, cursor]);

  // What was chosen from a search, or in a draft, is read again whenever the page is: its price may have changed.
  const unlisted = without(
    selected,
    choices.map(({ value }) => value),
  ).slice(0, LIMITS.maxPageSize);
  const chosenUrl =
    more && unlisted.length > 0 ? `${more.url}&limit=${LIMITS.maxPageSize}&values=${unlisted.join()}` : null;
  useEffect(() => {
    if (chosenUrl === null) return;
    const outdated = new AbortController();
    readChoices(chosenUrl, outdated.signal).then(
      ({ items }) => setMet((earlier) => [...earlier, ...items]),
      // The label that it had stays.
      () => undefined,
    );
    return () => outdated.abort();
  }, [chosenUrl, choices]);

  const words = searchWords(search);
  const fetched = url !== null && found?.search === search ? found : null;
  const status = url === null || found?.url === url ? "ready" : failed === url ? "failed" : "searching";
  const next = url === null ? more?.next : status === "ready" && fetched?.next;
  return {
    matching: [...choices.filter(({ label, code }) => hasEveryWord(words, label, code)), ...(fetched?.items ?? [])],
    known: [...met, ...choices],
    status,
    showMore: next ? () => setWanted({ search, cursor: next }) : null,
  };
}

async function readChoices(url: string, signal: AbortSignal): Promise<Page<Choice>> {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(response.statusText);
  return (await response.json()) as Page<Choice>;
}
