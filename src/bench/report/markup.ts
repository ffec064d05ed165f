// A small builder for HTML and SVG. Strings are always escaped: only the result of `tag` is inserted as
// markup.

export interface Markup {
  html: string;
}

type Child = Markup | string | readonly Child[];

function escapeText(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function render(child: Child): string {
  if (typeof child === "string") return escapeText(child);
  return "html" in child ? child.html : child.map(render).join("");
}

export function tag(name: string, attributes: Record<string, string | number>, ...children: Child[]): Markup {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeText(String(value))}"`);
  const rest = name === "img" ? "" : `${render(children)}</${name}>`;
  return { html: `<${name}${pairs.join("")}>${rest}` };
}
