// The hangar: the shop for planes and papers. Any item can be previewed, and previewing one that the
// player owns also selects it.

import { paperById, planeById } from "../../flight/plane-kinds.ts";
import { buy, equip, isPlane, type ShopItem } from "../../progress/shop.ts";
import { HangarScene } from "../../render/actors/hangar-scene.ts";
import { WHOLE_SCREEN } from "../../render/actors/scene.ts";
import { screenAreaOf } from "../../ui/layout.ts";
import { hangarMenu, hangarView } from "../../ui/menus/hangar.ts";
import type { Screen, ScreenContext } from "./screen.ts";

export function hangarScreen({ screens, session, saveStore, ui, params }: ScreenContext): Screen {
  const scene = new HangarScene(params.start ?? 0, {
    plane: saveStore.save.plane,
    paper: saveStore.save.paper,
    area: WHOLE_SCREEN,
    reducedMotion: session.reducedMotion,
  });
  const { options } = scene;
  const onShow = (item: ShopItem): void => {
    saveStore.change((save) => equip(save, item));
    options[isPlane(item) ? "plane" : "paper"] = item.id;
    ui.refresh();
  };
  const onBuy = (item: ShopItem): void => {
    saveStore.change((save) => buy(save, item));
    scene.fold();
    onShow(item);
  };
  const back = (): void => {
    // The title's scene starts again, now with the plane and paper that were chosen.
    session.returnToAttractMode();
    screens.go("title");
  };
  return {
    scene,
    menu: (layout) => {
      options.area = screenAreaOf(layout, hangarView(layout));
      const shown = { plane: planeById(options.plane), paper: paperById(options.paper) };
      return hangarMenu(layout, { ...shown, save: saveStore.save, onShow, onBuy }, ["Done", back]);
    },
    back,
  };
}
