// Draws one layer: its opaque geometry, then the layer behind it or the sky, then whatever is blended.

import type { District } from "../../city/districts.ts";
import { rowAt } from "../../city/grid.ts";
import { type Colour, PAPER } from "../../city/palette.ts";
import type { FramePlan } from "../frame-plan.ts";
import type { MaterialPass } from "../material/material-pass.ts";
import { FEATURES } from "../material/paper-material.ts";
import type { RenderParts } from "../render-parts.ts";
import type { Pose } from "../view.ts";
import { BlendedViewpoint } from "./blended-viewpoint.ts";
import { type Layer, NO_TINT } from "./layer.ts";

const GROUND_COLOURS: Record<District["floor"], Colour> = {
  avenue: PAPER.road,
  lawn: PAPER.lawn,
  water: PAPER.water,
  earth: PAPER.earth,
};

/** The clip planes of the overlay's free camera, in metres. */
const FREE_CAMERA = { near: 2, far: 6000 } as const;

/** The plane's depths are squeezed below this, which is nearer than anything else comes. */
const ON_TOP_DEPTH = 0.125;

/** Which variant of the paper material to draw with. Only the near layer has point lights and shadow mapping. */
function materialFeatures({ isNight, hasPointLights, hasShadows }: FramePlan, isNear: boolean): number {
  const night = isNight ? FEATURES.NIGHT : 0;
  if (!isNear) return night;
  return night | (hasPointLights ? FEATURES.LIT : hasShadows ? FEATURES.SHADOWED : 0);
}

export function drawLayer(parts: RenderParts, plan: FramePlan, layer: Layer): void {
  const { layers, view, city, debug } = parts;
  const isNear = layer === layers.near;
  const isOffScreen = !isNear || plan.isNearOffScreen;
  const isShown = debug.soloLayer < 0 || debug.soloLayer === layer.index;
  const behind = layers.active[layer.index + 1]?.target.offScreen;
  const materialPass = parts.material.materialPass(materialFeatures(plan, isNear));

  layer.beginPass(isOffScreen);
  if (isShown && isNear) drawOnTop(parts, layer, materialPass);
  if (isShown) drawOpaque(parts, layer, materialPass, parts.material.inTunnel);
  if (behind) parts.composite.drawBehind(behind);
  else {
    const { floor } = city.district(rowAt(view.pose.z + layer.range.from));
    parts.sky.draw(layer, GROUND_COLOURS[floor], layer.range.from);
  }
  if (isShown) {
    parts.clouds.draw(layer);
    parts.glows.draw(layer);
    if (isNear) drawBlended(parts, layer, materialFeatures(plan, true));
  }
  if (isOffScreen) layer.target.offScreen?.end();
}

export function drawOpaque(
  parts: RenderParts,
  layer: Layer,
  materialPass: MaterialPass,
  inTunnel = materialPass,
): void {
  parts.gpu.wireframe = parts.debug.wireframe;
  parts.instances.draw(layer, materialPass);
  parts.cells.draw(layer, materialPass, inTunnel);
  parts.gpu.wireframe = false;
}

function drawOnTop({ gpu, debug, instances }: RenderParts, layer: Layer, materialPass: MaterialPass): void {
  gpu.wireframe = debug.wireframe;
  gpu.gl.depthRange(0, ON_TOP_DEPTH);
  instances.drawOnTop(layer, materialPass);
  gpu.gl.depthRange(0, 1);
  gpu.wireframe = false;
}

/** What is see-through is close to the camera, and passed obstacles are the closest, so they go last. */
function drawBlended(
  { gpu, view, debug, material, instances, cells }: RenderParts,
  layer: Layer,
  features: number,
): void {
  const materialPass = material.blendedPass(features);
  const viewpoint = new BlendedViewpoint(layer, view);
  gpu.wireframe = debug.wireframe;
  gpu.gl.depthRange(viewpoint.nearDepth, 1);
  instances.drawBlended(viewpoint, materialPass);
  cells.drawPassed(viewpoint, materialPass);
  gpu.gl.depthRange(0, 1);
  gpu.wireframe = false;
}

/** For the overlay: draws every layer to the canvas from another pose, still culled by the game's camera. */
export function drawFromFreeCamera(parts: RenderParts, plan: FramePlan, pose: Pose): void {
  const { layers, view } = parts;
  const { near } = layers;
  const { tint } = near;
  const materialPass = parts.material.materialPass(materialFeatures(plan, false));
  view.exposure = 1;
  near.beginPass(false);
  for (const layer of layers.active) {
    layer.camera.aim({ ...view, pose }, FREE_CAMERA.near, FREE_CAMERA.far);
    drawOpaque(parts, layer, materialPass);
  }
  near.tint = NO_TINT;
  parts.sky.draw(near, 0, 0);
  near.tint = tint;
  drawBlended(parts, near, materialFeatures(plan, false));
}
