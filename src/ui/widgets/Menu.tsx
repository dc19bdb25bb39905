import * as Popover from '@radix-ui/react-popover';
import type { ReactNode } from 'react';

interface Props {
  label: string;
  icon: ReactNode;
  /** Show the icon alone. */
  compact?: boolean;
  children: ReactNode;
}

/** A button that opens a small panel of further controls. */
export function Menu({ label, icon, compact, children }: Props) {
  return (
    <Popover.Root>
      <Popover.Trigger
        className={compact ? 'button quiet square' : 'button quiet'}
        aria-label={label}
        title={label}
      >
        {icon}
        {!compact && <span className="button-text">{label}</span>}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="menu" align="end" sideOffset={6} collisionPadding={8} aria-label={label}>
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

export function MenuItem({ onClick, children }: { onClick: () => void; children: ReactNode }) {
  return (
    <Popover.Close className="menu-item" onClick={onClick}>
      {children}
    </Popover.Close>
  );
}
