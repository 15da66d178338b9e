import { useEffect, useState } from "react";
import type { Code, Example } from "@/lib/playground/example";
import { LinkError, type Opened, fragmentFor, openFragment } from "@/lib/playground/link";

const PAUSE_MS = 200;

/** Code that has come into the editors whole, and not by typing. */
export interface Loaded extends Opened {
  readonly key: number;
  readonly isFromLink: boolean;
}

export interface Link {
  /** Undefined until the address has been read. */
  readonly loaded: Loaded | undefined;
  readonly error: string | undefined;
  readonly load: (example: Example) => void;
}

function messageOf(error: unknown): string {
  if (error instanceof LinkError) return error.message;
  throw error;
}

/** Opens what the address names, at first and whenever someone follows another link to this page. */
export function useLoaded(examples: readonly Example[], usual: Example): Link {
  const [state, setState] = useState<{ loaded?: Loaded; error?: string }>({});
  const show = (example: Example, code: Code, last?: Loaded): Loaded => ({
    example,
    code,
    key: (last?.key ?? 0) + 1,
    isFromLink: code !== example.code,
  });

  useEffect(() => {
    const read = async (): Promise<void> => {
      const opened = await openFragment(location.hash.slice(1), examples).catch(messageOf);
      setState(({ loaded }) =>
        typeof opened === "object"
          ? { loaded: show(opened.example, opened.code, loaded) }
          : { loaded: loaded ?? show(usual, usual.code), error: opened },
      );
    };
    const onChange = (): void => void read();
    onChange();
    addEventListener("hashchange", onChange);
    return () => removeEventListener("hashchange", onChange);
  }, [examples, usual]);

  return {
    loaded: state.loaded,
    error: state.error,
    load(example) {
      // A new entry, so that Back returns to the edits that this replaces.
      history.pushState(null, "", `#example=${example.id}`);
      setState(({ loaded }) => ({ loaded: show(example, example.code, loaded) }));
    },
  };
}

/** Keeps the address up to date with the code. Returns it, or why there is none. Neither is known during typing. */
export function useAddress(opened: Opened): { address?: string; error?: string } {
  const [made, setMade] = useState<{ of: Opened; address?: string; error?: string }>();
  useEffect(() => {
    let isCurrent = true;
    const write = async (): Promise<void> => {
      try {
        const fragment = await fragmentFor(opened);
        if (!isCurrent) return;
        history.replaceState(null, "", `#${fragment}`);
        setMade({ of: opened, address: location.href });
      } catch (error) {
        setMade({ of: opened, error: messageOf(error) });
      }
    };
    const timer = setTimeout(() => void write(), PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [opened]);

  // The skip link replaces the fragment with its own.
  useEffect(() => {
    const restore = (): void => {
      if (location.hash === "#main" && made?.address) history.replaceState(null, "", made.address);
    };
    addEventListener("hashchange", restore);
    return () => removeEventListener("hashchange", restore);
  }, [made]);

  return made?.of === opened ? made : {};
}
