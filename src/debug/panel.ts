// The Tweakpane panel that holds the debug overlay, with helpers to add controls. It also keeps keys typed
// into a control from steering the plane.

import type { BindingParams, ContainerApi, TpPluginBundle } from "@tweakpane/core";
import { Pane } from "tweakpane";
import "./panel.css";

/** In a viewport narrower or shorter than this, in CSS pixels, the panel starts collapsed. */
const MIN_EXPANDED_VIEWPORT = { width: 700, height: 500 } as const;

/**
 * Tweakpane injects a `<style>` element, which the content security policy (CSP) blocks. This subclass uses a
 * constructed style sheet instead.
 */
class CspSafePane extends Pane {
  override registerPlugin({ css, ...bundle }: TpPluginBundle): void {
    // The policy allows rules added to one of the page's own style sheets. `@media all` makes them one rule.
    const sheet = [...document.styleSheets].find(({ href }) => href?.startsWith(location.origin));
    if (css) sheet?.insertRule(`@media all { ${css} }`, sheet.cssRules.length);
    super.registerPlugin(bundle);
  }
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), properties);
}

/** Adds a Tweakpane row that holds an arbitrary DOM element, by replacing the contents of a separator. */
export function addElement(parent: ContainerApi, element: HTMLElement): void {
  const row = parent.addBlade({ view: "separator" }).element;
  row.classList.add("overlay-row");
  row.replaceChildren(element);
}

export function addButton(parent: ContainerApi, title: string, onClick: () => void): void {
  parent.addButton({ title }).on("click", onClick);
}

/** Converts a list of choices to the label-to-value map that a Tweakpane dropdown takes. */
export function optionsOf(choices: readonly string[]): Record<string, string> {
  return Object.fromEntries(choices.map((choice) => [choice, choice]));
}

export interface Control<Value> {
  label: string;
  meaning: string;
  params?: BindingParams;
  get(): Value;
  /** Called when the user changes the control, but not when `Panel.refresh` updates it. */
  set(value: Value): void;
}

export class Panel {
  readonly element = create("aside", { id: "overlay", ariaLabel: "Debug overlay" });
  readonly pane: Pane;
  private isRefreshing = false;
  private readonly refreshers: (() => void)[] = [];

  constructor() {
    document.body.append(this.element);
    const expanded = innerWidth >= MIN_EXPANDED_VIEWPORT.width && innerHeight >= MIN_EXPANDED_VIEWPORT.height;
    this.pane = new CspSafePane({ container: this.element, title: "Debug", expanded });
    this.routeKeyboard();
  }

  /** Adds a control that shows `get()` and is kept up to date by `refresh`. */
  add<Value>(parent: ContainerApi, { label, meaning, params, get, set }: Control<Value>): void {
    const shown = { value: get() };
    const binding = parent.addBinding(shown, "value", { label, ...params });
    binding.on("change", () => {
      if (this.isRefreshing) return;
      set(shown.value);
      queueMicrotask(() => this.refresh());
    });
    binding.element.title = meaning;
    for (const field of binding.element.querySelectorAll("input, select")) field.ariaLabel = label;
    this.refreshers.push(() => {
      if (shown.value === get()) return;
      shown.value = get();
      binding.refresh();
    });
  }

  /** Adds a control for one field of a plain object. */
  bind<Target, Key extends keyof Target>(
    parent: ContainerApi,
    target: Target,
    key: Key,
    control: Omit<Control<Target[Key]>, "get" | "set">,
  ): void {
    this.add(parent, {
      ...control,
      get: () => target[key],
      set: (value) => {
        target[key] = value;
      },
    });
  }

  /**
   * Updates every control from its getter. Tweakpane fires `change` for these updates too, so they are
   * flagged and ignored: otherwise a knob that the governor moved would be pinned as if the user had moved
   * it.
   */
  refresh(): void {
    this.isRefreshing = true;
    for (const refresh of this.refreshers) refresh();
    this.isRefreshing = false;
  }

  /**
   * Decides whether keys go to the panel or the game. A control focused with Tab receives all but Backquote
   * and Escape. A control that was clicked loses focus afterwards, so that the arrow keys still steer.
   */
  private routeKeyboard(): void {
    const { element } = this;
    let isUsingPointer = false;
    const blurIfClicked = (selector: string): void => {
      const focused = element.querySelector(selector);
      if (isUsingPointer && focused instanceof HTMLElement) focused.blur();
    };
    element.addEventListener("pointerdown", () => {
      isUsingPointer = true;
    });
    element.addEventListener("click", () => blurIfClicked(":focus:not(select, [type=text])"));
    element.addEventListener("change", () => blurIfClicked("select:focus"));
    element.addEventListener("keydown", (event) => {
      isUsingPointer = false;
      if (event.code !== "Backquote" && event.key !== "Escape") event.stopPropagation();
    });
  }
}
