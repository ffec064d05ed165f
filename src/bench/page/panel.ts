// The interface of the `?bench` page: a progress bar during the run, and then the report, with buttons to
// copy or download it.

import { download } from "../../platform/files.ts";
import "../report/report.css";
import "./panel.css";
import { drawReport, toHtml } from "../report/html.ts";
import reportCss from "../report/report.css?inline";
import { type Report, toJson } from "../report/report.ts";
import { toText } from "../report/tables.ts";

function create<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]> = {},
): HTMLElementTagNameMap[Name] {
  return Object.assign(document.createElement(name), properties);
}

function button(textContent: string, onclick: () => void): HTMLButtonElement {
  return create("button", { type: "button", textContent, onclick });
}

export class Panel {
  private readonly root = create("section", { className: "bench panel running", ariaLabel: "Benchmark" });
  private readonly bar = create("progress", { value: 0, ariaLabel: "Progress" });
  /**
   * The status line. Screen readers do not announce it during a run, because it changes many times a second.
   */
  private readonly status = create("p", { role: "status", ariaLive: "off" });
  private readonly alert = create("p", { role: "alert" });
  private readonly actions = create("div", { className: "actions" });
  private readonly results = create("div", { className: "results" });
  private readonly permanentActions: HTMLElement[];

  constructor(runAgain: () => void, flyRoute: (file: File) => void) {
    const picker = create("input", { type: "file", accept: ".json,application/json", hidden: true });
    picker.onchange = () => {
      const file = picker.files?.[0];
      if (file) flyRoute(file);
      // Clear the input, or choosing the same file again after fixing it would fire no `change` event.
      picker.value = "";
    };
    this.permanentActions = [
      button("Run again", runAgain),
      button("Fly another route…", () => picker.click()),
      picker,
    ];
    this.actions.append(...this.permanentActions);
    const title = create("h1", { textContent: "Skyfold benchmark" });
    this.root.append(title, this.alert, this.bar, this.actions, this.status, this.results);
    document.body.append(this.root);
  }

  warn(messages: readonly string[]): void {
    this.alert.textContent = messages.join("\n");
  }

  showProgress(text: string, share: number): void {
    this.root.classList.add("running");
    this.status.ariaLive = "off";
    this.status.textContent = text;
    this.bar.value = share;
  }

  /**
   * Switches the panel out of its running state and shows a status message. Any earlier report stays visible.
   */
  stop(text: string): void {
    this.root.classList.remove("running");
    this.status.ariaLive = "polite";
    this.status.textContent = text;
  }

  showReport(report: Report): void {
    this.results.innerHTML = drawReport(report).html;
    this.actions.replaceChildren(
      button("Copy", () => void this.copy(toText(report))),
      button("Download JSON", () => download("skyfold-bench.json", toJson(report))),
      button("Download report", () => download("skyfold-bench.html", toHtml(report, reportCss), "text/html")),
      ...this.permanentActions,
    );
    this.stop("Finished.");
  }

  private async copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      this.status.textContent = "Copied.";
    } catch {
      // The Clipboard API is unavailable over plain HTTP, as on a home network. Fall back to `execCommand`,
      // which works there.
      const field = create("textarea", { value: text, readOnly: true });
      this.root.append(field);
      field.select();
      const isCopied = document.execCommand("copy");
      field.remove();
      this.status.textContent = isCopied ? "Copied." : "This browser refused to copy. Download it instead.";
    }
  }
}
