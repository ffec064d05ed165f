// Night's only full-resolution post-process: upscales, adds bloom, then applies tone mapping and colour grading.

#include "sample-target.glsl"

uniform mediump sampler2D bloom;
uniform vec4 screenScaleAndStrengths;  // xy: 1 / the fraction of the source in use; z: bloom strength; w: grade strength

in vec2 vUv;

out mediump vec4 fragColour;

// Filmic tone mapping curve: a toe that deepens the blacks, a slope near 1 through the mid-tones, and a long
// shoulder.
mediump vec3 filmicCurve(mediump vec3 light) {
  return light * (1.5 * light + 0.33) / (light * (1.22 * light + 0.33) + 0.47);
}

void main() {
  vec2 screen = vUv * screenScaleAndStrengths.xy;
  mediump vec3 light = sampleSource(vUv) * HDR_RANGE;
#ifdef BLOOM
  light += textureLod(bloom, screen, 0.0).rgb * screenScaleAndStrengths.z;
#endif

  // Colour grade: a vignette, a warm tint, and blacks lifted to indigo.
  mediump vec2 fromCentre = screen - 0.5;
  mediump vec3 graded = filmicCurve(light * (vec3(1.05, 1.0, 0.97) - 0.42 * dot(fromCentre, fromCentre))) + vec3(0.008, 0.006, 0.03);
  fragColour = vec4(mix(light, graded, screenScaleAndStrengths.w), 1.0);
}
