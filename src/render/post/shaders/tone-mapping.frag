// The night's one full-size pass: stretch, bloom, filmic curve and photo filter.

#include "sample-target.glsl"

uniform mediump sampler2D bloom;
uniform vec4 screenScaleAndStrengths;  // 1 / the share of the picture in use; bloom's strength; the grade's

in vec2 vUv;

out mediump vec4 fragColour;

// A toe that deepens the blacks, a slope near 1 through the mid-tones, and a long shoulder.
mediump vec3 filmicCurve(mediump vec3 light) {
  return light * (1.5 * light + 0.33) / (light * (1.22 * light + 0.33) + 0.47);
}

void main() {
  vec2 screen = vUv * screenScaleAndStrengths.xy;
  mediump vec3 light = sampleSource(vUv) * HDR_RANGE;
#ifdef BLOOM
  light += textureLod(bloom, screen, 0.0).rgb * screenScaleAndStrengths.z;
#endif

  // The filter: a lens's dark corners, warm highlights, and indigo where film would be black.
  mediump vec2 fromCentre = screen - 0.5;
  mediump vec3 graded = filmicCurve(light * (vec3(1.05, 1.0, 0.97) - 0.42 * dot(fromCentre, fromCentre))) + vec3(0.008, 0.006, 0.03);
  fragColour = vec4(mix(light, graded, screenScaleAndStrengths.w), 1.0);
}
