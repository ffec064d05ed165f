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
  for (const picture of layer.due) {
    layer.picture = picture;
    drawPicture(parts, plan, layer);
  }
}

/** Draws a layer, and those behind it that share its render target. */
function drawPicture(parts: RenderParts, plan: FramePlan, first: Layer): void {
  const { layers, material, view, city, debug, gpu } = parts;
  const isOffScreen = first !== layers.near || plan.isNearOffScreen;
  const group = layers.sharingTargetOf(first);
  const shown = group.filter(({ index }) => debug.soloLayer < 0 || debug.soloLayer === index);
  const last = group.at(-1) ?? first;
  const behind = layers.active[last.index + 1];
  const enter = (layer: Layer): void => layer.enterSlice(group.indexOf(layer), group.length);

  first.target.begin(first.range, isOffScreen);
  for (const layer of group) layer.beginPass(first.target);
  for (const layer of shown) {
    enter(layer);
    const features = materialFeatures(plan, layer === layers.near);
    const materialPass = layer.hasFarShader
      ? material.farPass(features | (layer.outlines.own > 0 ? 0 : FEATURES.COARSE))
      : material.materialPass(features);
    if (layer === layers.near) drawOnTop(parts, layer, materialPass);
    drawOpaque(parts, layer, materialPass, material.inTunnel);
  }
  enter(last);
  if (behind) parts.composite.drawBehind(last, behind);
  else {
    const { floor } = city.district(rowAt(view.pose.z + last.range.from));
    // While the haze hides unloaded ground in front of the layer, the sky must show there too.
    parts.sky.draw(last, GROUND_COLOURS[floor], view.hazeEnd > last.range.from ? last.range.from : 0);
  }
  // They are infinitely far away, so in a reprojected picture they would jitter.
  if (last === layers.farthestLive) parts.sky.drawMoonAndStars(last);
  for (const layer of shown.reverse()) {
    enter(layer);
    parts.clouds.draw(layer);
    parts.glows.draw(layer);
    if (layer === layers.near) drawBlended(parts, layer, materialFeatures(plan, true));
  }
  gpu.gl.depthRange(0, 1);
  if (isOffScreen) first.target.offScreen?.end();
}

export function drawOpaque(
  parts: RenderParts,
  layer: Layer,
  materialPass: MaterialPass,
  inTunnel = materialPass,
): void {
  drawGeometry(parts, () => {
    parts.instances.draw(layer, materialPass);
    parts.cells.draw(layer, materialPass, inTunnel);
  });
}

/** The overlay's wireframe applies to geometry, and not to the sky, sprites or the composite. */
function drawGeometry({ gpu, debug }: RenderParts, draw: () => void): void {
  gpu.wireframe = debug.wireframe;
  draw();
  gpu.wireframe = false;
}

function drawOnTop(parts: RenderParts, layer: Layer, materialPass: MaterialPass): void {
  layer.setDepthRange(0, ON_TOP_DEPTH);
  drawGeometry(parts, () => parts.instances.drawOnTop(layer, materialPass));
  layer.setDepthRange(0, 1);
}

/** What is see-through is close to the camera, and passed obstacles are the closest, so they go last. */
function drawBlended(parts: RenderParts, layer: Layer, features: number): void {
  const { view, material, instances, cells } = parts;
  const materialPass = material.blendedPass(features);
  const viewpoint = new BlendedViewpoint(layer, view);
  layer.setDepthRange(viewpoint.nearDepth, 1);
  drawGeometry(parts, () => {
    instances.drawBlended(viewpoint, materialPass);
    cells.drawPassed(viewpoint, materialPass);
  });
  layer.setDepthRange(0, 1);
}

/** For the overlay: draws every layer to the canvas from another pose, still culled by the game's camera. */
export function drawFromFreeCamera(parts: RenderParts, plan: FramePlan, pose: Pose): void {
  const { layers, view } = parts;
  const { near } = layers;
  layers.invalidate();
  const { tint } = near;
  const materialPass = parts.material.materialPass(materialFeatures(plan, false));
  view.exposure = 1;
  near.target.begin(near.range, false);
  near.beginPass(near.target);
  near.enterSlice(0, 1);
  for (const layer of layers.active) {
    layer.camera.aim({ ...view, pose }, FREE_CAMERA.near, FREE_CAMERA.far);
    drawOpaque(parts, layer, materialPass);
  }
  near.tint = NO_TINT;
  parts.sky.draw(near, 0, 0);
  parts.sky.drawMoonAndStars(near);
  near.tint = tint;
  drawBlended(parts, near, materialFeatures(plan, false));
}
