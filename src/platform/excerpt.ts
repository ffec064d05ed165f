// Truncates untrusted text, such as a bad URL value, so that an error message can quote it and stay short.

const MAX_EXCERPT_LENGTH = 32;

export function excerpt(text: string): string {
  return text.length > MAX_EXCERPT_LENGTH ? `${text.slice(0, MAX_EXCERPT_LENGTH)}…` : text;
}
