// The album screen: the postcards by district, with their stamps and pictures.

import postcards from "virtual:postcards";
import { DISTRICTS } from "../../../city/districts.ts";
import type { Postcard } from "../../../postcards/postcard.ts";
import { nextToFly, stampsToOpen } from "../../../progress/album.ts";
import {
  type AlbumCard,
  type AlbumPage,
  albumMenu,
  CARDS_PER_PAGE,
} from "../../../ui/postcards/album-menu.ts";
import { stampsOf } from "../../../ui/postcards/stamps.ts";
import { Darkroom } from "../../postcards/darkroom.ts";
import type { Screen, ScreenContext } from "../screen.ts";
import { openCard } from "./open.ts";

/** The postcards of each page. A district with more than fit on one gets another. */
function paginate(): Postcard[][] {
  const pages: Postcard[][] = [];
  for (const postcard of postcards) {
    const page = pages.find(
      (each) => each[0]?.district === postcard.district && each.length < CARDS_PER_PAGE,
    );
    if (page) page.push(postcard);
    else pages.push([postcard]);
  }
  return pages;
}

/** It opens at the page of postcard `number`, or else at that of the next one to fly. */
export function albumScreen(context: ScreenContext, number?: number): Screen {
  const { screens, saveStore, graphics, quality, ui } = context;
  const darkroom = new Darkroom(graphics, quality.knobs.time);
  const sheets = paginate();
  const first = number ?? nextToFly(saveStore.save, postcards)?.number;
  let shown = Math.max(
    0,
    sheets.findIndex((sheet) => sheet.some((postcard) => postcard.number === first)),
  );
  const back = (): void => screens.go("title");

  const cardOf = (postcard: Postcard): AlbumCard => ({
    postcard,
    stamps: stampsOf(postcard, saveStore.save),
    stampsToGo: stampsToOpen(saveStore.save, postcard),
    picture: () => darkroom.pictureOf(postcard),
    onOpen: () => openCard(context, postcard),
  });
  const pageOf = (sheet: readonly Postcard[], index: number): AlbumPage => {
    const { name: district, title } = DISTRICTS[sheet[0]?.district ?? "brownstones"];
    const onShow = (): void => {
      shown = index;
      ui.refresh();
    };
    return { title, district, cards: sheet.map(cardOf), onShow };
  };

  return {
    get scene() {
      return darkroom.scene;
    },
    get city() {
      return darkroom.scene?.city;
    },
    menu: (layout) => {
      const { save } = saveStore;
      darkroom.want(
        (sheets[shown] ?? []).flatMap((postcard) => {
          const moment = save.album[postcard.id]?.picture;
          return moment ? [{ postcard, moment }] : [];
        }),
      );
      const pages = sheets.map(pageOf);
      const [page, next] = [pages[shown], nextToFly(save, postcards) ?? postcards[0]];
      if (!page || !next) return [];
      const openNext = (): void => openCard(context, next);
      return albumMenu(layout, {
        pages,
        shown: page,
        next: [`Open No. ${next.number}`, openNext],
        done: ["Done", back],
      });
    },
    update: () => darkroom.update(),
    exit: () => darkroom.want([]),
    back,
  };
}
