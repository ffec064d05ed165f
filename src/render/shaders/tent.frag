// Four filtered reads, in two opposite pairs. Half a texel each way gives a 3 × 3 tent.

#include "picture.glsl"

uniform vec4 spread;

in vec2 vPlace;

out mediump vec4 pixel;

mediump vec3 tap(vec2 offset) {
  mediump vec3 colour = pictureAt(vPlace + offset);
#ifdef THRESHOLD
  // Only what is brighter than sunlit paper blooms.
  colour *= HEADROOM;
  colour *= clamp(max(colour.r, max(colour.g, colour.b)) - THRESHOLD, 0.0, 0.5) * 0.9;
#endif
  return colour;
}

void main() {
  pixel = vec4(0.25 * (tap(spread.xy) + tap(-spread.xy) + tap(spread.zw) + tap(-spread.zw)), 1.0);
}
