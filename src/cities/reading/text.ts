import { messageOf } from '../../common/errors.ts';
import { encodingLabel } from './encodings.ts';
import { checkSize, FileError, LIMITS, quoted, type InputFile } from './file.ts';
import { refuseBinary, startsWith } from './formats/unread.ts';

const lineAt = (name: string, text: string, at: number) =>
  `${name}, line ${text.slice(0, at).split('\n').length}`;

/** UTF-16 shows itself by a byte-order mark, or by the zero byte beside every ASCII letter. */
function unicodeEncoding(bytes: Uint8Array): string {
  const head = bytes.subarray(0, 200);
  const mostlyZero = (side: number) =>
    head.filter((byte, i) => i % 2 === side && byte === 0).length > head.length / 4;
  if (startsWith(bytes, '\xff\xfe') || mostlyZero(1)) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff') || mostlyZero(0)) return 'utf-16be';
  return 'utf-8';
}

/** A file that is UTF-8 but for a few bytes would have every accent garbled if it were read as a legacy code page. */
function refuseMixedEncodings({ name, bytes }: InputFile): void {
  const text = new TextDecoder().decode(bytes);
  const count = (letters: RegExp) => text.length - text.replace(letters, '').length;
  if (count(/[\x80-\ufffc]/g) < count(/\ufffd/g)) return;
  const problem =
    'the file is UTF-8, but this line is not. Retype its accented letters, and save it as UTF-8.';
  throw new FileError(lineAt(name, text, text.indexOf('\ufffd')), problem);
}

function decodeLegacy({ name, bytes }: InputFile, encoding: string | undefined, warnings: string[]): string {
  let text: string;
  try {
    // Streaming avoids a shortcut in Node 20 that reads Windows-1252 as Latin-1, losing curly quotes and €.
    text = new TextDecoder(encodingLabel(encoding ?? 'windows-1252')).decode(bytes, { stream: true });
  } catch {
    throw new FileError(name, `${quoted(encoding ?? '')} is not a known encoding. Try windows-1250.`);
  }
  // Besides a wrong choice, this catches the rare syllables of cp949, which Node's decoder lacks.
  const at = text.search(encoding === undefined ? /[^\t-~]/ : /[\x80-\x9f\ufffd]/);
  const sample = quoted(text.slice(Math.max(0, at - 12), at + 12).replace(/\s+/g, ' '));
  const fix = `If ${sample} looks wrong, save the file as UTF-8 (--encoding can name its encoding).`;
  if (encoding === undefined) warnings.push(`${name} is not UTF-8, so it was read as Windows-1252. ${fix}`);
  else if (at >= 0) warnings.push(`${lineAt(name, text, at)}: some letters are not ${encoding}. ${fix}`);
  return text;
}

/** The one place where bytes become text: any common encoding in, `\n` line ends out. */
export function readText(file: InputFile, warnings: string[] = [], encoding?: string): string {
  const { name, bytes } = file;
  checkSize(name, bytes.length);
  refuseBinary(file);

  const unicode = unicodeEncoding(bytes);
  let text: string;
  try {
    text = new TextDecoder(unicode, { fatal: true }).decode(bytes);
  } catch {
    if (unicode !== 'utf-8' || startsWith(bytes, '\xef\xbb\xbf'))
      throw new FileError(name, `it starts as ${unicode.toUpperCase()} but is damaged later. Save it again.`);
    if (encoding === undefined) refuseMixedEncodings(file);
    text = decodeLegacy(file, encoding, warnings);
  }
  if (text.includes('\0'))
    throw new FileError(name, 'this is not a text file. Save it as plain text, in UTF-8.');
  if (text.trim() === '') throw new FileError(name, 'the file is empty.');
  return text.replace(/\r+\n|\r/g, '\n');
}

export function looksLikeJson(name: string, text: string): boolean {
  return /json$/i.test(name) || /^\s*(\{|\[\s*[{[\]])/.test(text);
}

/** Code that walks JSON calls itself once for each level, and each list or object takes memory. So the text is checked first. */
function checkNesting(name: string, text: string): void {
  for (let at = 0, depth = 0, closed = 0, inString = false; at < text.length; at++) {
    const sign = text[at];
    if (sign === '"') inString = !inString;
    else if (inString) at += sign === '\\' ? 1 : 0;
    else if (closed > LIMITS.containers)
      throw new FileError(name, 'it has more than the limit of 5 million lists and objects. Keep fewer.');
    else if (sign === ']' || sign === '}') [depth, closed] = [depth - 1, closed + 1];
    else if ((sign === '[' || sign === '{') && ++depth > LIMITS.nesting) {
      const problem = `its lists and objects are nested more than ${LIMITS.nesting} deep, which is the limit.`;
      throw new FileError(lineAt(name, text, at), `${problem} Remove the extra brackets.`);
    }
  }
}

/** Python writes three values that JSON lacks. The infinities become numbers too large to hold, and NaN becomes text. */
function withoutPythonValues(text: string): string {
  if (!/Infinity|NaN/.test(text)) return text;
  const standIns: Partial<Record<string, string>> = { Infinity: '1e999', NaN: '"NaN"' };
  return text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|\bInfinity\b|\bNaN\b/g, (token) => standIns[token] ?? token);
}

export function parseJson(name: string, written: string, line?: number): unknown {
  checkNesting(name, written);
  const text = withoutPythonValues(written);
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = messageOf(error).replace(/\s+/g, ' ');
    const offset = /position (\d+)/.exec(reason)?.[1];
    const where = line ? `${name}, line ${line}` : offset ? lineAt(name, text, Number(offset)) : name;
    throw new FileError(
      where,
      `this is not valid JSON (${reason}). JSON allows no comments or trailing commas.`,
    );
  }
}

/** JSON, or JSON Lines as a list. */
export function parseRecords(name: string, text: string): unknown {
  if (!/^\s*\{.*\}[ \t]*\n\s*\{/.test(text)) return parseJson(name, text);
  return text.split('\n').flatMap((line, at) => (line.trim() ? [parseJson(name, line, at + 1)] : []));
}

export function readJson(file: InputFile, warnings?: string[], encoding?: string): unknown {
  return parseJson(file.name, readText(file, warnings, encoding));
}
