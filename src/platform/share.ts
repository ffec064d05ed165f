// Shares a link through the system's share sheet (Web Share API), or failing that copies it to the
// clipboard.

/**
 * Also returns "shared" if the player cancelled the share sheet, so that no fallback is forced on them.
 * The message goes in `title`: given `text` as well as `url`, Copy in the iOS share sheet can take only the text.
 */
export async function shareLink(url: string, title: string): Promise<"shared" | "copied" | "failed"> {
  try {
    await navigator.share({ title, url });
    return "shared";
  } catch (error) {
    if (error instanceof DOMException && error.name === "AbortError") return "shared";
  }
  return (await copyText(url)) ? "copied" : "failed";
}

/** Returns whether the browser allowed it. Call during a user gesture. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
