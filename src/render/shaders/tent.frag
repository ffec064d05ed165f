// Four filtered reads, each `spread` from the centre. Half a texel gives a 3 × 3 tent.

#include "picture.glsl"

uniform vec2 spread;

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
  vec2 turned = vec2(spread.x, -spread.y);
  pixel = vec4(0.25 * (tap(spread) + tap(-spread) + tap(turned) + tap(-turned)), 1.0);
}
