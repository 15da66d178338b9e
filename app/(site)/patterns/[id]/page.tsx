import type { ReactNode } from "react";
import { Link } from "@/components/link";
import { RuleSummary } from "@/components/rule-summary";
import { Card, Screen } from "@/components/screen";
import { missing } from "@/lib/base/problem";
import { site } from "@/lib/features/site";
import { PATTERNS } from "@/lib/gallery";
import { excerptOf } from "@/lib/gallery/excerpts";
import { mistakeOf } from "@/lib/gallery/pattern";
import { textOf } from "@/lib/gallery/sentences";
import { page } from "@/lib/guards";
import { Prose } from "../prose";
import { InKeyward } from "./in-keyward";
import { InTheBlog } from "./in-the-blog";
import { InYourApp } from "./in-your-app";
import { Source } from "./source";
import { TryAs } from "./try-as";

const SECTIONS = {
  "own-app": "In your app",
  blog: "In the example blog",
  code: "How Keyward does it",
  mistake: "The usual mistake",
};

export default page(site.pattern, ({ id, query, may }) => {
  const at = PATTERNS.findIndex((one) => one.id === id);
  const [pattern, next] = [PATTERNS[at], PATTERNS[at + 1]];
  if (pattern === undefined) throw missing();
  const { title, problem, inBlog } = pattern;
  const wrongCode = mistakeOf(pattern);
  return (
    <div className="mx-auto max-w-5xl">
      <Screen title={title} lead={<Prose text={problem} />} back={{ href: "/patterns", label: "Patterns" }}>
        <nav aria-label="On this page" className="flex flex-wrap gap-x-5 gap-y-2 text-sm">
          {Object.entries(SECTIONS)
            .filter(([anchor]) => inBlog ?? anchor !== "blog")
            .map(([anchor, name]) => (
              <a key={anchor} href={`#${anchor}`} className="link">
                {name}
              </a>
            ))}
        </nav>
        <Section id="own-app">
          <InYourApp pattern={pattern} />
        </Section>
        {inBlog && (
          <Section id="blog">
            {query.show === "blog" ? (
              <InTheBlog inBlog={inBlog} />
            ) : (
              <Show href={`/patterns/${id}?show=blog`} label="Show it in the blog, step by step" />
            )}
          </Section>
        )}
        <Section id="code">
          <Card title="Its rule">
            {pattern.rule.map((one) => (
              <div key={textOf(one)} className="border-l-2 border-accent pl-3">
                {typeof one === "string" ? <Prose text={one} /> : <RuleSummary clauses={one} />}
              </div>
            ))}
          </Card>
          {may(site.persona) && (
            <div className="grid gap-4 sm:grid-cols-2">
              <TryAs outcome="Allowed" trial={pattern.allowed} />
              <TryAs outcome="Refused" trial={pattern.refused} />
            </div>
          )}
          {query.show === "keyward" ? (
            <InKeyward pattern={pattern} />
          ) : (
            <Show href={`/patterns/${id}?show=keyward`} label="Show Keyward’s code and its test" />
          )}
        </Section>
        <Section id="mistake">
          <p className="max-w-3xl text-muted">
            <Prose text={pattern.mistake.text} />
          </p>
          {wrongCode && <Source excerpt={excerptOf(wrongCode)} />}
        </Section>
        <div className="grid gap-4 md:grid-cols-2">
          <Note title="When not to use it" text={pattern.whenNot} />
          <Note title="In ASP.NET Core" text={pattern.aspNet} />
        </div>
        {next && (
          <p className="text-right">
            <Link href={`/patterns/${next.id}`} className="link">
              Next: {next.title}
            </Link>
          </p>
        )}
      </Screen>
    </div>
  );
});

function Section({ id, children }: { id: keyof typeof SECTIONS; children: ReactNode }): ReactNode {
  return (
    <section id={id} aria-label={SECTIONS[id]} className="scroll-mt-16 space-y-4 pt-4">
      <h2 className="text-xl">{SECTIONS[id]}</h2>
      {children}
    </section>
  );
}

/** The long parts of a page are sent only when they are asked for. */
function Show({ href, label }: { href: string; label: string }): ReactNode {
  return (
    <Link href={href} scroll={false} replace className="button">
      {label}
    </Link>
  );
}

function Note({ title, text }: { title: string; text: string }): ReactNode {
  return (
    <Card title={title}>
      <p className="text-sm text-muted">
        <Prose text={text} />
      </p>
    </Card>
  );
}
