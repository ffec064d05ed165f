// What a message may quote of a bad name or value, however long that is.

const MAX_EXCERPT_LENGTH = 32;

export function excerpt(text: string): string {
  return text.length > MAX_EXCERPT_LENGTH ? `${text.slice(0, MAX_EXCERPT_LENGTH)}…` : text;
}
