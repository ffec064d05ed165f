// A visit to the hangar. Anything can be looked at; what is owned is chosen by being looked at, and
// what is bought folds itself from a flat sheet.

import { type PaperKind, type PlaneKind, paperById, planeById } from "../../flight/plane-kinds.ts";
import type { Save } from "../../progress/save-format.ts";
import { buy, choose, isPlane, type Ware } from "../../progress/shop.ts";
import { HangarShot } from "../../render/actors/hangar-scene.ts";
import type { Layout } from "../../ui/layout.ts";
import { type Hangar, hangarStand } from "../../ui/menus/hangar.ts";
import type { Saving } from "../save/save-store.ts";

export class HangarVisit implements Hangar {
  readonly shot: HangarShot;

  /** It stands over the city near `distance`. */
  constructor(
    private readonly saving: Saving,
    distance: number,
    reducedMotion: boolean,
    private readonly onChange: () => void,
  ) {
    const { plane, paper } = saving.save;
    this.shot = new HangarShot(distance, { plane, paper, centre: { x: 0, y: 0 }, aspect: 1, reducedMotion });
  }

  get save(): Save {
    return this.saving.save;
  }

  get plane(): PlaneKind {
    return planeById(this.shot.options.plane);
  }

  get paper(): PaperKind {
    return paperById(this.shot.options.paper);
  }

  /** Puts the plane in the space that the cards leave. */
  layOut(layout: Layout): void {
    Object.assign(this.shot.options, { centre: hangarStand(layout), aspect: layout.width / layout.height });
  }

  readonly onShow = (ware: Ware): void => {
    this.saving.change((save) => choose(save, ware));
    this.shot.options[isPlane(ware) ? "plane" : "paper"] = ware.id;
    this.onChange();
  };

  readonly onBuy = (ware: Ware): void => {
    this.saving.change((save) => buy(save, ware));
    this.shot.fold();
    this.onShow(ware);
  };
}
