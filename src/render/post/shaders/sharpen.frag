// Stretches a picture and takes back some of the blur. Two diagonal taps, each halfway between four
// texels, stand in for the whole neighbourhood.

#include "sample-target.glsl"

in vec2 vUv;

out mediump vec4 fragColour;

void main() {
  vec2 offset = 0.5 * sourceArea.zw;
  mediump vec3 centre = sampleSource(vUv);
  mediump vec3 around = 0.5 * (sampleSource(vUv + offset) + sampleSource(vUv - offset));
  fragColour = vec4(centre + clamp(centre - around, -0.12, 0.12) * 0.9, 1.0);
}
