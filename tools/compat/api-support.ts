// Looks APIs up in MDN's browser compatibility data (BCD).

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { BrowserName, CompatData, Identifier } from "@mdn/browser-compat-data";
import type { ApiUse } from "./used-apis.ts";

const bcd: CompatData = createRequire(import.meta.url)("@mdn/browser-compat-data");

export type Versions = Partial<Record<BrowserName, string>>;

export interface Feature {
  /** As a script would reach it: `Array.prototype.at`, `Object.fromEntries` or `structuredClone`. */
  path: string;
  data: Identifier;
}

/** Each browser's phone edition has its own data, under the same version numbers. */
export function withPhones({ chrome, safari, firefox }: Versions): Versions {
  return {
    ...(chrome && { chrome, chrome_android: chrome }),
    ...(safari && { safari, safari_ios: safari }),
    ...(firefox && { firefox, firefox_android: firefox }),
  };
}

/** Whether every one of these browser versions has the feature, under its own name and with no flag. */
export function isSupported({ __compat }: Identifier, versions: Versions): boolean {
  return Object.entries(versions).every(([browser, version]) =>
    [__compat?.support[browser as BrowserName] ?? []].flat().some((entry) => {
      const { version_added: added, version_removed: removed, flags, prefix, alternative_name } = entry;
      const isAtMost = (text: string): boolean => Number.parseFloat(text.replace("≤", "")) <= Number(version);
      return (
        added && isAtMost(added) && !(removed && isAtMost(removed)) && !flags && !prefix && !alternative_name
      );
    }),
  );
}

export function cssProperty(name: string): Identifier | undefined {
  return bcd.css.properties?.[name];
}

/** The interfaces that extend `name`. TypeScript declares many members on mixins, which BCD does not list. */
function heirsOf(name: string, library: string): string[] {
  const pattern = new RegExp(`^interface (\\w+)[^{\\n]* extends [^{\\n]*\\b${name}\\b`, "gm");
  const heirs = [...readFileSync(library, "utf8").matchAll(pattern)].map(([, heir = ""]) => heir);
  // Where a mixin has several heirs, these two are the ones that the game uses.
  return [...heirs.filter((heir) => heir === "Element" || heir === "Response"), ...heirs];
}

/** Undefined for what BCD does not track, such as a WebGL constant. */
export function findFeature({ owner, name, library }: ApiUse): Feature | undefined {
  const { api, javascript, css } = bcd;
  const builtins = javascript.builtins;
  const found = (path: string, data: Identifier | undefined): Feature | undefined => data && { path, data };
  if (owner === "") return found(name, builtins?.[name] ?? api[name] ?? api.Window?.[name]);
  if (owner === "CSSStyleProperties") {
    const property = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    return found(`CSS ${property}`, css.properties?.[property]);
  }
  const type = owner.replace(/^Readonly|Constructor$/g, "").replace("Console", "console");
  const isStatic = owner.endsWith("Constructor") || /^(Math|JSON|Reflect|Intl|CSS|Console)$/.test(owner);
  const key = name.replace(/^on([a-z]+)$/, "$1_event");
  const lookUp = (holder: string): Feature | undefined => {
    const members = builtins?.[holder] ?? api[holder];
    const inherited = /^(Big)?(Int|Uint|Float)\d+/.test(holder) ? builtins?.TypedArray : undefined;
    const staticMember = members?.[`${name}_static`];
    const data = members?.[key] ?? staticMember ?? inherited?.[key];
    return found(`${holder}.${isStatic || data === staticMember ? "" : "prototype."}${name}`, data);
  };
  return lookUp(type) ?? heirsOf(owner, library).map(lookUp).find(Boolean);
}

/** The path of every JavaScript and DOM global or member that one of these browser versions lacks. */
export function apisMissingFrom(versions: Versions): string[] {
  const entriesOf = (parent: Identifier | undefined): [string, Identifier][] =>
    Object.entries(parent ?? {}).filter((entry): entry is [string, Identifier] => entry[0] !== "__compat");
  const missingIn = (
    owners: Identifier | undefined,
    pathsOf: (owner: string, key: string) => string[],
  ): string[] =>
    entriesOf(owners).flatMap(([owner, members]) =>
      isSupported(members, versions)
        ? entriesOf(members).flatMap(([key, data]) =>
            isSupported(data, versions) ? [] : pathsOf(owner, key),
          )
        : owner,
    );
  return [
    // BCD marks static members in the DOM, but not in JavaScript's built-ins.
    ...missingIn(bcd.javascript.builtins, (owner, key) => [`${owner}.${key}`, `${owner}.prototype.${key}`]),
    ...missingIn(bcd.api, (owner, key) => [
      key.endsWith("_static") ? `${owner}.${key.replace("_static", "")}` : `${owner}.prototype.${key}`,
    ]),
  ];
}
