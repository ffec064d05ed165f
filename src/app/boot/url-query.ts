// Splits a URL's query into parameters, and undoes what chat, Markdown and mail programs do to a link:
// escaping, encoding it again, wrapping it over lines, and adding punctuation or tracking parameters.
// A seed is free text, so a change that could be part of a real seed is left as it is.

export type Parameter = [name: string, value: string];

/** How many extra layers of percent-encoding are removed. Each redirect or link scanner can add one. */
const MAX_EXTRA_ENCODINGS = 3;

const TRACKING_NAME = /^(?:utm_\w+|\w*clid|igsh\w*)$/;

/** Soft hyphens, zero-width spaces and bidi marks. A joiner is kept unless it touches ASCII: emoji need it. */
const INVISIBLE = /[\u00ad\u200b\u2060\ufeff\p{Bidi_Control}]|[\u200c\u200d](?=[ -~])/gu;
const JOINER_AFTER_ASCII = /([ -~])[\u200c\u200d]+/g;

/** A line break, with quoted-printable's "=" before it, and a reply's ">" quoting after it. */
const LINE_WRAP = /=?[\r\n]+[> \t]*/g;

const CLOSING_PUNCTUATION = /[\s.,;:!?…。、*_~`|'"’”»)\]}>」』]+$/;

/**
 * The parameters in `query`, which is a URL from its "?" on, with lower-case names. Those that an app has
 * moved behind the "#" come first, so that the real query overrides them. `names` are the game's own.
 */
export function splitQuery(query: string, names: readonly string[]): Parameter[] {
  const known = new Set(names.map((name) => name.toLowerCase()));
  const [search = "", ...fragments] = restoreSeparators(query).split("#");
  return [...fragments.filter((fragment) => /[?=]/.test(fragment)), search].flatMap((part) =>
    trimBracket(removeQuotedPrintable(splitPart(part, known, MAX_EXTRA_ENCODINGS))),
  );
}

/**
 * Parses a number, flag or name. If `parse` throws, it is tried again without what an app may have added, and
 * if that fails too, the first error is thrown. Not for free text.
 */
export function parseRepaired<T>(value: string, parse: (text: string) => T): T {
  const errors: unknown[] = [];
  for (const text of possibleValues(value)) {
    try {
      return parse(text);
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0];
}

function possibleValues(value: string): string[] {
  const plain = value.normalize("NFKC").replace(/[\u2010-\u2014\u2212]/g, "-");
  // A single word after the value is not dropped, because it may be a unit, as in "start=2 km".
  const beforeSentence = plain.replace(/^\s*(\S+)\s+\p{L}+\s+\p{L}[\s\S]*/u, "$1");
  const unwrapped = plain.replace(/(\w)\s+(?=[a-z])/gi, "$1");
  const trimmed = [beforeSentence, unwrapped].map((text) => text.replace(CLOSING_PUNCTUATION, ""));
  return [value, ...trimmed.filter((text) => text !== "")];
}

/** Undoes HTML, JSON and Markdown escapes, and the full-width forms of "?", "&" and "=". */
function restoreSeparators(query: string): string {
  return query
    .replace(/%EF%BC%(?:9F|86|9D)|[？＆＝]/gi, (wide) => decodeURIComponent(wide).normalize("NFKC"))
    .replace(/(?:\\|%5C)u00(26|3D)/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
    .replace(/&(?:amp(?:;|%3B))+/gi, "&")
    .replace(/&#(x[2-7][\da-f]|\d{2,3});/gi, (_, code: string) =>
      String.fromCharCode(Number(code.replace(/^x/i, "0x"))),
    )
    .replace(/(?:\\|%5C)([?&=])/gi, "$1");
}

function splitPart(part: string, known: ReadonlySet<string>, encodingsLeft: number): Parameter[] {
  // A second "?" starts a parameter, unless it is in another URL that is a tracking parameter's value.
  const pieces = part
    .split("&")
    .flatMap((piece) => (/^[^=]*=https?:/i.test(piece) ? [piece] : piece.split(/\?(?=[\w.%\\-]+=)/)));
  return pieces.flatMap((piece) =>
    [...new URLSearchParams(piece)].flatMap(([rawName, rawValue]): Parameter[] => {
      // If even the "=" is encoded, then the whole query has been encoded again.
      if (!piece.includes("=") && /[=&%]/.test(rawName) && encodingsLeft > 0)
        return splitPart(restoreSeparators(rawName).replace(/#.*/, ""), known, encodingsLeft - 1);
      const name = cleanName(rawName);
      const value = cleanText(rawValue);
      return known.has(name) ? splitValue(name, value, known) : [[name, value]];
    }),
  );
}

/** Separates parameters that were joined to a value by an encoded "&" or "?". */
function splitValue(name: string, value: string, known: ReadonlySet<string>): Parameter[] {
  for (const match of value.matchAll(/[?&](?:amp;)*(\w+)(=|$|(?=&))/g)) {
    const [separator, given = "", equals] = match;
    const next = given.toLowerCase();
    // In a seed such as "park&bench", a name with no "=" is only a word.
    if ((known.has(next) || TRACKING_NAME.test(next)) && (equals || name !== "seed"))
      return [
        [name, value.slice(0, match.index)],
        ...splitValue(next, value.slice(match.index + separator.length), known),
      ];
  }
  return [[name, value]];
}

function cleanName(name: string): string {
  const text = cleanText(name).normalize("NFKC").toLowerCase();
  // A flag has no value, so punctuation and words that follow the link end up in its name.
  return text.replace(/^\W+/, "").replace(/\s.*/, "").replace(CLOSING_PUNCTUATION, "");
}

function cleanText(text: string): string {
  return decodeAgain(text)
    .replace(LINE_WRAP, "")
    .replace(INVISIBLE, "")
    .replace(JOINER_AFTER_ASCII, "$1")
    .replace(/\\+([_*~.!()[\]#+-])/g, "$1");
}

function decodeAgain(text: string): string {
  let decoded = text;
  try {
    for (let layer = 0; layer < MAX_EXTRA_ENCODINGS; layer++) decoded = decodeURIComponent(decoded);
  } catch {
    // The "%" is a real one, as in "100% paper".
  }
  return decoded;
}

/** Quoted-printable mail writes every "=" as "=3D". A seed alone is no evidence, as it may start with "3D". */
function removeQuotedPrintable(parameters: Parameter[]): Parameter[] {
  const valued = parameters.filter(([, value]) => value !== "");
  const isQuoted =
    valued.every(([, value]) => value.startsWith("3D")) && valued.some(([name]) => name !== "seed");
  return isQuoted ? parameters.map(([name, value]) => [name, value.slice(2)]) : parameters;
}

/** Removes a closing bracket or quote that ends the link and was never opened in it, and what follows it. */
function trimBracket(parameters: Parameter[]): Parameter[] {
  return parameters.map(([name, value], index) => [
    name,
    index === parameters.length - 1
      ? value.replace(/^([^([<"“]*[\p{L}\p{N}])[)\]>"”][\p{P}\s]*$/u, "$1")
      : value,
  ]);
}
