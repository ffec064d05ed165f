// A blur of four bilinear taps, in two opposite pairs. Offsets of half a texel give a 3 × 3 tent filter. With
// THRESHOLD defined, it is bloom's bright pass.

#include "sample-target.glsl"

uniform vec4 tapOffsets;
uniform float useSixteenTaps;  // 1 splits each tap into four, for a source so large that four taps would miss small lights

in vec2 vUv;

out mediump vec4 fragColour;

mediump vec3 tap(vec2 offset) {
  mediump vec3 colour = sampleSource(vUv + offset);
#ifdef THRESHOLD
  // Bright pass: keep only what is brighter than the bloom threshold.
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
