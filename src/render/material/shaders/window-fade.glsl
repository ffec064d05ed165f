// Towards a far layer's end, facades' windows fade to the contrast that the next, blurrier layer can show, so that
// a tower does not pop as it crosses the boundary. The paper is tinted to keep the wall's mean colour.

uniform mediump sampler2DArray textureArray;
uniform float windowsAtEnd;  // their contrast at the layer's end, from 0 to 1

// How much dark and white ink a texel shows. This matches the weighted sum in `paper.frag`.
mediump vec2 inkWeights(mediump vec2 masks) {
  return vec2(masks.x * (1.0 - masks.y), masks.y);
}

// `fade` runs from 0 to 1 at the layer's end.
void fadeWindows(mediump float textureLayer, mediump float fade) {
  bool isFacade = textureLayer >= FIRST_FACADE && textureLayer <= LAST_FACADE;
  mediump float contrast = isFacade ? mix(1.0, windowsAtEnd, fade) : 1.0;
  // The smallest mipmap is the texture's mean.
  mediump vec2 mean = textureLod(textureArray, vec3(0.5, 0.5, textureLayer), 16.0).gb;
  mediump vec2 kept = inkWeights(mean * contrast);
  mediump vec2 lost = inkWeights(mean) - kept;
  vColour.rgb += ((INK * SHADE_GAIN - vColour.rgb) * lost.x + (CREAM * SHADE_GAIN - vColour.rgb) * lost.y) / max(0.01, 1.0 - kept.x - kept.y);
  vSurface.w = contrast;
}
