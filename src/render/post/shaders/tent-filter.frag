// Four filtered reads, in two opposite pairs. Half a texel each way gives a 3 × 3 tent.

#include "sample-target.glsl"

uniform vec4 spread;
uniform float fine;  // 1 splits each read into four, for a picture so large that four would miss much of it

in vec2 vUv;

out mediump vec4 pixel;

mediump vec3 tap(vec2 offset) {
  mediump vec3 colour = sampleSource(vUv + offset);
#ifdef THRESHOLD
  // Only what is brighter than sunlit paper blooms.
  colour *= HDR_RANGE;
  colour *= clamp(max(colour.r, max(colour.g, colour.b)) - THRESHOLD, 0.0, 0.5) * 0.9;
#endif
  return colour;
}

mediump vec3 tent(vec2 centre, vec4 arms) {
  return 0.25 * (tap(centre + arms.xy) + tap(centre - arms.xy) + tap(centre + arms.zw) + tap(centre - arms.zw));
}

void main() {
#ifdef THRESHOLD
  if (fine > 0.0) {
    vec4 arms = 0.5 * spread;
    pixel = vec4(0.25 * (tent(spread.xy, arms) + tent(-spread.xy, arms) + tent(spread.zw, arms) + tent(-spread.zw, arms)), 1.0);
    return;
  }
#endif
  pixel = vec4(tent(vec2(0.0), spread), 1.0);
}
