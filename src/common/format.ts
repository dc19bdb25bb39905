export function count(value: number): string {
  // Intl's formatters would do, but the first one takes tens of milliseconds to load.
  return String(value).replace(/^\d{4,}/, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ','));
}

/** Orders names as a reader would, whatever their case and accents. */
export function alphabetical(a: string, b: string): number {
  // As with `count`, Intl's collator would cost the first screen more than it is worth.
  const [first, second] = [a, b].map((name) =>
    name
      .normalize('NFD')
      .replace(/[\u0300-\u036f]/g, '')
      .toLowerCase(),
  );
  return first < second ? -1 : first > second ? 1 : 0;
}

export function plural(value: number, one: string, many = `${one}s`): string {
  return `${count(value)} ${value === 1 ? one : many}`;
}

/** With a true minus sign, and never "−0.00". A half goes up as it does on paper, even if binary holds it a little low. */
export function fixed(value: number, digits: number): string {
  if (!Number.isFinite(value)) return value > 0 ? '∞' : value < 0 ? '−∞' : '–';
  const text = (Math.abs(value) * (1 + 4 * Number.EPSILON)).toFixed(digits);
  return value < 0 && Number(text) > 0 ? `−${text}` : text;
}

/** The raised digits, from 0 to 9. */
export const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Three significant digits: "0.0328" or, where the zeros would be hard to count, "3.28 × 10⁻⁷" on one line. */
export function significant(value: number, smallestPlain = 1e-4): string {
  // A product that was worked out in logarithms can fall just short of a half, which must still go up.
  const rounded = Number((value * (1 + 1e-12)).toPrecision(3));
  const text = rounded !== 0 && Math.abs(rounded) < smallestPlain ? rounded.toExponential() : String(rounded);
  const [digits, ...exponent] = text.split(/e\+?/);
  const raised = exponent.join('').replace(/./g, (sign) => (sign === '-' ? '⁻' : RAISED[Number(sign)]));
  return digits.replace('-', '−') + (raised && `\u00a0×\u00a010${raised}`);
}

export function percent(share: number, digits = 0): string {
  return `${fixed(100 * share, digits)}%`;
}

export function km(distance: number): string {
  return `${distance.toFixed(distance < 100 ? 1 : 0)} km`;
}

export function time(ms: number): string {
  if (ms < 1) return '<1 ms';
  if (ms < 1000) return `${Math.round(ms)} ms`;
  return ms < 90_000 ? `${(ms / 1000).toFixed(ms < 10_000 ? 1 : 0)} s` : `${Math.round(ms / 60_000)} min`;
}

/** "A, B and C", with a long list cut short. */
export function listed(items: string[], most = 3): string {
  const shown = items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length > 1
    ? `${shown.slice(0, -1).join(', ')} and ${shown[shown.length - 1]}`
    : shown.join('');
}

/** Joins those of the parts that are there, with a space between them. */
export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

export function clipped(text: string, most: number): string {
  const letters = Array.from(text);
  return letters.length > most
    ? `${letters
        .slice(0, Math.max(1, most - 1))
        .join('')
        .trimEnd()}…`
    : text;
}

/** "4 h 20 min", "2 h" or "45 min". */
export function duration(minutes: number): string {
  const whole = Math.round(minutes);
  const parts = [
    whole >= 60 && `${count(Math.floor(whole / 60))} h`,
    (whole % 60 > 0 || whole === 0) && `${whole % 60} min`,
  ];
  return parts.filter(Boolean).join(' ');
}

/** "09:05", from minutes after midnight. It goes round at the next midnight. */
export function clockTime(minutes: number): string {
  const twoDigits = (value: number) => String(value).padStart(2, '0');
  const whole = Math.round(minutes);
  return `${twoDigits(Math.floor(whole / 60) % 24)}:${twoDigits(whole % 60)}`;
}
