// Installing the game as a PWA on the home screen. Chromium provides an install prompt that the game can
// show later. iOS has no such API, so there the game can only show instructions. An in-app browser
// cannot install at all.

/** Chromium's non-standard `beforeinstallprompt` event, which TypeScript's DOM types lack. */
interface InstallPrompt extends Event {
  prompt(): Promise<unknown>;
}

/** Apps whose own browser names them in its user agent, and Android's WebView ("wv"), which most others use. */
const IN_APP_USER_AGENT =
  /\b(?:FBAN|FBAV|FB_IAB|Instagram|Barcelona|MicroMessenger|Line\/|Snapchat|musical_ly|Bytedance|TikTok|Twitter|LinkedInApp|Pinterest|KAKAOTALK|Weibo|QQ\/)|; wv\)/i;

/** Whether the game was opened from the home screen. */
export function isInstalled(): boolean {
  if ("standalone" in navigator && navigator.standalone === true) return true;
  return matchMedia("(display-mode: standalone), (display-mode: fullscreen)").matches;
}

/** Whether the page is in a chat or social app's own browser, which cannot install it or download a blob. */
export function isInAppBrowser(): boolean {
  const { userAgent } = navigator;
  // On iOS, only an app's web view and an installed web app leave "Safari/" out.
  const isIosWebView = /\(iP(?:hone|ad|od)(?!.*Safari\/)/.test(userAgent) && !isInstalled();
  return isIosWebView || IN_APP_USER_AGENT.test(userAgent);
}

/**
 * Whether this is an iOS browser tab from which the game could be installed. Only Apple's browsers have
 * `navigator.standalone` (true once installed), and the touch test rules out a Mac.
 */
function isIosTab(): boolean {
  const isTab = "standalone" in navigator && navigator.standalone === false;
  return isTab && navigator.maxTouchPoints > 0 && isSecureContext && window.top === window;
}

export class Install {
  onChange: () => void = () => {};
  private deferredPrompt: InstallPrompt | null = null;

  /** Construct this early, because `beforeinstallprompt` may fire while the game is still loading. */
  constructor() {
    window.addEventListener("beforeinstallprompt", (event) => {
      // Suppress the browser's own install banner, which would appear before the player has flown once.
      event.preventDefault();
      this.setDeferredPrompt(event as InstallPrompt);
    });
    window.addEventListener("appinstalled", () => this.setDeferredPrompt(null));
  }

  get method(): "prompt" | "hint" | null {
    if (this.deferredPrompt) return "prompt";
    return isIosTab() ? "hint" : null;
  }

  /** Shows the browser's install dialog. It needs a user gesture, and each saved prompt works only once. */
  prompt(): void {
    this.deferredPrompt?.prompt().catch(() => {});
    this.setDeferredPrompt(null);
  }

  private setDeferredPrompt(prompt: InstallPrompt | null): void {
    this.deferredPrompt = prompt;
    this.onChange();
  }
}
