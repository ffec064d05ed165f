// Polls the input devices that send no events: gamepads and tilt. A gamepad also works the menus.

import { Gamepads } from "../../input/gamepad.ts";
import { GamepadMenus } from "../../input/gamepad-menus.ts";
import { Tilt } from "../../input/tilt.ts";
import { onLeave, trackFocus } from "../../platform/lifecycle.ts";
import { element } from "../../platform/page.ts";
import type { Gui } from "../../ui/gui.ts";
import type { SaveStore } from "../save/save-store.ts";
import type { ScreenMachine } from "../screens/screen-machine.ts";

export class DeviceInput {
  readonly pad: Gamepads;
  readonly tilt: Tilt;
  private readonly padMenus = new GamepadMenus(element("dom-proxies", HTMLElement));
  private readonly hasFocus = trackFocus();

  constructor(
    private readonly saveStore: SaveStore,
    ui: Gui,
  ) {
    const sensitivity = (): number => saveStore.save.settings.sensitivity;
    this.pad = new Gamepads(sensitivity);
    this.tilt = new Tilt(sensitivity, (isOn, message) => {
      saveStore.change((save) => {
        save.settings.tilt = isOn;
      });
      ui.notices.add(message);
      ui.refresh();
    });
    // A hidden page has no frames, so no later poll would tell the pads that the player has been away.
    onLeave(() => this.pad.poll(false));
    // iOS asks for the motion sensors only during a click. This one arrives after its button has set `tilt`.
    window.addEventListener("click", () => {
      this.tilt.update(saveStore.save.settings.tilt, 0);
      this.tilt.askPermission();
    });
  }

  /** Whether the last poll saw a press that browsers count as a user gesture, which may start sound. */
  get sawGesture(): boolean {
    return this.pad.wasPressed("confirm") || this.pad.wasPressed("start");
  }

  poll(screens: ScreenMachine, elapsedMs: number): void {
    const { pad, tilt } = this;
    const { inFlight } = screens.needs;
    const wasInUse = pad.activePad !== null;
    pad.poll(this.hasFocus());
    this.padMenus.update(pad, !inFlight, elapsedMs);
    if (wasInUse && !pad.activePad) screens.pause();
    else if (pad.wasPressed("start") || (pad.wasPressed("back") && !inFlight)) screens.back();
    tilt.update(this.saveStore.save.settings.tilt, elapsedMs);
    if (tilt.isPrompting) screens.interrupt();
  }
}
