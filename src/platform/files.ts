// Hands a file to the player, and takes one from them.

/** Safari reads a download some time after the click, once the player has agreed to it. */
const REVOKE_URL_AFTER_MS = 60_000;

export function download(name: string, text: string, type = "application/json"): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), REVOKE_URL_AFTER_MS);
}

/** Call during a tap. `onPicked` is not called if the player picks nothing. */
export function pickFile(onPicked: (file: File) => void): void {
  document.getElementById("file-picker")?.remove();
  // There is no `accept`: a file that has come through a chat or a cloud drive often has the wrong type.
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
  // Safari sends no `change` to an input that is not in the page.
  document.body.appendChild(picker).click();
}

/** One byte past the limit is enough to refuse a file, however large it is. */
export async function readBytes(file: File, maxBytes: number): Promise<Uint8Array> {
  const bytes = await file
    .slice(0, maxBytes + 1)
    .arrayBuffer()
    .catch(() => Promise.reject(new Error("could not be read")));
  return new Uint8Array(bytes);
}
