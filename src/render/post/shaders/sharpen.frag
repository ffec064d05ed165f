// Upscales with an unsharp mask. Two diagonal bilinear taps, each averaging four texels, approximate the
// blurred neighbourhood.

#include "sample-target.glsl"

uniform vec4 sourceArea;

in vec2 vUv;

out mediump vec4 fragColour;

void main() {
  vec2 offset = 0.5 * sourceArea.zw;
  mediump vec3 centre = sampleSource(vUv);
  mediump vec3 around = 0.5 * (sampleSource(vUv + offset) + sampleSource(vUv - offset));
  fragColour = vec4(centre + clamp(centre - around, -0.12, 0.12) * 0.9, 1.0);
}
