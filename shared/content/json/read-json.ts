import { LIMITS } from '../limits.ts';
import { type JsonNode, ListNode, ObjectNode, type Place, type Placed } from './nodes.ts';

// The dialect of mod files: JSON plus comments, single quotes, bare keys, trailing commas, raw line
// breaks in strings, hex and octal numbers, and holes, which read as null.

export class JsonSyntaxError extends Error {
  readonly code: string;
  readonly place: Place;
  readonly remedy: string;

  constructor(problem: string, remedy: string, place: Place, code = 'json-syntax') {
    super(problem);
    this.code = code;
    this.place = place;
    this.remedy = remedy;
  }
}

const [TAB, LF, CR, SPACE, QUOTE, APOSTROPHE, COMMA, MINUS, DOT, SLASH, ZERO, NINE, COLON] = [
  ...'\t\n\r "\',-./09:',
].map((character) => character.charCodeAt(0));
const [OPEN_LIST, BACKSLASH, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [...'[\\]{}'].map((c) =>
  c.charCodeAt(0),
);
const END = -1;

const ESCAPES = new Map(
  Object.entries({ b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', '\\': '\\', '"': '"', "'": "'", '/': '/' }),
);
const WORDS = new Map(
  Object.entries({
    true: true,
    false: false,
    null: null,
    undefined: null,
    NaN,
    Infinity,
    '-Infinity': -Infinity,
  }),
);
const BARE_KEY = /[\p{L}\p{N}_$]+/uy;
const WORD = /[^\s,:[\]{}/"']+/y;
const REST_OF_LINE = /[^\r\n]*/y;
const DECIMAL = /^(?:-\d+|0|[1-9]\d*|-?(?=\.\d))(?:\.\d*)?(?:e[+-]?\d+)?$/i;
/** Up to this many keys, a search finds duplicates sooner than a map would. */
const FEW_KEYS = 16;
/** So many digits are exact in a double, which makes one division correctly rounded. */
const EXACT_DIGITS = 15;

class Reader {
  readonly #text: string;
  readonly #firstLine: Place;
  #at = 0;
  #line: Place;

  constructor(text: string, firstLine: Place) {
    this.#text = text;
    this.#firstLine = this.#line = firstLine;
  }

  document(): Placed | undefined {
    if (this.#peek() === END) return undefined;
    const place = this.#line;
    const node = this.#value(1);
    if (this.#peek() !== END) {
      this.#fail(
        `${this.#found()} follows the end of the file's value.`,
        'Remove it, or look for a bracket that closes too early.',
      );
    }
    return { node, place };
  }

  #fail(problem: string, remedy: string, place = this.#line): never {
    throw new JsonSyntaxError(problem, remedy, place);
  }

  #match(regex: RegExp): string {
    regex.lastIndex = this.#at;
    return regex.test(this.#text) ? this.#text.slice(this.#at, regex.lastIndex) : '';
  }

  #found(): string {
    return `\`${this.#match(WORD).slice(0, 40) || this.#text[this.#at]}\``;
  }

  /** Skips white space and comments, and gives the next character without taking it. */
  #peek(): number {
    const text = this.#text;
    let at = this.#at;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code === SPACE || code === TAB) at++;
      else if (code === LF || code === CR) {
        if (code === LF || text.charCodeAt(at + 1) !== LF) this.#line++;
        at++;
      } else {
        this.#at = at;
        if (code === SLASH ? !this.#skipComment() : (code > SPACE && code < 0x80) || !/[\s\0]/.test(text[at]))
          return code;
        at = code === SLASH ? this.#at : at + 1;
      }
    }
    this.#at = at;
    return END;
  }

  #skipComment(): boolean {
    const kind = this.#text[this.#at + 1];
    if (kind === '/') this.#at += this.#match(REST_OF_LINE).length;
    if (kind !== '*') return kind === '/';
    const end = this.#text.indexOf('*/', this.#at + 2);
    if (end < 0) this.#fail('This comment never ends.', 'Close it with */.');
    this.#line += this.#text.slice(this.#at, end).match(/\r\n?|\n/g)?.length ?? 0;
    this.#at = end + 2;
    return true;
  }

  #value(depth: number): JsonNode {
    const code = this.#peek();
    if (code === QUOTE || code === APOSTROPHE) return this.#string(code);
    if (code !== OPEN_OBJECT && code !== OPEN_LIST) return this.#plainNumber() ?? this.#word();
    if (depth > LIMITS.jsonDepth) {
      const problem = `The file nests deeper than the limit of ${LIMITS.jsonDepth} levels.`;
      throw new JsonSyntaxError(problem, 'Flatten it.', this.#line, 'limit-exceeded');
    }
    this.#at++;
    return code === OPEN_OBJECT ? this.#object(depth) : this.#list(depth);
  }

  /** Takes the closing bracket, if it is next. */
  #closes(closer: number, opened: Place): boolean {
    const code = this.#peek();
    if (code === closer) this.#at++;
    else if (code === END || code === CLOSE_LIST || code === CLOSE_OBJECT) {
      const [opening, closing] = closer === CLOSE_LIST ? '[]' : '{}';
      const problem = `The \`${opening}\` of line ${opened - this.#firstLine + 1} is still open at ${code === END ? 'the end of the file' : this.#found()}.`;
      this.#fail(problem, `Close it with \`${closing}\`.`, code === END ? opened : this.#line);
    }
    return code === closer;
  }

  #takeComma(): void {
    const before = this.#line;
    const code = this.#peek();
    if (code === COMMA) this.#at++;
    else if (code !== CLOSE_LIST && code !== CLOSE_OBJECT && code !== END) {
      this.#fail(
        `A comma is missing before ${this.#found()}.`,
        `Add one after the value on line ${before - this.#firstLine + 1}.`,
      );
    }
  }

  #list(depth: number): ListNode {
    const opened = this.#line;
    const list = new ListNode();
    while (!this.#closes(CLOSE_LIST, opened)) {
      list.places.push(this.#line);
      list.values.push(this.#peek() === COMMA ? null : this.#value(depth + 1));
      this.#takeComma();
    }
    return list;
  }

  #object(depth: number): ObjectNode {
    const opened = this.#line;
    const object = new ObjectNode();
    let indexOfKey: Map<string, number> | undefined;
    while (!this.#closes(CLOSE_OBJECT, opened)) {
      const place = this.#line;
      const key = this.#key();
      const value = this.#peek() === COMMA ? null : this.#value(depth + 1);
      if (object.keys.length === FEW_KEYS) indexOfKey ??= new Map(object.keys.map((known, i) => [known, i]));
      const index = indexOfKey ? (indexOfKey.get(key) ?? -1) : object.keys.indexOf(key);
      if (index < 0) indexOfKey?.set(key, object.keys.length);
      object.put(index, key, value, place);
      this.#takeComma();
    }
    return object;
  }

  #key(): string {
    const code = this.#text.charCodeAt(this.#at);
    let key: string;
    if (code === QUOTE || code === APOSTROPHE) key = this.#string(code);
    else {
      key = this.#match(BARE_KEY);
      if (!key)
        this.#fail(
          `A key was expected, not ${this.#found()}.`,
          code === COMMA
            ? 'Remove the spare comma.'
            : 'Write "key": value, or put the key in straight quotes.',
        );
      this.#at += key.length;
    }
    if (this.#peek() !== COLON) {
      this.#fail(
        `A colon is missing after the key "${key.slice(0, 60)}".`,
        'Add one; a key with dashes or spaces needs quotes.',
      );
    }
    this.#at++;
    return key;
  }

  #string(quote: number): string {
    const text = this.#text;
    const opened = this.#line;
    let start = this.#at + 1;
    let result = '';
    for (let at = start; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === quote) {
        this.#at = at + 1;
        if (this.#line !== opened && !/[\s,:/\]}]/.test(text[at + 1] ?? ' ')) break;
        return result + text.slice(start, at);
      }
      if (code === LF) this.#line++;
      else if (code === CR) {
        // A line break inside a string reads the same however the file ends its lines.
        result += text.slice(start, at);
        start = at + 1;
        if (text.charCodeAt(start) !== LF) [result, this.#line] = [`${result}\n`, this.#line + 1];
      } else if (code === BACKSLASH) {
        result += text.slice(start, at) + this.#escape(at);
        at += text[at + 1] === 'u' ? 5 : 1;
        start = at + 1;
      }
    }
    return this.#fail(
      'This text has no closing quote.',
      `End it with ${String.fromCharCode(quote)}.`,
      opened,
    );
  }

  #escape(at: number): string {
    const escape = this.#text.slice(at + 1, at + 6);
    if (/^u[\da-f]{4}/i.test(escape) && escape[0] === 'u')
      return String.fromCharCode(parseInt(escape.slice(1), 16));
    return (
      ESCAPES.get(escape[0]) ??
      this.#fail(`\`\\${escape.charAt(0)}\` is not an escape.`, 'For a backslash itself, write \\\\.')
    );
  }

  /** The common case, such as `-12.5`, read without making a string. */
  #plainNumber(): number | undefined {
    const text = this.#text;
    const isNegative = text.charCodeAt(this.#at) === MINUS;
    const start = this.#at + Number(isNegative);
    let at = start;
    let digits = 0;
    let divisor = 0;
    let code = text.charCodeAt(at);
    for (; ; code = text.charCodeAt(++at)) {
      if (code >= ZERO && code <= NINE) {
        digits = digits * 10 + code - ZERO;
        divisor *= 10;
      } else if (code === DOT && divisor === 0 && at > start) divisor = 1;
      else break;
    }
    const isEnded = code === COMMA || code <= SPACE || code === CLOSE_LIST || code === CLOSE_OBJECT;
    const hasLeadingZero =
      text.charCodeAt(start) === ZERO && at > start + 1 && text.charCodeAt(start + 1) !== DOT;
    if (!isEnded || hasLeadingZero || at === start || at - start > EXACT_DIGITS) return undefined;
    this.#at = at;
    const value = divisor > 1 ? digits / divisor : digits;
    return isNegative ? -value : value;
  }

  #word(): JsonNode {
    const word = this.#match(WORD);
    let value = WORDS.get(word);
    if (value === undefined) {
      if (DECIMAL.test(word) || /^0x[\da-f]+$/i.test(word)) value = Number(word);
      else if (/^0[0-7]+$/.test(word)) value = parseInt(word, 8);
      else this.#failOnWord(word);
    }
    this.#at += word.length;
    return value;
  }

  #failOnWord(word: string): never {
    if (this.#peek() === END) this.#fail('The file ends where a value should be.', 'Finish it.');
    let remedy = word ? 'Put text in straight quotes.' : 'Write a value here.';
    if (WORDS.has(word.toLowerCase())) remedy = `Write ${word.toLowerCase()}.`;
    else if (word.startsWith('```')) remedy = 'Remove the lines of backticks that were copied with it.';
    else if (/^[+\-.\d]/.test(word))
      remedy = 'Write a plain number, with no plus sign, leading zero or suffix.';
    return this.#fail(`${this.#found()} is not a value.`, remedy);
  }
}

/** Undefined for a file of nothing but white space and comments. Throws `JsonSyntaxError`. */
export function readJson(text: string, firstLine: Place = 1): Placed | undefined {
  return new Reader(text, firstLine).document();
}
