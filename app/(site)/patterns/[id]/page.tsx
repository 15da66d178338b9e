import type { ReactNode } from "react";
import { Link } from "@/components/link";
import { RuleSummary } from "@/components/rule-summary";
import { Card, Screen } from "@/components/screen";
import { missing } from "@/lib/base/problem";
import { site } from "@/lib/features/site";
import { PATTERNS } from "@/lib/gallery";
import { mistakeOf, testOf } from "@/lib/gallery/pattern";
import { textOf } from "@/lib/gallery/sentences";
import { page } from "@/lib/guards";
import { Prose } from "../prose";
import { HelpersNote } from "./helpers-note";
import { InYourApp } from "./in-your-app";
import { Source } from "./source";
import { Steps } from "./steps";
import { TryAs } from "./try-as";

const SECTIONS = {
  code: "How Keyward does it",
  "own-app": "In your own app",
  mistake: "The usual mistake",
  test: "The test",
};

export default page(site.pattern, ({ id, may }) => {
  const at = PATTERNS.findIndex((one) => one.id === id);
  const [pattern, next] = [PATTERNS[at], PATTERNS[at + 1]];
  if (pattern === undefined) throw missing();
  const { title, problem, rule, ownApp } = pattern;
  const isStarter = typeof ownApp !== "string";
  const wrongCode = mistakeOf(pattern);
  return (
    <div className="mx-auto max-w-5xl">
      <Screen title={title} lead={<Prose text={problem} />} back={{ href: "/patterns", label: "Patterns" }}>
        <nav aria-label="On this page" className="flex flex-wrap gap-x-5 gap-y-2 text-sm">
          {Object.entries(SECTIONS)
            .filter(([anchor]) => isStarter || anchor !== "own-app")
            .map(([anchor, name]) => (
              <a key={anchor} href={`#${anchor}`} className="link">
                {name}
              </a>
            ))}
        </nav>
        <Card title="The rule">
          {rule.map((one) => (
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
        {isStarter && (
          <p className="notice bg-tint">
            Adding this to your app? Go straight to{" "}
            <a href="#own-app" className="link">
              the code that you can copy
            </a>
            .
          </p>
        )}
        <Section id="code">
          <HelpersNote pattern={pattern} />
          <Steps steps={pattern.steps} />
        </Section>
        {isStarter && (
          <Section id="own-app">
            <InYourApp ownApp={ownApp} />
          </Section>
        )}
        <Section id="mistake">
          <p className="max-w-3xl text-muted">
            <Prose text={pattern.mistake.text} />
          </p>
          {wrongCode && <Source quote={wrongCode} />}
        </Section>
        <div className="grid gap-4 md:grid-cols-2">
          <Note title="When not to use it" text={pattern.whenNot} />
          <Note title="In ASP.NET Core" text={pattern.aspNet} />
        </div>
        <Section id="test">
          <p className="text-muted">
            <Prose
              text={`A Playwright test checks who is let in and who is refused. Run it with \`npm test -- e2e patterns/${id}\`.`}
            />
          </p>
          <details>
            <summary className="mb-3 font-medium">Show the test</summary>
            <Source quote={testOf(pattern)} />
          </details>
        </Section>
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

function Note({ title, text }: { title: string; text: string }): ReactNode {
  return (
    <Card title={title}>
      <p className="text-sm text-muted">
        <Prose text={text} />
      </p>
    </Card>
  );
}
