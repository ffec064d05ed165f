// Debug view that tints a surface by the shadow cascade that `shadow-lookup.glsl` samples for it. Each square
// of the chequerboard is one shadow map texel.

#include "cascade-choice.glsl"

uniform vec4 tints[int(CASCADES)];

in vec2 vShadowCoord;

out mediump vec4 fragColour;

void main() {
  float extent = cascadeExtent(vShadowCoord);
  int level = cascadeLevel(extent);
  vec2 texel = vShadowCoord * CASCADE_TEXELS / exp2(float(level));
  // Fade the chequerboard out where its squares are smaller than a pixel, because it would alias.
  float chequer = mod(floor(texel.x) + floor(texel.y), 2.0) * clamp(1.0 - 2.0 * length(fwidth(texel)), 0.0, 1.0);
  vec4 tint = tints[level];
  fragColour = vec4(tint.rgb * (1.0 - 0.25 * chequer), 1.0) * tint.a * step(0.0, vShadowCoord.y) * step(extent, cascadeRange.y);
}
