// File input and output in the browser: downloading a file, and picking and reading a local file.

/** How long a download's blob URL stays valid. Safari reads it only once the player confirms the download. */
const REVOKE_URL_AFTER_MS = 60_000;

export function download(name: string, content: string | Blob, type = "application/json"): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), REVOKE_URL_AFTER_MS);
}

/** Opens the file picker; call during a user gesture. `onPicked` is not called if the player cancels. */
export function pickFile(onPicked: (file: File) => void): void {
  document.getElementById("file-picker")?.remove();
  // No `accept` filter is set, because a file sent through a chat or cloud drive often has the wrong type.
  const picker = Object.assign(document.createElement("input"), {
    id: "file-picker",
    type: "file",
    hidden: true,
  });
  picker.addEventListener("change", () => {
    const file = picker.files?.[0];
    picker.remove();
    if (file) onPicked(file);
  });
  // The input must be in the document, or Safari never fires its `change` event.
  document.body.appendChild(picker).click();
}

/**
 * Reads at most `maxBytes + 1` bytes, so the caller can detect an oversized file without loading all of it.
 */
export async function readBytes(file: File, maxBytes: number): Promise<Uint8Array> {
  const bytes = await file
    .slice(0, maxBytes + 1)
    .arrayBuffer()
    .catch(() => Promise.reject(new Error("could not be read")));
  return new Uint8Array(bytes);
}
