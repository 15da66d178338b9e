"use client";

import { type ReactNode, useEffect, useState } from "react";
import { LayoutViewerKey } from "@/lib/requests/view/rendered-for";
import { forgetDraftsOfOthers } from "../form/drafts";
import { TextLeftBehind } from "../form/left-behind";

interface Props {
  readonly person: string;
  readonly viewerKey: string;
  readonly children: ReactNode;
}

/**
 * Every tab shares one cookie, so each tab tells the others who is signed in. A tab that was rendered for someone
 * else reloads as soon as it is hidden, unless that would lose unsaved text. Until then it shows a warning.
 */
export function WatchPerson({ person, viewerKey, children }: Props): ReactNode {
  const [heard, setHeard] = useState({ by: person, of: person });
  const outdated = heard.by === person && heard.of !== person;

  useEffect(() => {
    if (person !== "") forgetDraftsOfOthers(person);
    const tabs = new BroadcastChannel("keyward.person");
    tabs.onmessage = ({ data }: MessageEvent<string>) => setHeard({ by: person, of: data });
    tabs.postMessage(person);
    return () => tabs.close();
  }, [person]);

  useEffect(() => {
    const onSubmit = ({ target }: SubmitEvent): void => {
      if ((target as Element).matches("[action='/session/sign-out'], [action='/api/demo/reset']"))
        forgetDraftsOfOthers("");
    };
    addEventListener("submit", onSubmit);
    return () => removeEventListener("submit", onSubmit);
  }, []);

  useEffect(() => {
    if (!outdated || person === "") return;
    const reloadUnseen = (): void => {
      if (document.hidden && !document.querySelector("[data-unsaved]")) location.reload();
    };
    reloadUnseen();
    document.addEventListener("visibilitychange", reloadUnseen);
    return () => document.removeEventListener("visibilitychange", reloadUnseen);
  }, [outdated, person]);

  return (
    <LayoutViewerKey value={viewerKey}>
      {outdated && person !== "" && (
        <p role="note" aria-label="Another tab" className="notice notice-warn mb-6">
          {heard.of === "" ? "You have signed out" : "Someone else has signed in"} in another tab, so this page is out
          of date.{" "}
          <button type="button" className="underline" onClick={() => location.reload()}>
            Reload it
          </button>
        </p>
      )}
      <TextLeftBehind />
      {children}
    </LayoutViewerKey>
  );
}
