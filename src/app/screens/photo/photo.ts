// The photo screen: a frozen moment, with no menu over it.

import type { Moment } from "../../../render/photo/moment.ts";
import { mainButton } from "../../../ui/menus/buttons.ts";
import type { Screen, ScreenContext } from "../screen.ts";

export function photoScreen({ screens }: ScreenContext, _moment: Moment): Screen {
  const back = (): void => screens.pop();
  return { menu: ({ x, bottom }) => [mainButton(["Done", back], x, bottom - 56)], back };
}
