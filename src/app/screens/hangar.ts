// A visit to the hangar. Anything can be looked at; what is owned is chosen by being looked at, and
// what is bought folds itself from a flat sheet.

import { type PaperKind, type PlaneKind, paperById, planeById } from "../../flight/plane-kinds.ts";
import type { Save } from "../../progress/save-format.ts";
import { buy, choose, isPlane, type ShopItem } from "../../progress/shop.ts";
import { HangarScene } from "../../render/actors/hangar-scene.ts";
import type { Layout } from "../../ui/layout.ts";
import { type Hangar, hangarPlanePosition } from "../../ui/menus/hangar.ts";
import type { SaveStore } from "../save/save-store.ts";

export class HangarVisit implements Hangar {
  readonly content: HangarScene;

  /** It stands over the city near `distance`. */
  constructor(
    private readonly saveStore: SaveStore,
    distance: number,
    reducedMotion: boolean,
    private readonly onChange: () => void,
  ) {
    const { plane, paper } = saveStore.save;
    this.content = new HangarScene(distance, {
      plane,
      paper,
      centre: { x: 0, y: 0 },
      aspect: 1,
      reducedMotion,
    });
  }

  get save(): Save {
    return this.saveStore.save;
  }

  get plane(): PlaneKind {
    return planeById(this.content.options.plane);
  }

  get paper(): PaperKind {
    return paperById(this.content.options.paper);
  }

  /** Puts the plane in the space that the cards leave. */
  layOut(layout: Layout): void {
    Object.assign(this.content.options, {
      centre: hangarPlanePosition(layout),
      aspect: layout.width / layout.height,
    });
  }

  readonly onShow = (item: ShopItem): void => {
    this.saveStore.change((save) => choose(save, item));
    this.content.options[isPlane(item) ? "plane" : "paper"] = item.id;
    this.onChange();
  };

  readonly onBuy = (item: ShopItem): void => {
    this.saveStore.change((save) => buy(save, item));
    this.content.fold();
    this.onShow(item);
  };
}
