// The photo screen: the player turns a camera about a frozen moment, sets the hour, and saves the picture. It holds
// the renderer at its own knobs while it is open, and never writes to the run.

import { HOURS, nearestHour, secondsShown } from "../../../render/photo/hours.ts";
import type { Moment } from "../../../render/photo/moment.ts";
import { viewfinderKnobs } from "../../../render/photo/photo-quality.ts";
import { PhotoScene } from "../../../render/photo/photo-scene.ts";
import { type PhotoActions, photoMenu, viewfinderArea } from "../../../ui/photo/photo-menu.ts";
import type { Screen, ScreenContext } from "../screen.ts";
import { type OrbitControls, OrbitInput, ZOOM_STEP } from "./orbit-input.ts";
import { PhotoFileMaker } from "./photo-file.ts";
import { PhotoSaver } from "./photo-saver.ts";
import { postcardAt } from "./postcard-text.ts";

const CAPTIONS = {
  touch: "Drag to turn, and pinch to zoom",
  mouse: "Drag to turn, and scroll to zoom",
  turning: "Turn with the arrows or the stick",
  busy: "Developing your photo…",
} as const;

export function photoScreen(context: ScreenContext, moment: Moment): Screen {
  const { screens, ui, graphics, quality, pad, redraw } = context;
  const { renderer } = graphics;
  const knobs = viewfinderKnobs(quality.reachable[0] ?? quality.knobs, quality.knobs);
  const daySeconds = secondsShown(quality.knobs.time, moment.daySeconds);
  const scene = new PhotoScene(moment, graphics.loadedModels.baked.shapes, daySeconds);
  const text = postcardAt(moment.actor.flight.city, scene.planeZ);
  const name = `skyfold-${text.place.toLowerCase().replace(/ /g, "-")}-${Math.floor(scene.planeZ)}m`;
  const state = { hasBorder: false, isTurning: false, aspect: 1, hasStreamed: false };
  let help: string = matchMedia("(pointer: coarse)").matches ? CAPTIONS.touch : CAPTIONS.mouse;

  const maker = new PhotoFileMaker(renderer, knobs);
  const saver = new PhotoSaver({
    tryToMake: () => {
      if (!state.hasStreamed || !renderer.isSettled) return null;
      redraw();
      return maker.make({
        content: scene,
        aspect: state.aspect,
        postcard: state.hasBorder ? text : null,
        name,
      });
    },
    notify: (message) => ui.notices.add(message, { waitsForMenu: true }),
    onChange: () => ui.refresh(),
  });
  const changePicture = (change: () => void): void => {
    change();
    // Until the streamer has seen the new view, it cannot say whether that has loaded.
    state.hasStreamed = false;
    saver.pictureChanged();
    redraw();
  };
  const changeMenu = (change: () => void): void => {
    changePicture(change);
    ui.refresh();
  };
  const controls: OrbitControls = {
    turn: (across, up) => changePicture(() => scene.camera.turn(across, up)),
    zoom: (factor) => changePicture(() => scene.camera.zoom(factor)),
  };
  const input = new OrbitInput(graphics.canvas, pad, controls);
  const setTurning = (isTurning: boolean): void => {
    state.isTurning = isTurning;
    ui.refresh();
  };
  const actions: PhotoActions = {
    setHour: (hour) => changeMenu(() => Object.assign(scene, { daySeconds: HOURS[hour].seconds })),
    togglePostcard: () => changeMenu(() => Object.assign(state, { hasBorder: !state.hasBorder })),
    startTurning: () => setTurning(true),
    zoomIn: () => controls.zoom(ZOOM_STEP),
    zoomOut: () => controls.zoom(1 / ZOOM_STEP),
    save: () => {
      // Notices take the caption's place from here on.
      help = "";
      saver.save();
    },
    done: () => (state.isTurning ? setTurning(false) : screens.pop()),
  };

  return {
    scene,
    enter: () => {
      renderer.loadsAllRound = true;
      quality.hold(knobs);
    },
    menu: (layout) => {
      const { width, height } = viewfinderArea(layout);
      const aspect = width / height;
      if (Math.abs(aspect - state.aspect) > 0.01) changePicture(() => Object.assign(state, { aspect }));
      scene.frame((width * height) / (layout.screen.width * layout.screen.height));
      const { isTurning, hasBorder } = state;
      const caption = saver.isBusy ? CAPTIONS.busy : isTurning ? CAPTIONS.turning : help;
      const hour = nearestHour(scene.daySeconds);
      return photoMenu(layout, { hour, postcard: hasBorder ? text : null, isTurning, caption }, actions);
    },
    update: (elapsedSeconds) => {
      input.update(elapsedSeconds, state.isTurning);
      saver.update();
      state.hasStreamed = true;
    },
    exit: () => {
      input.dispose();
      saver.close();
      renderer.loadsAllRound = false;
      quality.hold(null);
    },
    back: actions.done,
  };
}
