// A blur of four bilinear taps, in two opposite pairs. Offsets of half a texel give a 3 × 3 tent filter. With
// THRESHOLD defined, it is bloom's bright pass. SIXTEEN_TAPS splits each tap into four, for a source so large
// that four taps would miss small lights.

#include "sample-target.glsl"

uniform vec4 tapOffsets;

in vec2 vUv;

out mediump vec4 fragColour;

mediump vec3 tap(vec2 offset) {
  mediump vec3 colour = sampleSource(vUv + offset);
#ifdef THRESHOLD
  // Bright pass: keep only what is brighter than the bloom threshold.
  colour *= clamp(max(colour.r, max(colour.g, colour.b)) * HDR_RANGE - THRESHOLD, 0.0, 0.5) * (0.9 * HDR_RANGE);
#endif
  return colour;
}

mediump vec3 tent(vec2 centre, vec4 offsets) {
  return 0.25 * (tap(centre + offsets.xy) + tap(centre - offsets.xy) + tap(centre + offsets.zw) + tap(centre - offsets.zw));
}

void main() {
#ifdef SIXTEEN_TAPS
  vec4 offsets = 0.5 * tapOffsets;
  fragColour = vec4(0.25 * (tent(tapOffsets.xy, offsets) + tent(-tapOffsets.xy, offsets) + tent(tapOffsets.zw, offsets) + tent(-tapOffsets.zw, offsets)), 1.0);
#else
  fragColour = vec4(tent(vec2(0.0), tapOffsets), 1.0);
#endif
}
