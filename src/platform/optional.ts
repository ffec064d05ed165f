// The one way to wait for something that the game can do without.

/** Resolves with the result of `work`, or with undefined if it fails or takes longer than `timeoutMs`. */
export function optional<T>(work: Promise<T>, timeoutMs: number): Promise<T | undefined> {
  return new Promise((resolve) => {
    setTimeout(() => resolve(undefined), timeoutMs);
    work.then(resolve, () => resolve(undefined));
  });
}
