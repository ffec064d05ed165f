// Night's only full-resolution post-process: upscales, adds bloom, then applies tone mapping and colour grading.

precision mediump float;

#include "sample-target.glsl"

uniform mediump sampler2D bloom;
uniform float bloomGain;  // the bloom's strength, at the source's exposure
uniform vec2 curve;       // the filmic curve's numerator, times the grade's strength
uniform vec4 liftAndRest; // rgb: what is added to blacks; a: the gain for the share of the picture that is not graded

in highp vec2 vUv;
in highp vec2 vScreen;

out vec4 fragColour;

const vec3 TINT = vec3(1.05, 1.0, 0.97);
const float VIGNETTE = 0.42;

void main() {
  vec3 exposed = sampleSource(vUv);
#ifdef BLOOM
  exposed += textureLod(bloom, vScreen, 0.0).rgb * bloomGain;
#endif

  vec2 screen = vScreen;
  vec2 fromCentre = screen - 0.5;
  vec3 light = exposed * (TINT * HDR_RANGE - (VIGNETTE * HDR_RANGE) * dot(fromCentre, fromCentre));

  // Filmic curve: a toe that deepens the blacks, a slope near 1 through the mid-tones, and a long shoulder.
  vec3 graded = light * (curve.x * light + curve.y) / (light * (1.22 * light + 0.33) + 0.47);
  fragColour = vec4(graded + (exposed * liftAndRest.a + liftAndRest.rgb), 1.0);
}
