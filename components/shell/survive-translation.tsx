"use client";

import { useEffect } from "react";

/**
 * A browser that translates a page swaps each text node for a `<font>` element. React still holds the text node,
 * so it would crash on removing it and update it unseen. This puts a text node back just before React touches it,
 * and the browser then translates it again.
 */
export function SurviveTranslation(): null {
  useEffect(watchTranslation, []);
  return null;
}

function watchTranslation(): () => void {
  const standIns = new WeakMap<Node, Element>();
  const claimed = new WeakSet<Node>();

  const putBack = (text: Node): void => {
    standIns.get(text)?.replaceWith(text);
    standIns.delete(text);
  };

  const note = (records: readonly MutationRecord[]): void => {
    for (const { type, target, removedNodes, addedNodes, previousSibling, nextSibling } of records) {
      if (type === "characterData") putBack(target);
      for (const text of removedNodes) {
        if (!(text instanceof Text) || text.parentNode !== null) continue;
        const font = [...addedNodes, previousSibling, nextSibling].find(
          (node) => node?.nodeName === "FONT" && !claimed.has(node),
        );
        if (!(font instanceof Element)) continue;
        claimed.add(font);
        standIns.set(text, font);
        observer.observe(text, { characterData: true });
      }
    }
  };
  const observer = new MutationObserver(note);
  observer.observe(document.body, { childList: true, subtree: true });

  /** Whether a node that React expects in `parent` is there, once it has been put back if it can be. */
  const isIn = (parent: Node, node: Node): boolean => {
    if (!(node instanceof Text) || node.parentNode === parent) return true;
    note(observer.takeRecords());
    putBack(node);
    return node.parentNode === parent;
  };

  // eslint-disable-next-line @typescript-eslint/unbound-method -- each is called with its own `this` below
  const { removeChild, insertBefore } = Node.prototype;
  Node.prototype.removeChild = function <Child extends Node>(this: Node, child: Child): Child {
    if (isIn(this, child)) removeChild.call(this, child);
    return child;
  };
  Node.prototype.insertBefore = function <Child extends Node>(this: Node, child: Child, next: Node | null): Child {
    insertBefore.call(this, child, next && isIn(this, next) ? next : null);
    return child;
  };

  return () => {
    observer.disconnect();
    Object.assign(Node.prototype, { removeChild, insertBefore });
  };
}
