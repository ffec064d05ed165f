// Samples the cascaded shadow map, whose four cascades lie side by side. Moving up a cascade just halves the
// coordinates.

#include "cascade-choice.glsl"

uniform mediump sampler2D shadowMap;
uniform mediump float shadowBias;  // in metres, for the first cascade; larger cascades scale it up

#ifdef BLUR_ON_LOOKUP
uniform highp vec2 shadowBlur;  // the offset of each of four taps

mediump vec2 casterAt(highp vec2 uv) {
  highp vec4 taps = uv.xyxy + vec4(shadowBlur, -shadowBlur);
  return 0.25 * (textureLod(shadowMap, taps.xy, 0.0).rg + textureLod(shadowMap, taps.zy, 0.0).rg +
    textureLod(shadowMap, taps.xw, 0.0).rg + textureLod(shadowMap, taps.zw, 0.0).rg);
}
#else
mediump vec2 casterAt(highp vec2 uv) {
  return textureLod(shadowMap, uv, 0.0).rg;
}
#endif

mediump float liveShadow(highp vec2 shadowCoord, mediump float height) {
  highp float extent = cascadeExtent(shadowCoord);
  highp int level = cascadeLevel(extent);
  highp float inverseSize = intBitsToFloat((127 - level) << 23);
  highp vec2 uv = shadowCoord * inverseSize;
  mediump vec2 caster = casterAt(vec2((uv.x + float(level)) * 0.25 + 0.125, uv.y));

  // Shadow bias against self-shadowing. It fades to 0 at ground level, because the ground is not a caster.
  mediump float size = float(1 << level);
  mediump float biasedHeight = max(1e-3, height + shadowBias * size * clamp(height * 2.0, 0.0, 1.0));
  mediump float receiver = biasedHeight * inversesqrt(biasedHeight) * inversesqrt(TALLEST_CASTER) + 0.008;
  mediump float fade = shadowCoord.y < 0.0 ? 0.0 : clamp((cascadeRange.y - extent) * 0.6, 0.0, 1.0);
  return clamp((caster.r - caster.g * receiver) * 40.0, 0.0, caster.g) * fade;
}
