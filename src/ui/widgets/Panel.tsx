import type { ReactNode, Ref } from 'react';

interface Props {
  title: string;
  tools?: ReactNode;
  className?: string;
  /** The body scrolls, and so must be reachable by keyboard. */
  scrolls?: boolean;
  bodyRef?: Ref<HTMLDivElement>;
  children: ReactNode;
}

export function Panel({ title, tools, className = '', scrolls, bodyRef, children }: Props) {
  return (
    <section className={`panel ${className}`} aria-label={title}>
      <header className="panel-head">
        <h2>{title}</h2>
        {tools}
      </header>
      <div
        className={scrolls ? 'panel-body scrolls' : 'panel-body'}
        tabIndex={scrolls ? 0 : undefined}
        ref={bodyRef}
      >
        {children}
      </div>
    </section>
  );
}
