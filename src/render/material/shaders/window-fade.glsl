// Fades facades' windows out before a mipmap, or the next and blurrier layer, would drop them all at once. It stands in
// for trilinear filtering, which would halve the texture rate. The paper is tinted to keep the wall's mean colour.

uniform mediump sampler2DArray textureArray;
uniform vec2 focalPixels;  // the focal length in this layer's pixels, and in the next layer's

const float WINDOW_PITCH = 4.0;  // in metres
// Under this many pixels a window, the nearest mipmap has two texels for each, and is blank.
const float BLANK_PIXELS = 2.8;
const float SURELY_BLANK_PIXELS = 2.1;
const float FULL_PIXELS = 3.8;

// How much dark and white ink a texel shows. This matches the weighted sum in `paper.frag`.
mediump vec2 inkWeights(mediump vec2 masks) {
  return vec2(masks.x * (1.0 - masks.y), masks.y);
}

void fadeWindows(mediump float textureLayer, float depth, mediump float toLayerEnd) {
  vec2 pixels = focalPixels * (WINDOW_PITCH / max(depth, 1.0));
  mediump vec2 inLayers = clamp((pixels - BLANK_PIXELS) / (FULL_PIXELS - BLANK_PIXELS), 0.0, 1.0);
  mediump float contrast = mix(inLayers.x, inLayers.y, toLayerEnd);
  // Most vertices have nothing to fade, and a software rasteriser pays dearly for the texture read.
  if (textureLayer < FIRST_FACADE || textureLayer > LAST_FACADE || contrast == 1.0 || pixels.x < SURELY_BLANK_PIXELS) return;

  // The smallest mipmap is the texture's mean.
  mediump vec2 mean = textureLod(textureArray, vec3(0.5, 0.5, textureLayer), 16.0).gb;
  mediump vec2 kept = inkWeights(mean * contrast);
  mediump vec2 lost = inkWeights(mean) - kept;
  vColour.rgb += ((INK * SHADE_GAIN - vColour.rgb) * lost.x + (CREAM * SHADE_GAIN - vColour.rgb) * lost.y) / max(0.01, 1.0 - kept.x - kept.y);
  vSurface.w = contrast;
}
