// Shares a link or a file through the system's share sheet (Web Share API). Failing that, a link is copied to the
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

/** `not allowed` is the answer both to a call too long after a user gesture, and on a page that may not share. */
export async function shareFile(
  file: File,
): Promise<"shared" | "cancelled" | "not allowed" | "failed" | "unsupported"> {
  try {
    // No title or text: given those as well, some apps take them and drop the file.
    const data = { files: [file] };
    if (!navigator.canShare?.(data)) return "unsupported";
    await navigator.share(data);
    return "shared";
  } catch (error) {
    const name = error instanceof DOMException && error.name;
    return name === "AbortError" ? "cancelled" : name === "NotAllowedError" ? "not allowed" : "failed";
  }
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
