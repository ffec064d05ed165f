// Adds the few newer APIs that the source uses and the oldest supported browsers lack. The page and the
// worker each import it first.

function addMethod(name: string, value: (this: unknown[], argument: never) => unknown): void {
  if (!(name in Array.prototype))
    Object.defineProperty(Array.prototype, name, { value, writable: true, configurable: true });
}

addMethod("at", function (index: number) {
  return this[index < 0 ? this.length + index : index];
});

addMethod("findLast", function (test: (value: unknown, index: number, array: unknown[]) => unknown) {
  for (let index = this.length - 1; index >= 0; index--)
    if (test(this[index], index, this)) return this[index];
  return undefined;
});

// ARIA reflection: properties such as `element.ariaLabel`, which read and write the attribute.
for (const name of ["role", "ariaChecked", "ariaHidden", "ariaLabel", "ariaLive"]) {
  if (typeof Element === "undefined" || name in Element.prototype) continue;
  const attribute = name.replace("aria", "aria-").toLowerCase();
  Object.defineProperty(Element.prototype, name, {
    get(this: Element) {
      return this.getAttribute(attribute);
    },
    set(this: Element, value: string) {
      this.setAttribute(attribute, value);
    },
  });
}
