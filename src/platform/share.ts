// Hands a link to the player by the best way that the browser has.

/** "shared" includes a share sheet that the player closed: they have seen it, and said no. */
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
