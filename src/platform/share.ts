// Shares a link through the system's share sheet (Web Share API), or failing that copies it to the
// clipboard.

/** Also returns "shared" if the player cancelled the share sheet, so that no fallback is forced on them. */
export async function shareLink(url: string, text: string): Promise<"shared" | "copied" | "failed"> {
  try {
    await navigator.share({ title: "Skyfold", text, url });
    return "shared";
  } catch (error) {
    if (error instanceof DOMException && error.name === "AbortError") return "shared";
  }
  try {
    await navigator.clipboard.writeText(url);
    return "copied";
  } catch {
    return "failed";
  }
}
