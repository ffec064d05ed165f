// Gets a message from a caught value, which in JavaScript need not be an `Error`.

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
