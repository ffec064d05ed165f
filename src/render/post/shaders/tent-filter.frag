// Four filtered reads, in two opposite pairs. Half a texel each way gives a 3 × 3 tent.

#include "sample-target.glsl"

uniform vec4 tapOffsets;
uniform float useSixteenTaps;  // 1 splits each read into four, for a picture so large that four would miss much of it

in vec2 vUv;

out mediump vec4 fragColour;

mediump vec3 tap(vec2 offset) {
  mediump vec3 colour = sampleSource(vUv + offset);
#ifdef THRESHOLD
  // Only what is brighter than sunlit paper blooms.
  colour *= HDR_RANGE;
  colour *= clamp(max(colour.r, max(colour.g, colour.b)) - THRESHOLD, 0.0, 0.5) * 0.9;
#endif
  return colour;
}

mediump vec3 tent(vec2 centre, vec4 offsets) {
  return 0.25 * (tap(centre + offsets.xy) + tap(centre - offsets.xy) + tap(centre + offsets.zw) + tap(centre - offsets.zw));
}

void main() {
#ifdef THRESHOLD
  if (useSixteenTaps > 0.0) {
    vec4 offsets = 0.5 * tapOffsets;
    fragColour = vec4(0.25 * (tent(tapOffsets.xy, offsets) + tent(-tapOffsets.xy, offsets) + tent(tapOffsets.zw, offsets) + tent(-tapOffsets.zw, offsets)), 1.0);
    return;
  }
#endif
  fragColour = vec4(tent(vec2(0.0), tapOffsets), 1.0);
}
