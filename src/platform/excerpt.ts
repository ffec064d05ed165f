// What a message may quote of a bad name or value, however long that is.

const QUOTED_LENGTH = 32;

export function excerpt(text: string): string {
  return text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text;
}
